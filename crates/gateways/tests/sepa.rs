use charging::{Money, Timestamp};
use gateways::sepa::{Address, Debtor, Error, Transfer, pain_001};

/// Without its indentation.
fn file(payees: &[(&str, i64)]) -> Result<String, Error> {
    let debtor =
        Debtor { name: "Mobil & Söhne".into(), iban: "AT611904300234573201".into(), bic: None };
    let transfers = payees.iter().enumerate().map(|(index, &(name, units))| Transfer {
        id: format!("case-{index}"),
        name: name.into(),
        iban: "DE89370400440532013000".into(),
        amount: Money::from_units(units),
        remittance: "Credit".into(),
    });
    let created: Timestamp = "2026-12-31T23:30:00Z".parse().expect("a time");
    let xml = pain_001("FILE-1", created, &debtor, &Vec::from_iter(transfers))?;
    Ok(xml.lines().map(str::trim).collect())
}

#[test]
fn the_totals_are_those_of_the_transfers_and_the_date_is_viennas() -> Result<(), Error> {
    let xml = file(&[("A", 123_400), ("B", 100)])?;
    assert_eq!(xml.matches("<NbOfTxs>2</NbOfTxs><CtrlSum>12.35</CtrlSum>").count(), 2);
    for part in [
        "<ReqdExctnDt><Dt>2027-01-01</Dt></ReqdExctnDt><Dbtr><Nm>Mobil + Soehne</Nm></Dbtr>",
        "<DbtrAgt><FinInstnId><Othr><Id>NOTPROVIDED</Id>",
        "<EndToEndId>case-1</EndToEndId></PmtId><Amt><InstdAmt Ccy=\"EUR\">0.01</InstdAmt></Amt>\
         <Cdtr><Nm>B</Nm></Cdtr><CdtrAcct><Id><IBAN>DE89370400440532013000</IBAN>",
    ] {
        assert!(xml.contains(part), "{xml}");
    }
    Ok(())
}

#[test]
fn names_are_written_as_every_bank_takes_them() -> Result<(), Error> {
    for (name, written) in [
        ("Đorđević Şahin-Weiß", "Dordevic Sahin-Weiss"),
        ("Иван", "Ivan"),
        ("<b>A\nB", "b A B"),
        ("<>", "?"),
        (&"x".repeat(80), &"x".repeat(70)),
    ] {
        assert!(file(&[(name, 100)])?.contains(&format!("<Cdtr><Nm>{written}</Nm>")), "{name}");
    }
    Ok(())
}

#[test]
fn an_amount_is_never_rounded() {
    for units in [0, -100, 150] {
        assert!(matches!(file(&[("A", units)]), Err(Error::Amount(_))));
    }
}

#[test]
fn an_address_needs_a_street_and_then_an_austrian_postcode_with_its_town() {
    let plain = Address::read("Beispielgasse 1\n1010 Wien");
    assert!(plain.is_some());
    assert_eq!(Address::read(" Beispielgasse 1, A-1010 Wien, Österreich\n"), plain);
    for text in
        ["", "1010 Wien", "Beispielgasse 1", "Weg 1\n10115 Berlin", "Weg 1\n8001 Zürich\nSchweiz"]
    {
        assert_eq!(Address::read(text), None, "{text}");
    }
}
