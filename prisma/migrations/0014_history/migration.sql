-- What lets a command read only the days that it is about, however long the history. Meters' rows, which are nearly
-- all, enter none of these indexes. Each condition is repeated in the query that uses it, in src/store.
CREATE INDEX input_rows_by_period ON input_rows (kind, period)
  WHERE period <> '' AND kind NOT IN ('readings', 'backup_readings', 'typical_curves', 'scada');
CREATE INDEX input_rows_by_detail ON input_rows (kind, detail) WHERE kind IN ('ddv_contract_frontiers', 'baselines');
CREATE INDEX input_rows_by_term ON input_rows (
  kind,
  (CASE WHEN withdrawn THEN '9999' ELSE cells ->> 'to' END) COLLATE "C",
  (CASE WHEN withdrawn THEN '' ELSE cells ->> 'from' END) COLLATE "C"
) WHERE kind IN ('ddv_contracts', 'backup_contracts');
CREATE INDEX input_rows_of_contracts ON input_rows (kind, subject, batch_id)
  WHERE kind IN ('ddv_contracts', 'ddv_contract_frontiers');
CREATE INDEX input_rows_of_plant_frontiers ON input_rows (subject) WHERE kind = 'frontiers' AND cells ? 'plant';
CREATE INDEX input_rows_priced_elsewhere ON input_rows (period)
  WHERE kind = 'daily_obligations' AND left(cells ->> 'priced_on', 7) <> left(period, 7);

CREATE INDEX batches_by_earliest ON batches ((CASE WHEN reach IS NULL THEN '' ELSE earliest END) COLLATE "C", id);
CREATE INDEX timelines_open ON timelines (kind, key) WHERE open;
CREATE INDEX notices_subject_idx ON notices (subject);
CREATE INDEX notices_recipient_idx ON notices (recipient);
CREATE INDEX notices_position_idx ON notices (position);

ALTER TABLE run_checks ADD COLUMN refused boolean NOT NULL DEFAULT false;
