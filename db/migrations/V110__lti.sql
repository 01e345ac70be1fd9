-- The learning platforms that an admin has registered for LTI 1.3.
create table lti_platforms (
  id uuid primary key,
  name text not null,
  issuer text not null,
  client_id text not null,
  -- With none, any deployment of that client may launch.
  deployments text[] not null,
  -- Its origins: only these may frame a launch, take a deep link, or be called as a service.
  sites text[] not null,
  authorization_url text not null,
  token_url text not null,
  keys_url text not null,
  admits_teachers boolean not null,
  unique (issuer, client_id)
);

-- One row: this server's signing key, as a JWK. It is made when first needed.
create table lti_key (
  only_row boolean primary key default true check (only_row),
  jwk text not null
);

-- A launch from its login to its end. A finished one keeps no more than tells a replay.
create table lti_launches (
  state_hash text primary key,
  platform_id uuid not null references lti_platforms on delete cascade,
  browser_hash text not null,
  nonce text not null,
  tool_url text not null,
  answered_at timestamptz,
  refusal text,
  launch text,
  account_id uuid references accounts on delete cascade,
  expires_at timestamptz not null
);
create index on lti_launches (expires_at);

-- Who an account is on a platform. A pupil of two courses has an account in each one's class.
create table lti_users (
  id uuid primary key,
  platform_id uuid not null references lti_platforms on delete cascade,
  subject text not null,
  account_id uuid not null references accounts on delete cascade,
  unique (account_id, platform_id)
);
create index on lti_users (platform_id, subject);

create table lti_courses (
  id uuid primary key,
  platform_id uuid not null references lti_platforms on delete cascade,
  deployment text not null,
  context text not null,
  title text not null,
  members_url text,
  class_id uuid not null unique references classes on delete cascade,
  unique (platform_id, deployment, context)
);

-- A link on a course's page, the set work that it opens, and its column in the platform's book.
create table lti_links (
  id uuid primary key,
  course_id uuid not null references lti_courses on delete cascade,
  resource_link text not null,
  assignment_id uuid not null references assignments on delete cascade,
  line_item_url text,
  unique (course_id, resource_link)
);
create index on lti_links (assignment_id);

-- The mark that a platform last took, and why it has not taken a newer one.
create table lti_marks (
  link_id uuid not null references lti_links on delete cascade,
  user_id uuid not null references lti_users on delete cascade,
  given int,
  maximum int,
  finished boolean,
  sent_at timestamptz,
  failures int not null default 0,
  retry_at timestamptz,
  message text,
  primary key (link_id, user_id)
);
create index on lti_marks (user_id);
create index on lti_marks (retry_at) where retry_at is not null;
