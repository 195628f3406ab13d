-- One agent can be a generator and a retailer, with other users for each. Both are null before 0.3.0.
ALTER TABLE notices ADD COLUMN role text, ADD COLUMN about text;
CREATE INDEX notices_by_time ON notices (recipient, at, position);

ALTER TABLE sent_requests ADD COLUMN position serial;
CREATE INDEX sent_requests_by_user ON sent_requests (user_id, position);
