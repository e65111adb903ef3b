-- Times are seconds since 1970, money is a count of 0.0001 €, and a line is its number's digits.
-- The two databases' migrations differ only in types and triggers.

-- What belongs to the database as a whole: the seller, the key's fingerprint, the demo mark.
CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE companies (
    id          INTEGER PRIMARY KEY,
    -- The name by which imported lines find it. A company that a customer founds has none, so
    -- typing another's name joins nothing.
    imported_as TEXT UNIQUE,
    name        TEXT NOT NULL,
    address     TEXT NOT NULL,
    vat_id      TEXT
);

-- The row that a use case locks. `state` is the engine's line as JSON; the counters number the
-- line's rows in the other tables.
CREATE TABLE lines (
    line     INTEGER PRIMARY KEY,
    company  BIGINT REFERENCES companies (id),
    due      BIGINT,
    revision BIGINT NOT NULL,
    entries  BIGINT NOT NULL,
    records  BIGINT NOT NULL,
    notices  BIGINT NOT NULL,
    cases    BIGINT NOT NULL,
    state    TEXT NOT NULL
);
CREATE INDEX lines_due ON lines (due) WHERE due IS NOT NULL;
CREATE INDEX lines_company ON lines (company) WHERE company IS NOT NULL;

CREATE TABLE holders (
    line              INTEGER PRIMARY KEY,
    -- A digest of the row that the line was imported from.
    origin            TEXT NOT NULL,
    -- Name, mail address, language and choices, as JSON.
    profile           TEXT NOT NULL,
    password_hash     TEXT,
    hotline_hash      TEXT,
    sealed_puk        TEXT
);

-- The ledger. Each row moves one amount from one account to another.
CREATE TABLE entries (
    line         BIGINT NOT NULL,
    seq          BIGINT NOT NULL,
    at           BIGINT NOT NULL,
    booked       BIGINT NOT NULL,
    kind         TEXT NOT NULL,
    from_account TEXT NOT NULL,
    to_account   TEXT NOT NULL,
    amount       BIGINT NOT NULL CHECK (amount > 0),
    bonus        BIGINT NOT NULL,
    -- The usage record that it charges.
    record       BIGINT,
    PRIMARY KEY (line, seq)
) WITHOUT ROWID;

-- A record is either rated (charge, listing, reason) or held.
CREATE TABLE usage (
    line           BIGINT NOT NULL,
    start          BIGINT NOT NULL,
    seq            BIGINT NOT NULL,
    source         TEXT NOT NULL,
    id             TEXT NOT NULL,
    kind           TEXT NOT NULL,
    direction      TEXT NOT NULL,
    peer           TEXT,
    quantity       BIGINT NOT NULL,
    place          TEXT NOT NULL,
    -- The optional fields as JSON: price, end, bytes sent and received.
    extra          TEXT,
    charge         BIGINT,
    listing        TEXT,
    reason         TEXT,
    hold           TEXT,
    PRIMARY KEY (line, start, seq)
) WITHOUT ROWID;
CREATE UNIQUE INDEX usage_identity ON usage (source, id);
CREATE INDEX usage_held ON usage (line, seq) WHERE hold IS NOT NULL;

-- `given` never changes. `rest` is set once the grant has ended and left the line's state.
CREATE TABLE grants (
    line   BIGINT NOT NULL,
    id     BIGINT NOT NULL,
    ends   BIGINT NOT NULL,
    given  TEXT NOT NULL,
    rest   TEXT,
    PRIMARY KEY (line, id)
) WITHOUT ROWID;

CREATE TABLE notices (
    line   BIGINT NOT NULL,
    seq    BIGINT NOT NULL,
    at     BIGINT NOT NULL,
    notice TEXT NOT NULL,
    PRIMARY KEY (line, seq)
) WITHOUT ROWID;

-- What staff or the network still have to do for a line: orders, disputes, proofs.
CREATE TABLE cases (
    line    BIGINT NOT NULL,
    seq     BIGINT NOT NULL,
    opened  BIGINT NOT NULL,
    matter  TEXT NOT NULL,
    receipt TEXT NOT NULL,
    status  TEXT NOT NULL,
    changed BIGINT NOT NULL,
    note    TEXT,
    PRIMARY KEY (line, seq)
) WITHOUT ROWID;
CREATE INDEX cases_open ON cases (opened) WHERE status = 'open';

