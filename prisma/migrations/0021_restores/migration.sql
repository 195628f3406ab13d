CREATE TABLE restores (
  id serial PRIMARY KEY,
  taken_at timestamptz(3) NOT NULL,
  restored_at timestamptz(3) NOT NULL,
  last_publication integer NOT NULL
);
CALL make_append_only('restores');
