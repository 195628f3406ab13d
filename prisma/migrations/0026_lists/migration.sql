-- The portal's lists, made from the timelines' states. A migration that changes what is listed sets `listed_batch` to -1.
ALTER TABLE timelines ADD COLUMN listed_batch integer NOT NULL DEFAULT -1;
CREATE INDEX timelines_by_listing ON timelines (listed_batch);

CREATE FUNCTION unlist() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.listed_batch := -1;
  RETURN NEW;
END $$;
CREATE TRIGGER unlist BEFORE UPDATE OF state ON timelines FOR EACH ROW EXECUTE FUNCTION unlist();

CREATE TABLE list_entries (
  kind text NOT NULL,
  key text NOT NULL,
  number integer NOT NULL,
  list text NOT NULL,
  reader text NOT NULL,
  at double precision NOT NULL,
  place text COLLATE "C" NOT NULL,
  since double precision NOT NULL,
  tags text NOT NULL,
  codes text NOT NULL,
  kwh numeric,
  item json NOT NULL,
  PRIMARY KEY (kind, key, number),
  FOREIGN KEY (kind, key) REFERENCES timelines ON DELETE CASCADE
);
CREATE INDEX list_entries_in_order ON list_entries (list, reader, at, place, number) INCLUDE (tags, since, kwh);

CREATE INDEX ddv_results_contract_idx ON ddv_results (contract);
