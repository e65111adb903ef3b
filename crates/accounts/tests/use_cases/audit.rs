use accounts::{NewLine, jobs};
use charging::Opening;

use crate::world::{START, World, book, call, number, usage};

/// Each tampering, what undoes it, and words of the finding.
const TAMPERINGS: [(&str, &str, &str); 8] = [
    (
        "UPDATE entries SET amount = amount + 1 WHERE seq = 1",
        "UPDATE entries SET amount = amount - 1 WHERE seq = 1",
        "the ledger gives",
    ),
    (
        "UPDATE entries SET seq = 9 WHERE seq = 2",
        "UPDATE entries SET seq = 2 WHERE seq = 9",
        "not numbered",
    ),
    (
        "UPDATE usage SET charge = charge + 1",
        "UPDATE usage SET charge = charge - 1",
        "but the ledger has",
    ),
    (
        "UPDATE usage SET quantity = quantity + 1",
        "UPDATE usage SET quantity = quantity - 1",
        "its reason",
    ),
    ("UPDATE usage SET line = line + 7", "UPDATE usage SET line = line - 7", "belong to no line"),
    (
        r#"UPDATE grants SET rest = REPLACE(rest, '"used":120', '"used":61')"#,
        r#"UPDATE grants SET rest = REPLACE(rest, '"used":61', '"used":120')"#,
        "do not follow from the records",
    ),
    (
        "UPDATE lines SET state = '!' || state",
        "UPDATE lines SET state = SUBSTR(state, 2)",
        "cannot read",
    ),
    (
        "UPDATE counters SET value = value + 1 WHERE name = 'invoice'",
        "UPDATE counters SET value = value - 1 WHERE name = 'invoice'",
        "invoice numbers",
    ),
];

testing::on_both! {
    async fn the_audit_finds_each_tampered_row(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        world.add(NewLine::new(number(2), Opening::new("business-small-vpn"))).await;
        world.command(line, book("plus")).await.unwrap();
        world.rate(&[usage("a", line, call(START, "06641234567", 61)), usage("b", line, call(START, "0901051234", 5))]).await;
        world.go_to("2026-04-10T09:00:00+02:00");
        jobs::run_due(&world, 10).await.unwrap();

        assert!(world.raw("DELETE FROM entries").await.unwrap_err().to_string().contains("append-only"));
        let unlock = match world.database.is_sqlite() {
            true => "DROP TRIGGER entries_no_update",
            false => "DROP TRIGGER entries_append_only ON entries",
        };
        world.raw(unlock).await.unwrap();
        for (tampering, undoing, words) in TAMPERINGS {
            world.assert_clean().await;
            world.raw(tampering).await.unwrap();
            let findings = jobs::audit(&world).await.unwrap().findings;
            assert!(findings.iter().any(|finding| finding.message.contains(words)), "{tampering}: {findings:?}");
            world.raw(undoing).await.unwrap();
        }
    }
}
