CREATE TABLE sent_requests (
  id text PRIMARY KEY,
  user_id integer NOT NULL,
  name text NOT NULL,
  key text NOT NULL,
  fields json NOT NULL
);
CALL make_append_only('sent_requests');

CREATE INDEX timelines_by_generator ON timelines ((state ->> 'generator'));
CREATE INDEX timelines_by_retailer ON timelines ((state ->> 'retailer'));
