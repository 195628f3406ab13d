-- Each event keeps the state that it left, where nothing can change it. `timelines` can be rebuilt from these.
ALTER TABLE timeline_events ADD COLUMN state json;

ALTER TABLE timeline_events DISABLE TRIGGER append_only;
UPDATE timeline_events SET state = timelines.state FROM timelines
WHERE (timeline_events.kind, timeline_events.key, timeline_events.seq) = (timelines.kind, timelines.key, timelines.seq);
ALTER TABLE timeline_events ENABLE TRIGGER append_only;
