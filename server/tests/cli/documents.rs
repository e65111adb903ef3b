//! `takt statement` and `takt invoice`.

use crate::takt::Takt;

const LINE: &str = "0676 1234001";

fn with_a_call() -> Takt {
    let takt = Takt::on_sqlite();
    takt.write(
        "lines.csv",
        "number,tariff,credit,activated\n06761234001,prepaid-base,5,2026-01-01\n",
    );
    takt.write(
        "usage.csv",
        "id,line,start,kind,direction,peer,quantity\n\
         c1,06761234001,2026-10-31T23:59:00+01:00,call,out,+442071838750,61\n",
    );
    takt.ok(&["import", "lines", "lines.csv"]);
    takt.ok(&["import", "usage", "usage.csv"]);
    takt
}

#[test]
fn a_statement_includes_both_its_dates_and_no_others() {
    let takt = with_a_call();
    let statement = |from, to, format| {
        takt.ok(&["statement", LINE, "--from", from, "--to", to, "--format", format])
    };
    assert!(statement("2026-10-31", "2026-10-31", "csv").contains("0,4560"));
    assert!(!statement("2026-11-01", "2026-11-30", "csv").contains("2071838"));
    assert!(statement("2026-10-01", "2026-10-31", "pdf").starts_with("%PDF"));
}

#[test]
fn what_cannot_be_written_says_why() {
    let takt = with_a_call();
    for (arguments, cause) in [
        (&["statement", LINE, "--from", "2026-11-02", "--to", "2026-11-01"][..], "lies after"),
        (&["statement", LINE, "--from", "soon", "--to", "2026-11-01"], "expected a date"),
        (&["invoice", LINE, "2026-10"], "has no invoices"),
    ] {
        let ran = takt.run(arguments);
        assert!(ran.status == 2 && ran.err.contains(cause), "{ran:?}");
    }
}
