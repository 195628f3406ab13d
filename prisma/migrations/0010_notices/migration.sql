-- Null in the notices of 0.1.0.
ALTER TABLE notices ADD COLUMN message_es text;

CREATE TABLE notice_refusals (
  notice_id text COLLATE "C" PRIMARY KEY REFERENCES notices ON DELETE RESTRICT ON UPDATE CASCADE,
  status integer NOT NULL
);
