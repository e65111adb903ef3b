use accounts::jobs;
use chrono::TimeDelta;

use crate::world::World;

/// A table, and its row number `n` with the time `t`.
const ROWS: [(&str, &str); 7] = [
    ("attempts (subject, count, until)", "'s' || n, 1, t"),
    ("authorisations (source, id, line, request, created)", "'network', 'a' || n, 1, '{}', t"),
    (
        "codes (challenge_hash, line, purpose, code_hash, tries, expires)",
        "'c' || n, 1, 'sign-in', '', 0, t",
    ),
    ("connections (line, id, progress, changed)", "1, 'c' || n, '{}', t"),
    ("known_browsers (line, subject, until)", "1, 's' || n, t"),
    (
        "outbox (line, channel, message, priority, created, due, expires, attempts, status)",
        "1, 'sms', '{}', 0, t, t, t, 0, 'waiting'",
    ),
    ("sign_ins (id_hash, created, expires, data)", "'i' || n, t, t, '{}'"),
];

testing::on_both! {
    async fn the_sweep_takes_all_that_has_run_out_however_much_and_nothing_else(database) {
        let world = World::on(database).await;
        let time = |days| (world.now() + TimeDelta::days(days)).timestamp();
        let (old, fresh) = (time(-101), time(1));
        for (table, row) in ROWS {
            let insert = format!(
                "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 253) \
                 INSERT INTO {table} SELECT {row} \
                 FROM (SELECT n, CASE WHEN n % 80 = 0 THEN {fresh} ELSE {old} END AS t FROM numbers) AS timed"
            );
            world.raw(&insert).await.unwrap();
        }
        jobs::sweep(&world).await.unwrap();
        let left = "SELECT CAST(count(*) AS TEXT) FROM attempts \
                    UNION ALL SELECT CAST(count(*) AS TEXT) FROM authorisations \
                    UNION ALL SELECT CAST(count(*) AS TEXT) FROM codes \
                    UNION ALL SELECT CAST(count(*) AS TEXT) FROM connections \
                    UNION ALL SELECT CAST(count(*) AS TEXT) FROM known_browsers \
                    UNION ALL SELECT CAST(count(*) AS TEXT) FROM outbox \
                    UNION ALL SELECT CAST(count(*) AS TEXT) FROM sign_ins";
        assert_eq!(world.texts(left).await, ["3"; 7]);
    }
}
