-- `alerts_after` is the position of the last notice from before the user had an address.
ALTER TABLE users ADD COLUMN email text, ADD COLUMN language text NOT NULL DEFAULT 'es',
  ADD COLUMN alerts_after integer NOT NULL DEFAULT 0;
CREATE UNIQUE INDEX users_by_email ON users (email) WHERE revoked_at IS NULL;

CREATE TABLE alerts (
  notice_id text NOT NULL,
  user_id integer NOT NULL,
  refusal text,
  PRIMARY KEY (notice_id, user_id)
);
