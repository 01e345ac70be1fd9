-- Exercises that teachers make. All others are generated from their ids.
create table own_exercises (
  id uuid primary key,
  teacher_id uuid references accounts on delete set null,
  title text not null,
  definition jsonb not null,
  hidden boolean not null default false,
  created_at timestamptz not null
);
create index on own_exercises (teacher_id, created_at);

-- One row for each marked attempt, and for each answer that was tapped.
create table activity (
  id uuid primary key,
  attempt_id uuid references attempts on delete cascade,
  account_id uuid not null references accounts on delete cascade,
  at timestamptz not null,
  exercise text,
  assignment_id uuid,
  kind text,
  skill text,
  lesson text,
  step int,
  stage text,
  tapped boolean not null,
  is_right boolean,
  stars int not null,
  seconds double precision not null,
  hints int not null,
  mistakes text[] not null
);
create index on activity (account_id, at);
create index on activity (attempt_id);

-- Both of these follow from activity. They are kept so that a class's grid is one quick query.
create table mastery (
  account_id uuid not null references accounts on delete cascade,
  skill text not null,
  level double precision not null,
  tries int not null,
  practised_at timestamptz not null,
  primary key (account_id, skill)
);

create table lesson_progress (
  account_id uuid not null references accounts on delete cascade,
  lesson text not null,
  stars int not null,
  done int not null,
  steps int not null,
  primary key (account_id, lesson)
);
