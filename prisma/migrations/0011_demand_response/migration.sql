CREATE TABLE run_demand_response (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  retailer text COLLATE "C" NOT NULL,
  date date NOT NULL,
  rdv numeric NOT NULL,
  PRIMARY KEY (run_id, date, retailer)
);

CREATE TABLE run_retailers (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  retailer text COLLATE "C" NOT NULL,
  rdv numeric NOT NULL,
  charge numeric NOT NULL,
  PRIMARY KEY (run_id, retailer)
);

CALL make_part_of_run('run_demand_response');
CALL make_part_of_run('run_retailers');
