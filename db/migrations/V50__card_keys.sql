-- A secret in the QR code of a pupil's card. It signs nobody in: it gives whoever holds the card
-- tries at the picture password that a classmate's guesses cannot use up.
alter table accounts add card_key text not null default right(gen_random_uuid()::text, 10);
