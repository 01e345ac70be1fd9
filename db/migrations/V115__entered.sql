-- An answer that was tapped or typed has a drawing, but no handwriting to read or to learn from.
alter table attempts
  drop constraint attempts_source_check,
  add constraint attempts_source_check check (source in ('pen', 'paper', 'entered')) not valid;
