create table plan_version (
    id             uuid primary key,
    credit_code    text        not null references entity,
    method         text        not null,
    number         integer     not null,
    entity_name    text        not null,
    effective_from date        not null,
    reason         text        not null,
    remark         text,
    prepared_on    date        not null,
    prepared_by    text        not null,
    posted_at      timestamptz not null,
    request        text        not null references content,
    status         text        not null,
    steps          text        not null
);
create unique index on plan_version (credit_code, method, number) where status <> 'REPLACED';
create index on plan_version (credit_code, posted_at);

create trigger kept before delete or truncate on plan_version execute function refuse_change();

create trigger written_once before update on plan_version for each row
when (to_jsonb(old) - 'status' - 'steps' is distinct from to_jsonb(new) - 'status' - 'steps')
execute function refuse_change();
