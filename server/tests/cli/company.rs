use crate::takt::Takt;

#[test]
fn only_a_companys_line_can_be_made_its_manager() {
    let takt = Takt::on_sqlite();
    let lines = "number,tariff,company\n06761234001,business-small-vpn,Joinery\n06761234002,prepaid-base,\n";
    takt.write("lines.csv", lines);
    takt.ok(&["import", "lines", "lines.csv"]);
    assert_eq!(takt.ok(&["company", "manager", "06761234001"]), "+436761234001 manages Joinery.\n");
    assert!(
        takt.ok(&["company", "manager", "06761234001", "--revoke"]).contains("does not manage")
    );
    let refused = takt.run(&["company", "manager", "06761234002"]);
    assert_eq!((refused.status, &*refused.err), (2, "takt: +436761234002 belongs to no company\n"));
}
