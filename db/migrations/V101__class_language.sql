-- A class's language is each reader's own until its teacher chooses one. Its note names are always
-- the same for all, since B is not the same note under each naming.
alter table classes
  add column language text not null default 'AUTO' check (language in ('AUTO', 'EN', 'DE', 'FR')),
  add column note_names text not null default 'LETTERS'
    check (note_names in ('LETTERS', 'GERMAN', 'SOLFEGE'));
