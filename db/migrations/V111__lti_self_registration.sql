-- A one-time link by which a platform at these sites may register itself.
create table lti_registration_links (
  ticket_hash text primary key,
  name text not null,
  sites text[] not null,
  admits_teachers boolean not null,
  expires_at timestamptz not null
);
