-- Format 2. JSON is written as [2, record] from here on, and older rows are read as they are.
-- A format-1 build does not know this migration, and so refuses to open the database.

-- The entry that charged an order's fee; null for a free order and for any other case.
ALTER TABLE cases ADD COLUMN fee_entry BIGINT;

-- An earlier fee has its line, second, service and amount in common with its order. Where several
-- share all four, failed orders get the entries that staff have not refunded, so that as many fees
-- count as refunded as were. The JSON is read as text, so that a damaged row stops no other.
WITH orders AS (
    SELECT line, seq, opened, status,
        CASE
            WHEN matter LIKE '{"type":"order","order":{"plain":"%' THEN substr(matter, 35)
            WHEN matter LIKE '{"type":"order","order":{"claim":{"service":"%' THEN substr(matter, 46)
            WHEN matter LIKE '{"type":"order","order":{"forward":%' THEN 'call-forwarding"'
            WHEN matter LIKE '{"type":"order","order":{"unlock":%' THEN 'sim-unlock"'
            ELSE substr(matter, 27)
        END AS from_service,
        substr(receipt, 12) AS from_charge
    FROM cases WHERE matter LIKE '{"type":"order",%'
), keyed_orders AS (
    SELECT line, seq, opened, status,
        '{"type":"service","service":"' || substr(from_service, 1, instr(from_service, '"')) || '}' AS kind,
        substr(from_charge, 1, instr(from_charge, '"') - 1) AS charge
    FROM orders
), ranked_orders AS (
    SELECT line, seq, opened, kind, charge,
        row_number() OVER (PARTITION BY line, opened, kind, charge ORDER BY status <> 'failed', seq) AS place
    FROM keyed_orders
), ranked_fees AS (
    SELECT line, seq, at, kind, printf('%d.%04d', amount / 10000, amount % 10000) AS charge,
        row_number() OVER (
            PARTITION BY line, at, kind, amount
            ORDER BY EXISTS (
                SELECT 1 FROM cases c WHERE c.line = e.line AND c.status = 'done'
                    AND c.matter LIKE '{"type":"%","row":{"entry":' || e.seq || '}%'
            ), seq
        ) AS place
    FROM entries e WHERE kind LIKE '{"type":"service",%'
)
UPDATE cases SET fee_entry = f.seq
FROM ranked_orders o
JOIN ranked_fees f ON f.line = o.line AND f.at = o.opened AND f.kind = o.kind
    AND f.charge = o.charge AND f.place = o.place
WHERE cases.line = o.line AND cases.seq = o.seq;

CREATE UNIQUE INDEX cases_fee ON cases (line, fee_entry) WHERE fee_entry IS NOT NULL;

-- Once a line is erased, its entries in the staff log lose its number and the end of their text.
DROP TRIGGER staff_log_no_update;
CREATE TRIGGER staff_log_no_update BEFORE UPDATE ON staff_log
WHEN NOT (
    OLD.line IS NOT NULL AND NEW.line IS NULL
    AND NOT EXISTS (SELECT 1 FROM lines WHERE line = OLD.line)
    AND (NEW.id, NEW.at, NEW.staff) = (OLD.id, OLD.at, OLD.staff)
    AND NEW.action = substr(OLD.action, 1, length(NEW.action))
)
BEGIN SELECT RAISE(ABORT, 'staff_log is append-only'); END;

-- Why the provider last failed over a payment, through no fault of the card; null once it answers.
ALTER TABLE payments ADD COLUMN failure TEXT;
CREATE INDEX payments_failed ON payments (created) WHERE failure IS NOT NULL;
-- When the customer first came back to it paid.
ALTER TABLE payments ADD COLUMN came_back BIGINT;

-- The entry with which a case gave a charge back. Refunds from before have none.
ALTER TABLE cases ADD COLUMN refund_entry BIGINT;

-- Money owed on an ended line gets its case when the line is next saved, so the scheduler visits each.
UPDATE lines SET due = 0 WHERE due IS NULL AND state LIKE '%"deactivation":{%';

-- The rows and feeds that told of a use, each as it came. A record in Takt's own format has none
-- here until another feed tells of it too.
CREATE TABLE usage_reports (
    line     BIGINT NOT NULL,
    start    BIGINT NOT NULL,
    source   TEXT NOT NULL,
    id       TEXT NOT NULL,
    -- The `seq` of the usage row that it is charged under.
    record   BIGINT NOT NULL,
    feed     TEXT NOT NULL,
    channel  TEXT,
    set_up   BIGINT NOT NULL,
    quantity BIGINT NOT NULL,
    -- The field in which its file ended without a line end.
    ends_in  TEXT,
    PRIMARY KEY (line, start, source, id)
) WITHOUT ROWID;

-- Each browser's latest form for a few minutes, with its answer once it has one.
CREATE TABLE submissions (
    browser       TEXT PRIMARY KEY,
    form          TEXT NOT NULL,
    sealed_answer TEXT,
    refused       BIGINT NOT NULL,
    expires       BIGINT NOT NULL
);
CREATE INDEX submissions_expires ON submissions (expires);

-- The case that a notice is about.
ALTER TABLE notices ADD COLUMN case_seq BIGINT;

-- The PUK of a SIM that has been replaced would only use up the new SIM's tries.
UPDATE holders SET sealed_puk = NULL WHERE line IN (
    SELECT line FROM cases WHERE status = 'done'
        AND (matter LIKE '{"type":"order","order":{"plain":"sim-swap"}%'
            OR matter LIKE '{"type":"order","order":{"esim":%')
);
