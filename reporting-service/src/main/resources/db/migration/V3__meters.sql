-- The audit chain holds every version of a meter and of its calibrations.
create table meter (
    id           uuid primary key,
    credit_code  text not null references entity,
    -- The plant's own number, in capitals and without full-width forms.
    number       text not null,
    -- JSON, both.
    details      text not null,
    calibrations text not null,
    -- From those two, for the list of what is due.
    valid_until  date,
    retired_on   date,
    unique (credit_code, number)
);
create index on meter (valid_until);

create trigger kept before delete or truncate on meter execute function refuse_change();
