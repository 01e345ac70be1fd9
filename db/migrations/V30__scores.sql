-- A user's library: music that was read from paper or imported, with its corrections.
create table scores (
  id uuid primary key,
  owner_id uuid not null references accounts on delete cascade,
  title text not null,
  status text not null check (status in ('reading', 'ready', 'failed')),
  pages_done int not null default 0,
  page_count int not null,
  -- Why it failed.
  message text,
  -- Where its pictures are in the image store.
  folder text not null,
  -- What the reader found. It never changes.
  finding jsonb,
  -- The score as corrected, and how often it has been saved.
  draft jsonb,
  revision int not null default 0,
  corrected boolean not null default false,
  created_at timestamptz not null
);
create index on scores (owner_id, created_at desc);

create function erase_folder_of_row() returns trigger language plpgsql as $$
begin
  perform queue_erasure('erase-folder', old.folder);
  return null;
end $$;
create trigger erase_folder after delete on scores
  for each row execute function erase_folder_of_row();
