-- A plant that changes agent within a month has a line for each.
ALTER TABLE run_plants ALTER COLUMN agent TYPE text COLLATE "C";
ALTER TABLE run_plants DROP CONSTRAINT run_plants_pkey, ADD PRIMARY KEY (run_id, plant, agent);
