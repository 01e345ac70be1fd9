-- Background work, shared by all servers.
create table jobs (
  name text not null,
  subject text not null,
  due_at timestamptz not null,
  -- The run that holds the job renews its lease. When a server dies, another takes over.
  lease uuid,
  leased_until timestamptz not null default '-infinity',
  -- Set when the job is asked for in mid-run, so that it runs once more.
  again boolean not null default false,
  tries int not null default 0,
  primary key (name, subject)
);
create index on jobs (due_at);
