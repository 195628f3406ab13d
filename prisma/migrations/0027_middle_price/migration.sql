-- A view's new column goes at its end, after the batch.
DO $$ BEGIN
  EXECUTE 'CREATE OR REPLACE VIEW input_scarcity_prices AS ' || replace(pg_get_viewdef('input_scarcity_prices'), 'batch_id AS batch',
    'batch_id AS batch, CASE WHEN kind = ''scarcity_prices'' THEN (cells ->> ''middle_price'')::numeric END AS middle_price');
END $$;
