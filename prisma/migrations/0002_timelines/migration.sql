CREATE TABLE timelines (
  kind text COLLATE "C" NOT NULL,
  key text COLLATE "C" NOT NULL,
  seq integer NOT NULL,
  open boolean NOT NULL,
  state json NOT NULL,
  PRIMARY KEY (kind, key)
);

CREATE TABLE timeline_events (
  kind text COLLATE "C" NOT NULL,
  key text COLLATE "C" NOT NULL,
  seq integer NOT NULL,
  at timestamptz(3) NOT NULL,
  action text NOT NULL,
  actor text NOT NULL,
  request_id text,
  refusal text,
  message text NOT NULL,
  activity text NOT NULL,
  follow_ups json NOT NULL,
  PRIMARY KEY (kind, key, seq)
);
CREATE UNIQUE INDEX timeline_events_kind_key_request_id_key ON timeline_events (kind, key, request_id);

CREATE TABLE ddv_results (
  id serial PRIMARY KEY,
  frontier text COLLATE "C" NOT NULL,
  contract text NOT NULL,
  outcome text NOT NULL,
  day text NOT NULL,
  at timestamptz(3) NOT NULL,
  verified_kwh text,
  target_kwh text
);
CREATE INDEX ddv_results_frontier_idx ON ddv_results (frontier);

CREATE TABLE notices (
  id text COLLATE "C" PRIMARY KEY,
  position serial NOT NULL,
  subject text NOT NULL,
  at timestamptz(3) NOT NULL,
  kind text NOT NULL,
  recipient text NOT NULL,
  message text NOT NULL
);

CREATE TABLE notice_deliveries (
  notice_id text COLLATE "C" PRIMARY KEY REFERENCES notices ON DELETE RESTRICT ON UPDATE CASCADE
);

CALL make_append_only('timeline_events', 'ddv_results', 'notices', 'notice_deliveries');
