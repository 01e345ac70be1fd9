-- One row: how long work is kept.
create table retention (
  only_row boolean primary key default true check (only_row),
  -- Null keeps work for ever.
  work_days int,
  guest_days int not null default 30
);
insert into retention default values;

-- A guest whose work moved into an account. Its images stay under the guest's id.
create table merged_accounts (
  former_id uuid primary key,
  account_id uuid not null references accounts on delete cascade
);
create index on merged_accounts (account_id);

-- Images live outside the database. These triggers queue their removal in the transaction that
-- deletes their owner, whichever feature or cascade deletes it, so no crash can leave one behind.
create function queue_erasure(job text, what text) returns void language sql as $$
  insert into jobs (name, subject, due_at) values (job, what, now())
  on conflict (name, subject) do update set again = true
$$;

create function after_account_deleted() returns trigger language plpgsql as $$
begin
  if not exists (select from merged_accounts where former_id = old.id) then
    perform queue_erasure('erase-account-files', old.id::text);
  end if;
  return null;
end $$;
create trigger erase_files after delete on accounts
  for each row execute function after_account_deleted();

create function after_merged_account_deleted() returns trigger language plpgsql as $$
begin
  perform queue_erasure('erase-account-files', old.former_id::text);
  return null;
end $$;
create trigger erase_files after delete on merged_accounts
  for each row execute function after_merged_account_deleted();

create function after_attempt_deleted() returns trigger language plpgsql as $$
begin
  perform queue_erasure('erase-picture', old.picture_key);
  return null;
end $$;
create trigger erase_picture after delete on attempts
  for each row when (old.picture_key is not null) execute function after_attempt_deleted();
