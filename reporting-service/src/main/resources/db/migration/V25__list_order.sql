drop index submission_created_at_id_idx;
create index on submission (created_at, id);

-- Most revisions of a past year are done and filed. A list of the others must not read them all.
create index on revision (status);
create index on revision (calculation) where calculation <> 'DONE';
