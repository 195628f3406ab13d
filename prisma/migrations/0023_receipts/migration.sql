-- A request as Temporal received it, so that it is judged as of then even if Temporal loses it.
CREATE TABLE receipts (
  kind text NOT NULL,
  key text NOT NULL,
  request_id text NOT NULL,
  name text NOT NULL,
  payload json NOT NULL,
  at timestamptz(3) NOT NULL,
  actor text NOT NULL,
  execution text NOT NULL,
  position serial,
  PRIMARY KEY (kind, key, request_id)
);
CALL make_append_only('receipts');
