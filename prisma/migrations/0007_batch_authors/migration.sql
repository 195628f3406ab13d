-- All null in the batches of 0.1.0.
ALTER TABLE batches
  ADD COLUMN at timestamptz(3),
  ADD COLUMN author text,
  ADD COLUMN reason text,
  ADD COLUMN timeline text,
  ADD COLUMN undoes integer,
  ADD COLUMN reach jsonb;

-- Rows are appended in the order of their batches, so this index is tiny and costs an import nothing.
CREATE INDEX input_rows_batch_id_idx ON input_rows USING brin (batch_id) WITH (autosummarize = on);
