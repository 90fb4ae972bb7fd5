-- A file belongs to the revisions from "revision" until just before "withdrawn_from".
create table evidence (
    id             uuid primary key,
    submission_id  uuid        not null references submission,
    revision       integer     not null,
    withdrawn_from integer,
    party          text        not null,
    kind           text        not null,
    mark           text,
    description    text,
    name           text        not null,
    media_type     text        not null,
    size           integer     not null,
    content        text        not null references content,
    added_by       text        not null,
    added_at       timestamptz not null
);
create index on evidence (submission_id);

create table evidence_link (
    id          uuid primary key,
    evidence_id uuid    not null references evidence,
    figure      text    not null,
    revision    integer not null,
    -- The SHA-256 of the value that the figure had in that revision.
    seen        text    not null
);
create index on evidence_link (evidence_id);

create trigger kept before delete or truncate on evidence execute function refuse_change();
create trigger append_only before update or delete or truncate on evidence_link execute function refuse_change();
