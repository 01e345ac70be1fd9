-- An assignment as it is printed. Its layout is kept, since sheets come back long after.
create table worksheets (
  assignment_id uuid primary key references assignments on delete cascade,
  layout jsonb not null,
  created_at timestamptz not null
);

-- What each pupil's QR code stands for. The spare sheet has no pupil.
create table sheet_codes (
  code text primary key,
  assignment_id uuid not null references worksheets on delete cascade,
  pupil_id uuid references accounts on delete cascade
);
create unique index on sheet_codes (assignment_id, pupil_id);
create unique index on sheet_codes (assignment_id) where pupil_id is null;
create index on sheet_codes (pupil_id);

-- One uploaded file of filled-in sheets.
create table piles (
  id uuid primary key,
  teacher_id uuid not null references accounts on delete cascade,
  name text not null,
  reading boolean not null default true,
  pages_done int not null default 0,
  page_count int not null,
  message text,
  folder text not null,
  created_at timestamptz not null
);
create index on piles (teacher_id, created_at);
create trigger erase_folder after delete on piles
  for each row execute function erase_folder_of_row();

-- One page of a pile. Its picture is kept only until it is marked.
create table sheet_photos (
  id uuid primary key,
  teacher_id uuid not null references accounts on delete cascade,
  status text not null check (status in ('waiting', 'marked', 'tray')),
  -- Why it is in the tray.
  reason text,
  assignment_id uuid references worksheets on delete cascade,
  page int,
  pupil_id uuid references accounts on delete cascade,
  folder text not null,
  created_at timestamptz not null
);
create index on sheet_photos (teacher_id, created_at desc);
create index on sheet_photos (assignment_id);
create index on sheet_photos (pupil_id);
create trigger erase_folder after delete on sheet_photos
  for each row execute function erase_folder_of_row();

create table sheet_answers (
  photo_id uuid not null references sheet_photos on delete cascade,
  number int not null,
  prompt text not null,
  outcome text not null check (outcome in ('written', 'right', 'wrong', 'blank', 'unclear')),
  -- For a written answer.
  attempt_id uuid references attempts on delete cascade,
  primary key (photo_id, number)
);
create index on sheet_answers (attempt_id);
