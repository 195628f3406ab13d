CREATE TABLE run_ddv_frontiers (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  frontier text COLLATE "C" NOT NULL,
  contract text COLLATE "C" NOT NULL,
  plant text NOT NULL,
  retailer text NOT NULL,
  date date NOT NULL,
  ddvv numeric NOT NULL,
  PRIMARY KEY (run_id, date, frontier, contract)
);

CALL make_part_of_run('run_ddv_frontiers');
