create table webhook (
    id           uuid primary key,
    owner        text        not null,
    caller       text        not null,
    url          text        not null,
    secret       text        not null,
    types        text        not null,
    register     boolean     not null,
    active       boolean     not null,
    position     bigint      not null,
    created_at   timestamptz not null,
    lease        uuid,
    leased_until timestamptz not null
);
create index on webhook (owner);

create table webhook_delivery (
    id         uuid primary key,
    webhook_id uuid        not null references webhook on delete cascade,
    event_id   uuid        not null references event,
    position   bigint      not null,
    type       text        not null,
    state      text        not null,
    failures   integer     not null,
    due_at     timestamptz not null,
    attempts   text        not null,
    unique (webhook_id, event_id)
);
create index on webhook_delivery (webhook_id, state, position);
