ALTER TABLE run_plants ADD COLUMN estimated numeric NOT NULL DEFAULT 0.00000000;

CREATE TABLE reading_closes (
  date text NOT NULL,
  "group" text NOT NULL,
  batch_id integer NOT NULL,
  report json NOT NULL,
  PRIMARY KEY (date, "group", batch_id)
);

CALL make_append_only('reading_closes');
