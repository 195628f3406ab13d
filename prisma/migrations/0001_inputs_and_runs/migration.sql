CREATE TABLE batches (
  id integer PRIMARY KEY,
  hash text NOT NULL,
  files jsonb NOT NULL,
  sources text[],
  row_count integer NOT NULL
);

CREATE TABLE input_rows (
  kind text COLLATE "C" NOT NULL,
  subject text COLLATE "C" NOT NULL,
  period text COLLATE "C" NOT NULL,
  detail text COLLATE "C" NOT NULL,
  batch_id integer NOT NULL,
  source integer NOT NULL,
  line integer NOT NULL,
  withdrawn boolean NOT NULL,
  joined text,
  cells jsonb,
  hours text NOT NULL,
  PRIMARY KEY (kind, subject, period, detail, batch_id)
);

CREATE TABLE runs (
  id serial PRIMARY KEY,
  period text COLLATE "C" NOT NULL,
  version text NOT NULL,
  rules text NOT NULL,
  input_hash text NOT NULL,
  batch_id integer NOT NULL,
  findings json NOT NULL
);
CREATE UNIQUE INDEX runs_period_version_rules_input_hash_key ON runs (period, version, rules, input_hash);

CREATE TABLE publications (
  id serial PRIMARY KEY,
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  published_at timestamptz(3) NOT NULL,
  workflow_id text NOT NULL
);
CREATE INDEX publications_run_id_idx ON publications (run_id);

CREATE TABLE run_days (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  date date NOT NULL,
  scarcity boolean NOT NULL,
  rrid numeric NOT NULL,
  highest_spot_price numeric NOT NULL,
  activation_price numeric NOT NULL,
  scarcity_price numeric NOT NULL,
  delta_i_national numeric,
  delta_i_international numeric,
  fa numeric,
  PRIMARY KEY (run_id, date)
);

CREATE TABLE run_plant_days (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  plant text COLLATE "C" NOT NULL,
  agent text NOT NULL,
  date date NOT NULL,
  odefr numeric NOT NULL,
  pcc numeric NOT NULL,
  availability numeric NOT NULL,
  ccr numeric NOT NULL,
  vcp numeric NOT NULL,
  ddv numeric NOT NULL,
  ddvv numeric NOT NULL,
  oefv numeric NOT NULL,
  rrid numeric NOT NULL,
  PRIMARY KEY (run_id, date, plant)
);

CREATE TABLE run_deviations (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  party text COLLATE "C" NOT NULL,
  date date NOT NULL,
  amount numeric NOT NULL,
  PRIMARY KEY (run_id, date, party)
);

CREATE TABLE run_plants (
  run_id integer NOT NULL REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  plant text COLLATE "C" NOT NULL,
  agent text NOT NULL,
  vd numeric NOT NULL,
  vr numeric NOT NULL,
  ddv_charge numeric NOT NULL,
  f numeric NOT NULL,
  g numeric NOT NULL,
  ddvv numeric NOT NULL,
  PRIMARY KEY (run_id, plant)
);

CREATE TABLE run_totals (
  run_id integer PRIMARY KEY REFERENCES runs ON DELETE RESTRICT ON UPDATE CASCADE,
  rrt numeric NOT NULL,
  f numeric NOT NULL,
  cere numeric NOT NULL,
  ddvv numeric NOT NULL
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only: a correction is a later batch or run', TG_TABLE_NAME
    USING ERRCODE = 'restrict_violation';
END $$;

CREATE FUNCTION refuse_addition_to_published_run() RETURNS trigger LANGUAGE plpgsql SET search_path = public, pg_temp AS $$
BEGIN
  IF EXISTS (SELECT FROM publications WHERE run_id IN (SELECT run_id FROM added)) THEN
    RAISE EXCEPTION 'a published run cannot change' USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE PROCEDURE make_append_only(VARIADIC tables regclass[]) LANGUAGE plpgsql AS $$
DECLARE target regclass;
BEGIN
  FOREACH target IN ARRAY tables LOOP
    EXECUTE format('CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %s
                    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()', target);
  END LOOP;
END $$;

CREATE PROCEDURE make_part_of_run(VARIADIC tables regclass[]) LANGUAGE plpgsql AS $$
DECLARE target regclass;
BEGIN
  CALL make_append_only(VARIADIC tables);
  FOREACH target IN ARRAY tables LOOP
    EXECUTE format('CREATE TRIGGER closed_once_published AFTER INSERT ON %s REFERENCING NEW TABLE AS added
                    FOR EACH STATEMENT EXECUTE FUNCTION refuse_addition_to_published_run()', target);
  END LOOP;
END $$;

CALL make_append_only('batches', 'input_rows', 'runs', 'publications');
CALL make_part_of_run('run_days', 'run_plant_days', 'run_deviations', 'run_plants', 'run_totals');
