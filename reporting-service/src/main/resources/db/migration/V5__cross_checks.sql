-- A correction is a further row of the same cross_check, so an earlier revision keeps its own.
create table second_source (
    id            uuid primary key,
    submission_id uuid        not null references submission,
    number        integer     not null,
    cross_check   uuid        not null,
    revision      integer     not null,
    party         text        not null,
    -- JSON; null withdraws it.
    figures       text,
    entered_by    text        not null,
    entered_at    timestamptz not null,
    unique (submission_id, number)
);

create trigger append_only before update or delete or truncate on second_source execute function refuse_change();
