-- The years for which an authority or an administrator last named a verifier. A platform may change
-- or withdraw the obligation, and no opinion can be recorded in that verifier's place even so.
create table authority_assignment (
    credit_code text not null references entity,
    year        int  not null,
    primary key (credit_code, year)
);
