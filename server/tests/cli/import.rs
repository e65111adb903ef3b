use serde_json::Value;

use crate::takt::Takt;

const LINES: &str = "number,tariff,credit,name\n\
                     06761000001,prepaid-base,10,Anna\n06761000002,prepaid-base,10,Ben\n";
const HEADER: &str = "id,line,start,kind,peer,quantity\n";

fn with_lines(takt: Takt) -> Takt {
    takt.write("lines.csv", LINES);
    assert_eq!(takt.ok(&["import", "lines", "lines.csv"]), "2 imported, 0 duplicate, 0 rejected\n");
    takt
}

/// Two started minutes at 0.09 €.
fn call(id: &str, line: &str) -> String {
    format!("{id},{line},2026-03-02 10:15,call,06641234567,61\n")
}

fn credit(takt: &Takt, line: &str) -> Value {
    serde_json::from_str::<Value>(&takt.ok(&["show", line, "--json"])).unwrap()["credit"].take()
}

fn read(takt: &Takt, name: &str) -> String {
    std::fs::read_to_string(takt.database.folder().join(name)).unwrap()
}

fn asterisk(src: &str, dst: &str, disposition: &str) -> String {
    let at = "2026-03-02 10:15:00";
    format!(",{src},{dst},out,,A/1,B/1,Dial,,{at},{at},{at},70,61,{disposition},BILLING\n")
}

testing::on_both! {
    async fn a_file_imported_again_charges_nothing_again(database) {
        let takt = with_lines(Takt::on(database));
        takt.write("usage.csv", format!("{HEADER}{}", call("c1", "06761000001")));
        assert_eq!(
            takt.ok(&["import", "usage", "usage.csv"]),
            "1 rated, 0 duplicate, 0 held, 0 rejected\n\
             calls: 1 (61 seconds), messages: 0, data: 0 bytes, charged: 0.1800 €\n"
        );
        let json = r#"{"id":"c1","line":"+436761000001","start":"2026-03-02T09:15:00Z","kind":"call","peer":"+436641234567","quantity":61}"#;
        let again = takt.run_on(&["import", "usage", "usage.csv", "-"], json.as_bytes());
        assert_eq!((again.status, &*again.out), (0, "0 rated, 2 duplicate, 0 held, 0 rejected\n"));
        assert_eq!(takt.ok(&["import", "lines", "lines.csv"]), "0 imported, 2 duplicate, 0 rejected\n");
        assert_eq!(credit(&takt, "06761000001"), "9.8200");
        takt.ok(&["audit"]);
    }

    async fn a_dry_run_of_lines_stores_nothing(database) {
        let takt = with_lines(Takt::on(database));
        takt.write("more.csv", format!("{LINES}06761000003,prepaid-base,,\n06761000004,gold,,\n"));
        let ran = takt.run(&["import", "lines", "more.csv", "--dry-run"]);
        assert_eq!(ran.out, "dry run, nothing stored: 1 imported, 2 duplicate, 1 rejected\n");
        assert!(ran.err.starts_with("more.csv: line 5: rejected: there is no tariff \"gold\""), "{ran:?}");
        assert_eq!(takt.run(&["show", "06761000003"]).status, 2);
    }
}

#[test]
fn bad_rows_are_named_and_can_be_mended_and_sent_again() {
    let takt = with_lines(Takt::on_sqlite());
    let rows = [
        call("=c1", "06761000009"),
        call("c2", "06761000001"),
        call("c3", "4.37E+11"),
        call("c4", "06761000001").replace("06641234567", "0900123456"),
    ];
    takt.write("usage.csv", format!("{HEADER}{}", rows.concat()));
    let ran = takt.run(&["import", "usage", "usage.csv", "--rejects", "bad.csv"]);
    assert!(ran.status == 1 && ran.out.starts_with("1 rated, 0 duplicate, 1 held, 2 rejected\n"));
    let expected = [
        "usage.csv: line 2: rejected: there is no line +436761000009",
        "usage.csv: line 4: rejected: line: \"4.37E+11\" was shortened by a spreadsheet",
        "usage.csv: line 5: held: ",
        "rejected rows were written to bad.csv",
    ];
    assert_eq!(ran.err.lines().count(), expected.len(), "{ran:?}");
    assert!(ran.err.lines().zip(expected).all(|(line, start)| line.starts_with(start)), "{ran:?}");

    let mend = |text: String| {
        text.replace("06761000009", "06761000002").replace("4.37E+11", "06761000002")
    };
    takt.write("bad.csv", mend(read(&takt, "bad.csv")));
    assert!(takt.ok(&["import", "usage", "bad.csv"]).starts_with("2 rated, 0 duplicate"));
    takt.write("usage.csv", mend(read(&takt, "usage.csv")));
    assert!(takt.ok(&["import", "usage", "usage.csv"]).starts_with("0 rated, 4 duplicate"));
    assert_eq!(credit(&takt, "06761000002"), "9.6400");
}

