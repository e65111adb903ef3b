use crate::takt::Takt;

fn edited(takt: &Takt, file: &str, edit: impl Fn(String) -> String) {
    let path = takt.database.folder().join("own").join(file);
    std::fs::write(&path, edit(std::fs::read_to_string(&path).unwrap())).unwrap();
}

#[test]
fn the_built_in_catalogue_has_warnings_but_no_fault() {
    let takt = Takt::on_sqlite();
    let out = takt.ok(&["catalogue", "check"]);
    assert!(
        out.contains(
            "warning: tariffs.toml: prepaid-base.zone-1.surcharge.call-out: 0.0264 is above"
        ),
        "{out}"
    );
    assert!(!takt.database.folder().join("takt.db").exists());
}

#[test]
fn a_fault_is_named_and_stops_every_other_command() {
    let takt = Takt::on_sqlite();
    takt.ok(&["catalogue", "export", "own"]);
    assert_eq!(takt.run(&["catalogue", "export", "own"]).status, 2);
    edited(&takt, "products.toml", |text| text.replacen("days = 28", "dayz = 28", 1));

    let check = takt.run(&["catalogue", "check", "--catalogue", "own"]);
    assert!(
        check.status == 1
            && check.out.contains("products.toml: line 6, column 1: unknown field `dayz`"),
        "{check:?}"
    );
    assert_eq!(takt.run(&["audit", "--catalogue", "own"]).status, 2);
}

#[test]
fn a_product_that_lines_still_use_may_not_go_missing() {
    let takt = Takt::on_sqlite();
    takt.write("lines.csv", "number,tariff,package\n06761000001,prepaid-base,plus\n");
    takt.ok(&["import", "lines", "lines.csv"]);
    takt.ok(&["catalogue", "export", "own"]);
    edited(&takt, "products.toml", |text| text.replace("package.plus", "package.more"));

    let check = takt.run(&["catalogue", "check", "--catalogue", "own"]);
    assert!(
        check.status == 1 && check.out.contains("plus: it is missing, and 1 lines still use it"),
        "{check:?}"
    );
    assert_eq!(takt.run(&["serve", "--catalogue", "own", "--listen", "127.0.0.1:0"]).status, 2);
}

testing::on_both! {
    async fn an_edit_to_a_price_that_was_charged_is_reported_until_it_is_accepted(database) {
        let takt = Takt::on(database);
        takt.write("lines.csv", "number,tariff,credit\n06761000001,prepaid-base,5\n");
        takt.ok(&["import", "lines", "lines.csv"]);
        let now = accounts::Clock::system().now().to_rfc3339();
        let import_call = |id: &str| {
            takt.write("usage.csv", format!("id,line,start,kind,peer,quantity\n{id},06761000001,{now},call,06641234567,60\n"));
            takt.ok(&["import", "usage", "usage.csv", "--catalogue", "own"]);
        };
        takt.ok(&["catalogue", "export", "own"]);
        import_call("before");
        edited(&takt, "tariffs.toml", |text| text.replacen(r#"ordinary = "0.09""#, r#"ordinary = "0.19""#, 1));
        import_call("after");

        let edit = "prepaid-base.calls.ordinary has changed for days that were already charged: it was 0.0900 and is 0.1900";
        let audit = takt.run(&["audit", "--catalogue", "own"]);
        assert!(audit.status == 1 && audit.out.contains(edit) && audit.out.ends_with(": 1 finding\n"), "{audit:?}");
        assert!(takt.serve(&["--catalogue", "own"], &[]).log().contains(edit));
        assert!(takt.ok(&["catalogue", "check", "--catalogue", "own"]).contains(edit));

        assert!(takt.ok(&["catalogue", "accept", "--catalogue", "own"]).ends_with("1 edits accepted\n"));
        takt.ok(&["audit", "--catalogue", "own"]);
        assert_eq!(takt.run(&["audit"]).status, 1);
    }
}
