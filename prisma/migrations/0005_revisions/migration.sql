-- Every run stored so far is of revision 1, and so is one that a worker of 0.1.0 may still store.
ALTER TABLE runs ADD COLUMN revision integer NOT NULL DEFAULT 1;

DROP INDEX runs_period_version_rules_input_hash_key;
CREATE UNIQUE INDEX runs_period_version_rules_revision_input_hash_key
  ON runs (period, version, rules, revision, input_hash);
