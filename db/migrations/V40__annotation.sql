-- One person's work on one drawing. It names strokes, never a marking, so it outlives a re-reading.
create table annotations (
  attempt_id uuid not null references attempts on delete cascade,
  annotator_id uuid not null references accounts on delete cascade,
  -- The labels, corrected entities and tags, in the form that docs/learning.md describes.
  content jsonb not null,
  finished boolean not null,
  -- Whether the tags were made before their author had been shown any other opinion.
  blind boolean not null,
  -- Whether the last retraining found reason to doubt one of the labels.
  doubted boolean not null default false,
  saved_at timestamptz not null,
  primary key (attempt_id, annotator_id)
);
create index on annotations (annotator_id);

create table opinions_seen (
  attempt_id uuid not null references attempts on delete cascade,
  annotator_id uuid not null references accounts on delete cascade,
  primary key (attempt_id, annotator_id)
);

create table blind_annotators (
  annotator_id uuid primary key references accounts on delete cascade
);

create index attempts_by_confidence on attempts (confidence, id)
  where source = 'pen' and confidence is not null;
