use charging::{FeeChange, IssuedInvoice, Party, Timestamp};
use words::Language;

use crate::sample::{History, Outcome, assert_says, pages, setting};

fn issued() -> Outcome<IssuedInvoice> {
    let party = |name: &str, address: &str, vat_id: &str| Party {
        name: name.into(),
        address: address.into(),
        vat_id: Some(vat_id.into()),
    };
    Ok(IssuedInvoice {
        number: 1042,
        line: "+436760000001".parse()?,
        seller: party("Beispiel Mobil GmbH", "Musterweg 1\n1010 Wien", "ATU00000001"),
        buyer: party("Đorđević & Şahin OG", "Probegasse 2\n8010 Graz", "ATU00000002"),
        iban: Some("AT611904300234573201".into()),
        due: "2027-01-15".parse()?,
        invoice: History::business()?.invoice()?,
    })
}

fn text(issued: &IssuedInvoice, paid: Option<Timestamp>, language: Language) -> Outcome<String> {
    Ok(pages(&statements::invoice_pdf(issued, paid, &setting(language))?)?.join(" "))
}

#[test]
fn an_invoice_has_all_that_the_vat_act_asks_for() -> Outcome {
    assert_says(
        &text(&issued()?, None, Language::De)?,
        &[
            "Rechnung 1042",
            "Beispiel Mobil GmbH Musterweg 1 1010 Wien UID-Nummer: ATU00000001",
            "Đorđević & Şahin OG Probegasse 2 8010 Graz UID-Nummer: ATU00000002",
            "Rechnungsdatum 01.01.2027",
            "Leistungszeitraum 01.12.2026 – 31.12.2026",
            "Grundentgelt Dezember 2026 1 20,9900",
            "SMS 3 1,0117",
            // 20.99 + 29.99 + 19.99 + 0.38 + 1.0117
            "Rundung −0,0017 Entgelt netto € 72,36 Umsatzsteuer 20 % € 14,47 Rechnungsbetrag € 86,83",
        ],
    );
    Ok(())
}

#[test]
fn only_an_open_invoice_asks_for_payment() -> Outcome {
    let issued = issued()?;
    let open = text(&issued, None, Language::En)?;
    assert_says(&open, &["Status Open", "€86.83 by 15 Jan 2027", "AT61 1904 3002 3457 3201"]);
    let paid = text(&issued, Some("2027-01-07T23:30:00Z".parse()?), Language::En)?;
    assert_says(&paid, &["Status Paid", "Paid on 8 Jan 2027"]);
    assert!(!paid.contains("transfer"));
    Ok(())
}

#[test]
fn credit_and_debt_from_prepaid_days_change_what_is_payable() -> Outcome {
    let mut issued = issued()?;
    for (credit, says) in [
        ("10", "Credit applied −€10.00 Amount payable €76.83"),
        ("-2", "Owed from prepaid use €2.00 Amount payable €88.83"),
        ("86.83", "There is nothing to transfer"),
    ] {
        issued.invoice.credit_applied = credit.parse()?;
        assert_says(&text(&issued, None, Language::En)?, &[says]);
    }
    (issued.invoice.total, issued.invoice.credit_applied) = ("-5".parse()?, "-5".parse()?);
    let carried = "Carried forward as credit €5.00 Amount payable €0.00";
    assert_says(&text(&issued, None, Language::En)?, &[carried]);
    Ok(())
}

#[test]
fn a_change_of_the_fee_is_announced_with_its_cause() -> Outcome {
    let mut issued = issued()?;
    issued.invoice.fee_changes.push(FeeChange {
        from: "2027-04".parse()?,
        old_fee: "20.99".parse()?,
        new_fee: "21.62".parse()?,
        old_index: "100.0".parse()?,
        new_index: "103.0".parse()?,
    });
    let says = ["Ab April 2027", "€ 21,62 statt € 20,99", "von 100,0 auf 103,0"];
    assert_says(&text(&issued, None, Language::De)?, &says);
    Ok(())
}
