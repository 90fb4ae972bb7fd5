create table preview (
    id         uuid primary key,
    factor_set text        not null,
    -- JSON: the draft as it stood when the preview began.
    draft      text        not null,
    -- The SHA-256 of its caller.
    owner      text        not null,
    created_at timestamptz not null
);

create table preview_item (
    id          uuid primary key,
    preview_id  uuid        not null references preview on delete cascade,
    revision_id uuid        not null references revision,
    turn        integer     not null,
    attempts    integer     not null,
    -- Until then, a worker has it in hand.
    due_at      timestamptz not null,
    movement    text        not null,
    -- JSON: both calculations' totals.
    effect      text
);
create index on preview_item (preview_id, movement);
create index on preview_item (turn) where movement = 'PENDING';
