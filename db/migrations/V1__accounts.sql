-- Everything personal hangs from this table by cascading foreign keys,
-- so deleting one row erases one person.
create table accounts (
  id uuid primary key,
  role text not null,
  created_at timestamptz not null default now()
);
