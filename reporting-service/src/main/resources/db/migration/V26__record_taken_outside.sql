alter table submission add column record_taken_outside boolean not null default false;
