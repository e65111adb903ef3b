use crate::takt::Takt;

#[test]
fn an_accounts_secrets_are_printed_once_and_replaced_only_on_request() {
    let takt = Takt::on_sqlite();
    let added = takt.ok(&["staff", "add", "eva@desk"]);
    let (_, secret) = added.split_once("otpauth://totp/Takt:eva%40desk?secret=").unwrap();
    assert_eq!(secret.strip_suffix("&issuer=Takt\n").unwrap().len(), 32);
    assert_eq!(takt.ok(&["staff", "list"]), "eva@desk\n");

    let again = takt.run(&["staff", "add", "eva@desk"]);
    assert_eq!(again.err, "takt: eva@desk exists; --reset gives it new secrets\n");
    assert!(!takt.ok(&["staff", "add", "eva@desk", "--reset"]).contains(secret));

    takt.ok(&["staff", "remove", "eva@desk"]);
    assert_eq!(takt.ok(&["staff", "list"]), "eva@desk (removed)\n");
    assert_eq!(takt.run(&["staff", "remove", "nobody"]).status, 2);
    assert!(takt.run(&["staff", "add", "Eva B"]).err.contains("small letters"));
}
