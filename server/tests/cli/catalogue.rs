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
