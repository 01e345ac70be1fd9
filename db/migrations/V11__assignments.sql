-- Set work: one lesson or one exercise. Whatever a pupil does of it from then on counts.
create table assignments (
  id uuid primary key,
  class_id uuid not null references classes on delete cascade,
  title text not null,
  note text,
  lesson text,
  exercise text,
  due date,
  whole_class boolean not null,
  created_at timestamptz not null,
  check ((lesson is null) <> (exercise is null))
);
create index on assignments (class_id, created_at);

create table assignment_pupils (
  assignment_id uuid not null references assignments on delete cascade,
  pupil_id uuid not null references accounts on delete cascade,
  primary key (assignment_id, pupil_id)
);
create index on assignment_pupils (pupil_id);
