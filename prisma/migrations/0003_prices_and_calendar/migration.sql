ALTER TABLE batches ADD COLUMN earliest text NOT NULL DEFAULT '';

CREATE TABLE run_spot_prices (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  date date NOT NULL,
  market text COLLATE "C" NOT NULL,
  hour integer NOT NULL,
  price numeric NOT NULL,
  PRIMARY KEY (run_id, date, market, hour)
);

CREATE TABLE run_uncovered_costs (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  plant text COLLATE "C" NOT NULL,
  date date NOT NULL,
  w numeric NOT NULL,
  start_up_national numeric NOT NULL,
  inflexibility_national numeric NOT NULL,
  start_up_international numeric NOT NULL,
  inflexibility_international numeric NOT NULL,
  PRIMARY KEY (run_id, date, plant)
);

CREATE TABLE run_checks (
  run_id integer NOT NULL,
  batch_id integer NOT NULL,
  outdated boolean NOT NULL,
  PRIMARY KEY (run_id, batch_id)
);

CREATE TABLE waiting_runs (
  workflow_id text PRIMARY KEY,
  period text NOT NULL,
  version text NOT NULL,
  due_at timestamptz(3) NOT NULL,
  lacks text[]
);

CALL make_part_of_run('run_spot_prices', 'run_uncovered_costs');
CALL make_append_only('run_checks');
