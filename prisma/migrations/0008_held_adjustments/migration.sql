ALTER TABLE waiting_runs ADD COLUMN held boolean NOT NULL DEFAULT false;
