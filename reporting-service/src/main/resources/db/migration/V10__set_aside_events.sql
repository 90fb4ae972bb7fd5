-- Kafka records that a consumer could not use. A revision that is sent again counts in one row.
create table set_aside_event (
    id              uuid primary key,
    fingerprint     text        not null unique,
    topic           text        not null,
    kafka_partition integer     not null,
    kafka_offset    bigint      not null,
    record_key      text        not null,
    reason          text        not null,
    times           integer     not null,
    first_at        timestamptz not null,
    last_at         timestamptz not null,
    replayed_at     timestamptz,
    value           text        not null
);
create index on set_aside_event (last_at);
