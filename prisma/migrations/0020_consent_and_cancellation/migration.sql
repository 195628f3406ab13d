-- A run can be stored for one person and published for another, so the consent is the publication's.
ALTER TABLE publications ADD COLUMN execution text, ADD COLUMN approved_by text, ADD COLUMN despite text;
ALTER TABLE waiting_runs ADD COLUMN batch integer;

CREATE TABLE cancelled_runs (
  execution text PRIMARY KEY,
  period text NOT NULL,
  version text NOT NULL,
  due_at timestamptz(3),
  at timestamptz(3) NOT NULL,
  author text NOT NULL,
  reason text NOT NULL
);
CALL make_append_only('cancelled_runs');
