-- The sweep finds what has run out by these.
CREATE INDEX attempts_until ON attempts (until);
CREATE INDEX authorisations_created ON authorisations (created);
CREATE INDEX connections_changed ON connections (changed);
CREATE INDEX known_browsers_until ON known_browsers (until);
CREATE INDEX outbox_expires ON outbox (expires) WHERE due IS NOT NULL;
CREATE INDEX outbox_finished ON outbox (created) WHERE due IS NULL;
CREATE INDEX sign_ins_expires ON sign_ins (expires);

-- In the scheduler's order, or it would sort all due lines for each batch. SQLite's index ends
-- with the line already.
DROP INDEX lines_due;
CREATE INDEX lines_due ON lines (due, line) WHERE due IS NOT NULL;
