-- What a revision's lines made and emitted, as JSON. It is worked out from the stored result when
-- an overview first needs it, so it can be emptied at any time.
create table line_output (
    revision_id uuid primary key references revision,
    lines       text not null
);
