-- How a teacher has set a pupil's screens to look, and how the pupil answers. Null for the usual.
alter table accounts add aids jsonb;