CREATE TABLE invoices (
    line     BIGINT NOT NULL,
    number   BIGINT NOT NULL UNIQUE,
    payable  BIGINT NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (line, number)
) WITHOUT ROWID;

CREATE TABLE invoice_payments (
    line   BIGINT NOT NULL,
    number BIGINT NOT NULL,
    paid   BIGINT NOT NULL,
    PRIMARY KEY (line, number)
) WITHOUT ROWID;

-- Sequences with no gaps: a number that a failed transaction took is given out again.
CREATE TABLE counters (
    name  TEXT PRIMARY KEY,
    value BIGINT NOT NULL
);
INSERT INTO counters (name, value) VALUES ('invoice', 0), ('purged-invoices', 0);

-- Every command by the identity that its sender gave it, so that twice means once.
CREATE TABLE operations (
    sender  TEXT NOT NULL,
    id      TEXT NOT NULL,
    line    BIGINT NOT NULL,
    at      BIGINT NOT NULL,
    -- A digest of what was asked.
    request TEXT NOT NULL,
    receipt TEXT NOT NULL,
    PRIMARY KEY (sender, id)
) WITHOUT ROWID;

CREATE TABLE vouchers (
    code_hash TEXT PRIMARY KEY,
    amount    BIGINT NOT NULL CHECK (amount > 0),
    issued    BIGINT NOT NULL,
    line      BIGINT,
    redeemed  BIGINT
) WITHOUT ROWID;