#[test]
fn rejects_never_overwrite_an_input_nor_mix_formats() {
    let takt = Takt::on_sqlite();
    let usage = format!("{HEADER}{}", call("c1", "06761000009"));
    takt.write("usage.csv", &usage);
    assert_eq!(takt.run(&["import", "usage", "usage.csv", "--rejects", "./usage.csv"]).status, 2);
    assert_eq!(read(&takt, "usage.csv"), usage);

    takt.write("Master.csv", asterisk("06761000009", "144", "ANSWERED"));
    takt.run(&["import", "usage", "usage.csv", "Master.csv", "--rejects", "bad.csv"]);
    assert!(read(&takt, "bad.csv").contains("c1") && read(&takt, "bad.2.csv").contains("ANSWERED"));
}

#[test]
fn a_dry_run_counts_as_the_import_will_even_across_files() {
    let takt = with_lines(Takt::on_sqlite());
    let (first, second) = (call("c1", "06761000001"), call("c2", "06761000001"));
    takt.write("a.csv", format!("{HEADER}{first}{second}"));
    takt.write("b.csv", format!("{HEADER}{first}{}", second.replace(",61", ",62")));
    let counts = "2 rated, 1 duplicate, 0 held, 1 rejected\n";
    let dry = takt.run(&["import", "usage", "a.csv", "b.csv", "--dry-run"]);
    assert!(dry.out.starts_with(&format!("dry run, nothing stored: {counts}")), "{dry:?}");
    assert_eq!(credit(&takt, "06761000001"), "10.0000");
    let real = takt.run(&["import", "usage", "a.csv", "b.csv"]);
    assert!(real.out.starts_with(counts), "{real:?}");
    assert_eq!((real.status, real.err), (dry.status, dry.err));
}

#[test]
fn a_switchs_call_is_charged_to_the_caller_if_the_caller_is_ours() {
    let takt = with_lines(Takt::on_sqlite());
    let calls = [
        asterisk("06761000001", "06761000002", "ANSWERED"),
        asterisk("06641234567", "06761000002", "ANSWERED"),
        asterisk("06761000002", "06641234567", "BUSY"),
        asterisk("06641234567", "06647654321", "ANSWERED"),
    ];
    takt.write("Master.csv", calls.concat());
    let ran = takt.run(&["import", "usage", "Master.csv"]);
    assert!(ran.out.starts_with("2 rated, 0 duplicate, 0 held, 1 rejected, 1 unanswered\n"));
    assert!(
        ran.err.ends_with("line 4: rejected: there is no line +436641234567 or +436647654321\n")
    );

    let shifted = takt.run(&["import", "usage", "Master.csv", "--time-zone", "utc"]);
    assert!(shifted.out.starts_with("0 rated, 0 duplicate, 0 held, 3 rejected"), "{shifted:?}");
    assert_eq!(credit(&takt, "06761000001"), "9.8200");
    assert_eq!(credit(&takt, "06761000002"), "10.0000");
}

#[test]
fn each_source_has_ids_of_its_own() {
    let takt = with_lines(Takt::on_sqlite());
    takt.write("usage.csv", format!("{HEADER}{}", call("1", "06761000001")));
    for source in ["east", "west"] {
        assert!(
            takt.ok(&["import", "usage", "usage.csv", "--source", source]).starts_with("1 rated")
        );
    }
}

#[test]
fn a_faulty_file_ends_with_status_2_but_does_not_keep_the_next_out() {
    let takt = with_lines(Takt::on_sqlite());
    takt.write("usage.csv", format!("{HEADER}{}", call("c1", "06761000001")));
    let ran = takt.run(&["import", "usage", "absent.csv", "lines.csv", "usage.csv"]);
    assert!(ran.status == 2 && ran.out.starts_with("1 rated"), "{ran:?}");
    assert!(ran.err.starts_with("absent.csv: cannot open the file"), "{ran:?}");
    assert!(ran.err.contains("lines.csv: line 1: the header has no column id"), "{ran:?}");
}

