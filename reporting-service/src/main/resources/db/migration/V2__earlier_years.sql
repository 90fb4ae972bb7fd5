-- A year that was reported before the entity came here. The audit chain holds every version.
create table entered_year (
    id          uuid primary key,
    credit_code text    not null references entity,
    year        integer not null,
    method      text    not null,
    -- JSON: its lines and its measured calorific values.
    figures     text    not null,
    unique (credit_code, year)
);
