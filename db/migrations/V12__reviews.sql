-- A teacher's own mark. The tutor's stays as it was, in the marking that this one overrules.
create table overrulings (
  attempt_id uuid primary key references attempts on delete cascade,
  marking_id bigint not null references markings on delete cascade,
  teacher_id uuid references accounts on delete set null,
  stars int not null,
  is_right boolean,
  -- Positions among that marking's mistakes.
  dismissed int[] not null,
  -- Mistakes that the tutor missed: [{"code": ..., "strokes": [...]}].
  added jsonb not null,
  created_at timestamptz not null
);
create index on overrulings (marking_id);
create index on overrulings (teacher_id);

create table comments (
  id uuid primary key,
  attempt_id uuid not null references attempts on delete cascade,
  teacher_id uuid references accounts on delete set null,
  comment text not null,
  seen boolean not null default false,
  created_at timestamptz not null
);
create index on comments (attempt_id);
create index on comments (teacher_id);
