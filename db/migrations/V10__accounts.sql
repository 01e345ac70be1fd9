-- Sessions, in the shape that Spring Session expects.
create table spring_session (
  primary_id char(36) primary key,
  session_id char(36) not null unique,
  creation_time bigint not null,
  last_access_time bigint not null,
  max_inactive_interval int not null,
  expiry_time bigint not null,
  principal_name varchar(100)
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

create table spring_session_attributes (
  session_primary_id char(36) not null references spring_session on delete cascade,
  attribute_name varchar(200) not null,
  attribute_bytes bytea not null,
  primary key (session_primary_id, attribute_name)
);

-- One row: the choices that hold for the whole school.
create table school (
  only_row boolean primary key default true check (only_row),
  guests_allowed boolean not null default true
);
insert into school default values;

create table classes (
  id uuid primary key,
  name text not null,
  code text not null unique,
  grade int not null default 1,
  american_names boolean not null default false,
  -- gentle, standard, exam, or the id of the teacher whose own style it is.
  marking_style text not null default 'standard',
  idle_minutes int not null default 10,
  sample boolean not null default false,
  archived_at timestamptz,
  created_at timestamptz not null default now()
);

create table class_teachers (
  class_id uuid not null references classes on delete cascade,
  teacher_id uuid not null references accounts on delete cascade,
  primary key (class_id, teacher_id)
);
create index on class_teachers (teacher_id);

alter table accounts
  add name text,
  add last_seen_at timestamptz,
  -- Staff.
  add username text unique,
  add password_hash text,
  add disabled boolean not null default false,
  -- Pupils. The pictures are kept readable, so that a teacher can print a lost card again.
  add class_id uuid references classes,
  add pictures text,
  add marking_style text,
  add stave_scale double precision not null default 1,
  add left_handed boolean not null default false;
create index on accounts (class_id);

-- One-time links. With no account, the link makes an admin.
create table invitations (
  token_hash text primary key,
  account_id uuid references accounts on delete cascade,
  expires_at timestamptz not null
);

-- Rate limits. A key is the hash of what is counted, such as an address or a user name.
create table tallies (
  key text primary key,
  count int not null,
  expires_at timestamptz not null
);
create index on tallies (expires_at);

create table marking_styles (
  teacher_id uuid primary key references accounts on delete cascade,
  definition jsonb not null
);

-- For searching and sorting: no capitals and no accents.
create function plain_name(name text) returns text language sql immutable
  return lower(regexp_replace(normalize(name, nfd), '[\u0300-\u036f]', '', 'g'));