CREATE TABLE sign_ins (
    id_hash TEXT PRIMARY KEY,
    line    BIGINT,
    created BIGINT NOT NULL,
    expires BIGINT NOT NULL,
    data    TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX sign_ins_line ON sign_ins (line);

-- Attempts, counted under a keyed hash of who tried what.
CREATE TABLE attempts (
    subject TEXT PRIMARY KEY,
    count   BIGINT NOT NULL,
    until   BIGINT NOT NULL
) WITHOUT ROWID;

-- One-time codes, each under the hash of the challenge that its requester holds.
CREATE TABLE codes (
    challenge_hash TEXT PRIMARY KEY,
    line           BIGINT NOT NULL,
    purpose        TEXT NOT NULL,
    -- The mail address that it went to; null for an SMS.
    address        TEXT,
    code_hash      TEXT NOT NULL,
    tries          BIGINT NOT NULL,
    expires        BIGINT NOT NULL
) WITHOUT ROWID;
CREATE INDEX codes_line ON codes (line);

-- Whoever signs in as `holder` also reaches `line`.
CREATE TABLE links (
    holder BIGINT NOT NULL,
    line   BIGINT NOT NULL,
    PRIMARY KEY (holder, line)
) WITHOUT ROWID;
CREATE INDEX links_line ON links (line);

-- A customer's token has a line; one of the operator's systems has scopes.
CREATE TABLE tokens (
    id         INTEGER PRIMARY KEY,
    token_hash TEXT NOT NULL UNIQUE,
    line       BIGINT,
    name       TEXT NOT NULL,
    scopes     TEXT NOT NULL,
    created    BIGINT NOT NULL
);
CREATE INDEX tokens_line ON tokens (line);

-- What a customer handed in with a case, encrypted.
CREATE TABLE documents (
    line       BIGINT NOT NULL,
    case_seq   BIGINT NOT NULL,
    media_type TEXT NOT NULL,
    sealed     TEXT NOT NULL,
    PRIMARY KEY (line, case_seq)
);

-- Written in the transaction that causes a message, and delivered afterwards.
CREATE TABLE outbox (
    id       INTEGER PRIMARY KEY,
    line     BIGINT NOT NULL,
    channel  TEXT NOT NULL,
    message  TEXT NOT NULL,
    -- The lowest goes first.
    priority BIGINT NOT NULL,
    -- Of an order for the network.
    case_seq BIGINT,
    created  BIGINT NOT NULL,
    -- The next attempt; null once it is sent or given up.
    due      BIGINT,
    expires  BIGINT NOT NULL,
    attempts BIGINT NOT NULL,
    status   TEXT NOT NULL,
    error    TEXT
);
CREATE INDEX outbox_due ON outbox (channel, priority, id) WHERE due IS NOT NULL;
CREATE INDEX outbox_orders ON outbox (line, case_seq) WHERE case_seq IS NOT NULL;
CREATE INDEX outbox_line ON outbox (line) WHERE due IS NOT NULL;
CREATE INDEX outbox_failed ON outbox (id) WHERE status = 'failed';

-- What the network was granted, kept so that a commit after its expiry is still charged.
CREATE TABLE authorisations (
    source  TEXT NOT NULL,
    id      TEXT NOT NULL,
    line    BIGINT NOT NULL,
    request TEXT NOT NULL,
    created BIGINT NOT NULL,
    PRIMARY KEY (source, id)
) WITHOUT ROWID;

-- Running data connections, with the counters that they last reported.
CREATE TABLE connections (
    line     BIGINT NOT NULL,
    id       TEXT NOT NULL,
    progress TEXT NOT NULL,
    changed  BIGINT NOT NULL,
    PRIMARY KEY (line, id)
) WITHOUT ROWID;

CREATE TABLE payments (
    id        TEXT PRIMARY KEY,
    line      BIGINT NOT NULL,
    created   BIGINT NOT NULL,
    amount    BIGINT NOT NULL CHECK (amount > 0),
    -- The provider's names for it: the page that the customer was sent to, and the payment itself.
    checkout  TEXT UNIQUE,
    reference TEXT UNIQUE,
    -- When to ask the provider next, in case a webhook was lost.
    ask       BIGINT,
    state     TEXT NOT NULL
);
CREATE INDEX payments_line ON payments (line, created);
CREATE INDEX payments_ask ON payments (ask) WHERE ask IS NOT NULL;

CREATE TABLE auto_top_ups (
    line  INTEGER PRIMARY KEY,
    state TEXT NOT NULL
);

-- Payouts as they went to the bank, so that a file can be fetched again.
CREATE TABLE payout_files (
    id      INTEGER PRIMARY KEY,
    content TEXT NOT NULL
);

CREATE TABLE staff (
    name          TEXT PRIMARY KEY,
    password_hash TEXT NOT NULL,
    sealed_secret TEXT NOT NULL,
    -- The time step of the last code, which is good only once.
    last_step     BIGINT NOT NULL,
    -- Sign-ins from before this are void; null while the account is disabled.
    valid_from    BIGINT
);

-- Every look and change at the desk.
CREATE TABLE staff_log (
    id     INTEGER PRIMARY KEY,
    at     BIGINT NOT NULL,
    staff  TEXT NOT NULL,
    line   BIGINT,
    action TEXT NOT NULL
);
CREATE INDEX staff_log_line ON staff_log (line, id);

CREATE TRIGGER entries_no_update BEFORE UPDATE ON entries
BEGIN SELECT RAISE(ABORT, 'entries are append-only'); END;

CREATE TRIGGER entries_no_delete BEFORE DELETE ON entries
WHEN EXISTS (SELECT 1 FROM lines WHERE line = OLD.line)
BEGIN SELECT RAISE(ABORT, 'entries are append-only'); END;

CREATE TRIGGER invoices_no_update BEFORE UPDATE ON invoices
BEGIN SELECT RAISE(ABORT, 'invoices are append-only'); END;

CREATE TRIGGER invoices_no_delete BEFORE DELETE ON invoices
WHEN EXISTS (SELECT 1 FROM lines WHERE line = OLD.line)
BEGIN SELECT RAISE(ABORT, 'invoices are append-only'); END;

CREATE TRIGGER staff_log_no_update BEFORE UPDATE ON staff_log
BEGIN SELECT RAISE(ABORT, 'staff_log is append-only'); END;

CREATE TRIGGER staff_log_no_delete BEFORE DELETE ON staff_log
BEGIN SELECT RAISE(ABORT, 'staff_log is append-only'); END;
