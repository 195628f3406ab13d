-- One agent can be a generator and a retailer, with other users for each. Both are null before 0.3.0.
ALTER TABLE notices ADD COLUMN role text, ADD COLUMN about text;
CREATE INDEX notices_by_time ON notices (recipient, at, position);

-- 0.2.0 stored a request only once Temporal had it. A later one has its receipt in `receipts`.
ALTER TABLE sent_requests ADD COLUMN position serial, ADD COLUMN has_receipt boolean NOT NULL DEFAULT true;
ALTER TABLE sent_requests ALTER COLUMN has_receipt SET DEFAULT false;
CREATE INDEX receipts_request_id_idx ON receipts (request_id);
CREATE INDEX sent_requests_by_user ON sent_requests (user_id, position);
