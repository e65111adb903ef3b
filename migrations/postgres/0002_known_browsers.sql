-- Browsers that have signed in to a line, each under a keyed hash.
CREATE TABLE known_browsers (
    line    BIGINT NOT NULL,
    subject TEXT NOT NULL,
    until   BIGINT NOT NULL,
    PRIMARY KEY (line, subject)
);
