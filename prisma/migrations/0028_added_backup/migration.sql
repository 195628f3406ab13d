-- A view's new column goes at its end, after the batch.
DO $$ BEGIN
  EXECUTE 'CREATE OR REPLACE VIEW input_backup_contracts AS ' ||
    replace(pg_get_viewdef('input_backup_contracts'), 'batch_id AS batch', 'batch_id AS batch, cells ->> ''added'' AS added');
END $$;
