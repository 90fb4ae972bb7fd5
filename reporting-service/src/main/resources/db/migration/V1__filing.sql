-- No column is jsonb or numeric: exact values are kept as the text in which they were given.

-- Activity data, results, graphs, reports and attachments, by their SHA-256 before compression.
create table content (
    sha256 text primary key,
    gzip   bytea not null
);
alter table content alter column gzip set storage external;

-- Every change locks its entity's row first, which orders the entity's audit chain.
create table entity (
    credit_code   text primary key,
    name          text        not null,
    region        text,
    registered_at timestamptz not null,
    audit_length  bigint      not null,
    audit_head    text        not null
);
create index on entity (region text_pattern_ops);

create table obligation (
    id          uuid primary key,
    credit_code text    not null references entity,
    year        integer not null,
    method      text    not null,
    due         date    not null,
    verifier    text,
    unique (credit_code, year)
);
create index on obligation (verifier, year);

create table submission (
    id                 uuid primary key,
    credit_code        text        not null references entity,
    year               integer     not null,
    method             text        not null,
    newest_revision    integer     not null,
    -- The newest that a verifier may see.
    disclosed_revision integer,
    record_revision    integer,
    record_status      text,
    record_taken_outside boolean   not null,
    created_at         timestamptz not null,
    unique (credit_code, year, method)
);
create index on submission (created_at, id);

create table revision (
    id                      uuid primary key,
    submission_id           uuid        not null references submission,
    number                  integer     not null,
    origin                  text        not null,
    prepared_by             text        not null,
    prepared_at             timestamptz not null,
    entity_name             text        not null,
    activity                text        not null references content,
    context                 text        not null references content,
    particulars             text references content,
    -- Sums that ignore white space and the order of keys.
    activity_fingerprint    text        not null,
    particulars_fingerprint text,
    status                  text        not null,
    disclosed               boolean     not null,
    calculation             text        not null,
    outcome                 text references content,
    trace                   text references content,
    trace_format            integer,
    -- The result's "reported", as JSON, so that no list reads a result.
    reported                text,
    frozen_findings         text references content,
    unique (submission_id, number)
);
-- Most revisions of a past year are done and filed. A list of the others must not read them all.
create index on revision (status);
create index on revision (calculation) where calculation <> 'DONE';

-- The revisions that wait for their outcome.
create table dispatch (
    revision_id uuid primary key references revision,
    attempts    integer     not null,
    created_at  timestamptz not null,
    resend_at   timestamptz not null
);
create index on dispatch (resend_at);

-- Outcomes too large for Kafka, from their upload until their event arrives.
create table parcel (
    sha256      text primary key,
    gzip        bytea       not null,
    received_at timestamptz not null
);

create table idempotency_key (
    -- The SHA-256 of the key and its caller.
    id            text primary key,
    fingerprint   text        not null,
    submission_id uuid        not null references submission,
    revision      integer     not null,
    created_at    timestamptz not null
);

create table step (
    id                 uuid primary key,
    submission_id      uuid        not null references submission,
    number             integer     not null,
    revision           integer     not null,
    action             text        not null,
    status             text        not null,
    actor              text        not null,
    taken_at           timestamptz not null,
    comment            text,
    opinion            text,
    external_by        text,
    external_date      date,
    external_reference text,
    unique (submission_id, number)
);

create table frozen_report (
    id          uuid primary key,
    revision_id uuid    not null references revision,
    format      text    not null,
    appendix    boolean not null,
    file_name   text    not null,
    media_type  text    not null,
    content     text    not null references content,
    unique (revision_id, format, appendix)
);

create table attachment (
    id            uuid primary key,
    submission_id uuid        not null references submission,
    revision      integer     not null,
    name          text        not null,
    media_type    text        not null,
    size          integer     not null,
    content       text        not null references content,
    added_by      text        not null,
    added_at      timestamptz not null,
    unique (submission_id, revision, content)
);

create table verifier_finding (
    id            uuid primary key,
    submission_id uuid        not null references submission,
    number        integer     not null,
    revision      integer     not null,
    figure        text        not null,
    description   text        not null,
    clause        text,
    -- JSON: the figure as it stood, the value that was proposed, and the tonnes at stake.
    pinned        text        not null,
    proposal      text,
    stake         text,
    status        text        not null,
    raised_by     text        not null,
    raised_at     timestamptz not null,
    unique (submission_id, number)
);

create table finding_note (
    id         uuid primary key,
    finding_id uuid        not null references verifier_finding,
    closing    boolean     not null,
    comment    text        not null,
    author     text        not null,
    written_at timestamptz not null
);
create index on finding_note (finding_id);

create table audit_entry (
    id            uuid primary key,
    credit_code   text    not null references entity,
    position      bigint  not null,
    submission_id uuid,
    year          integer,
    disclosed     boolean not null,
    -- The JSON that was hashed, to the byte.
    record        text    not null,
    hash          text    not null,
    unique (credit_code, position)
);

-- "written" follows the order of writing, which is not that of committing. So a reader goes by
-- "position", which an event is given only once it is committed.
create table event (
    id            uuid primary key,
    written       bigint generated always as identity,
    position      bigint unique,
    credit_code   text    not null references entity,
    submission_id uuid,
    year          integer,
    disclosed     boolean not null,
    body          text    not null
);
create index on event (written) where position is null;
create index on event (credit_code, position);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% on % is refused: what was submitted is kept', tg_op, tg_table_name;
end $$;

do $$
declare
    name text;
begin
    foreach name in array array['content', 'step', 'frozen_report', 'attachment', 'finding_note', 'audit_entry'] loop
        execute format('create trigger append_only before update or delete or truncate on %I execute function refuse_change()', name);
    end loop;
    foreach name in array array['entity', 'submission', 'revision', 'verifier_finding', 'event'] loop
        execute format('create trigger kept before delete or truncate on %I execute function refuse_change()', name);
    end loop;
end $$;

create trigger written_once before update on revision for each row
when (
    (old.submission_id, old.number, old.origin, old.prepared_by, old.entity_name, old.activity, old.context, old.particulars)
        is distinct from
    (new.submission_id, new.number, new.origin, new.prepared_by, new.entity_name, new.activity, new.context, new.particulars)
    or (old.outcome is not null
        and (old.outcome, old.trace, old.reported) is distinct from (new.outcome, new.trace, new.reported))
    or (old.frozen_findings is not null and old.frozen_findings is distinct from new.frozen_findings))
execute function refuse_change();
