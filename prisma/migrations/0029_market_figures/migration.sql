CREATE TABLE run_markets (
  run_id integer PRIMARY KEY REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  figures json NOT NULL
);
CALL make_append_only('run_markets');
