CREATE TABLE users (
  id serial PRIMARY KEY,
  name text NOT NULL,
  role text NOT NULL,
  agent text,
  token_hash text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3),
  revoked_at timestamptz(3),
  CHECK ((agent IS NULL) = (role IN ('operator', 'cnd')))
);
CREATE UNIQUE INDEX users_token_hash_key ON users (token_hash);
CREATE UNIQUE INDEX users_by_name ON users (name) WHERE revoked_at IS NULL;

CREATE TABLE sign_ins (
  hash text PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE RESTRICT ON UPDATE CASCADE,
  expires_at timestamptz(3) NOT NULL
);
