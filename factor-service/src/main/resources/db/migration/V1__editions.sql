create table factor_set (
    id           text primary key,
    status       text not null check (status in ('draft', 'published', 'superseded', 'withdrawn')),
    published_at timestamptz,
    -- JSON as text: jsonb would not keep a decimal as it was printed.
    heading      text not null,
    factor_rows  text not null,
    check ((status = 'draft') = (published_at is null))
);

-- No foreign key: the steps of a deleted draft are kept.
create table factor_set_change (
    id         bigint generated always as identity primary key,
    factor_set text        not null,
    action     text        not null,
    made_by    text,
    made_at    timestamptz not null,
    reason     text
);
create index on factor_set_change (factor_set, id);

-- Filed reports name editions. Once published, one can only be superseded or withdrawn, once.
create function keep_published_edition() returns trigger language plpgsql as $$
begin
    if old.status = 'draft' then
        return coalesce(new, old);
    end if;
    if tg_op = 'UPDATE' and old.status = 'published' and new.status in ('superseded', 'withdrawn')
        and (new.id, new.published_at, new.heading, new.factor_rows)
          = (old.id, old.published_at, old.heading, old.factor_rows) then
        return new;
    end if;
    raise exception 'the edition % has been published and cannot be changed', old.id
        using errcode = 'integrity_constraint_violation';
end $$;

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% of % is not allowed', tg_op, tg_table_name
        using errcode = 'integrity_constraint_violation';
end $$;

create trigger keep_published before update or delete on factor_set
    for each row execute function keep_published_edition();
create trigger keep_all before truncate on factor_set
    for each statement execute function refuse_change();
create trigger keep_history before update or delete or truncate on factor_set_change
    for each statement execute function refuse_change();