#[test]
fn no_row_is_lost_between_batches() {
    let takt = with_lines(Takt::on_sqlite());
    let rows: String =
        (0..4_001).map(|n| call(&format!("c{}", n % 4_000), "06761000001")).collect();
    takt.write("usage.csv", format!("{HEADER}{rows}"));
    assert!(takt.ok(&["import", "usage", "usage.csv"]).starts_with("4000 rated, 1 duplicate"));
    assert_eq!(credit(&takt, "06761000001"), "-710.0000");
}

#[test]
fn a_line_that_is_there_is_not_changed() {
    let takt = with_lines(Takt::on_sqlite());
    let ran = takt.run_on(&["import", "lines", "-"], LINES.replace("10,Ben", "99,Ben").as_bytes());
    assert_eq!((ran.status, &*ran.out), (1, "0 imported, 1 duplicate, 1 rejected\n"));
    assert!(ran.err.starts_with("standard input: line 3: rejected: the line +436761000002"));
    assert_eq!(credit(&takt, "06761000002"), "10.0000");
}

#[test]
fn of_two_lines_records_with_one_id_the_first_in_the_file_counts() {
    let takt = Takt::on_sqlite();
    takt.write("lines.csv", "number,tariff\n06761234001,prepaid-base\n06761234002,prepaid-base\n");
    takt.ok(&["import", "lines", "lines.csv"]);
    let row = |id, line| format!("{id},0676123400{line},2026-10-01T10:00:00Z,sms,06641234567,1\n");
    let rows = [row("a", 2), row("a", 1), row("b", 1), row("b", 2)].concat();
    takt.write("usage.csv", format!("id,line,start,kind,peer,quantity\n{rows}"));
    let ran = takt.run(&["import", "usage", "usage.csv"]);
    let rejected: Vec<_> = ran.err.lines().filter_map(|line| line.split(':').nth(1)).collect();
    assert_eq!(rejected, [" line 3", " line 5"], "{ran:?}");
}

/// More than is kept in memory. Every thousandth row has a fault, of three kinds in turn.
fn long_mixed_file() -> String {
    let row = |n: u32| match (n % 1000, n / 1000 % 3) {
        (0, 0) => call(&format!("c{n}"), "06761000009"),
        (0, 1) => call(&format!("c{n}"), "nobody"),
        (0, 2) => call("c1", "06761000001").replace(",61", ",62"),
        _ => call(&format!("c{n}"), &format!("0676100000{}", 1 + n % 2)),
    };
    let padded = (0..6_000).map(|n| row(n).replace('\n', &format!(",{:400}\n", "note")));
    HEADER.replace('\n', ",remark\n") + &String::from_iter(padded)
}

#[test]
fn faults_of_a_long_mixed_file_are_told_in_its_order() {
    let takt = with_lines(Takt::on_sqlite());
    takt.write("usage.csv", long_mixed_file());
    let ran = takt.run(&["import", "usage", "usage.csv", "--rejects", "bad.csv"]);
    assert!(ran.out.starts_with("5994 rated, 0 duplicate, 0 held, 6 rejected"), "{ran:?}");
    let told = ran.err.lines().filter_map(|line| line.split(": ").nth(1)?.strip_prefix("line "));
    assert_eq!(Vec::from_iter(told), ["2", "1002", "2002", "3002", "4002", "5002"]);
    let rejects = read(&takt, "bad.csv");
    let ids = rejects.lines().skip(1).filter_map(|row| row.rsplit(',').nth(6));
    assert_eq!(Vec::from_iter(ids), ["c0", "c1000", "c1", "c3000", "c4000", "c1"]);
    assert_eq!(credit(&takt, "06761000002"), "-530.0000");
}

#[test]
fn a_long_file_says_when_it_has_no_room_to_be_sorted() {
    let takt = with_lines(Takt::on_sqlite());
    takt.write("usage.csv", long_mixed_file());
    let mut import = takt.command(&["import", "usage", "usage.csv"]);
    let output = import.env("TMPDIR", "missing").output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(
        String::from_utf8_lossy(&output.stderr).contains("cannot keep rows in missing; set TMPDIR")
    );
    assert_eq!(credit(&takt, "06761000002"), "10.0000");
}
