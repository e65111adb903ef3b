use charging::Kind;
use words::Language;

use crate::sample::{History, Outcome, assert_says, pages, poppler, setting};

#[test]
fn the_first_page_sums_up_and_says_where_to_dispute() -> Outcome {
    let pdf = statements::pdf(&History::prepaid()?.statement, &setting(Language::De))?;
    assert_says(
        &pages(&pdf)?[0],
        &[
            "Milica Đorđević-Şahin",
            "01.12.2026 – 31.12.2026",
            "Guthaben zu Beginn 0,0000 Aufladungen und Gutschriften 1 40,0000",
            "Anrufe 2 −0,4560 SMS 3 −1,0800 Daten 1 0,0000 Guthaben am Ende 8,5640",
            "binnen 3 Monaten",
            "service@example.org",
        ],
    );
    Ok(())
}

#[test]
fn a_row_has_its_time_zone_number_quantities_and_basis() -> Outcome {
    let pdf = statements::pdf(&History::business()?.statement, &setting(Language::En))?;
    assert_says(
        &pages(&pdf)?.join(" "),
        &[
            "1 Dec 2026 10:01:01 Call Austria +442079460xxx Great Britain 0:01:01 0:02:00 −0.3800 net",
            "10:08:08 – 10:38:08",
            "Zone 1 (EU) Italy sent 10 MB received 40 MB 50 MB 50 MB 0.0000 net",
            "Total, net −1.3917",
        ],
    );
    Ok(())
}

#[test]
fn it_is_a_tagged_a4_document_with_its_language_title_and_fonts() -> Outcome {
    let pdf = statements::pdf(&History::prepaid()?.statement, &setting(Language::De))?;
    let info = poppler("pdfinfo", &[], &pdf)?.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_says(&info, &["Title: Einzelentgeltnachweis · 0676 0000001", "Tagged: yes", "(A4)"]);
    assert_says(&poppler("pdfinfo", &["-meta"], &pdf)?, &["<pdfuaid:part>1", "de-AT"]);
    assert_says(&poppler("pdfinfo", &["-struct"], &pdf)?, &["H1", "H2", "THead", "TH", "TD"]);
    let fonts = poppler("pdffonts", &[], &pdf)?;
    assert_eq!(fonts.lines().count(), 4, "{fonts}");
    fonts.lines().skip(2).for_each(|font| assert_says(font, &["Inter", "yes yes yes"]));
    Ok(())
}

#[test]
fn every_page_has_the_header_and_its_number_and_no_row_is_lost() -> Outcome {
    let mut history = History::prepaid()?;
    for row in 0..100 {
        history.uses(Kind::Call, &format!("+43660{row:04}999"), 30 + row, "AT")?;
    }
    let pages = pages(&statements::pdf(&history.statement, &setting(Language::En))?)?;
    assert!(pages.len() >= 4);
    for (number, page) in (1..).zip(&pages) {
        let folio = format!("Page {number} of {}", pages.len());
        assert_says(page, &[&folio, "Start Item Zone Number Used Billed Amount (EUR)"]);
    }
    let text = pages.join(" ");
    for row in 0..100 {
        assert_eq!(text.matches(&format!("+43660{row:04}xxx")).count(), 1);
    }
    Ok(())
}

#[test]
fn any_name_prints() -> Outcome {
    let mut statement = History::new("prepaid-base")?.statement;
    for (name, printed) in [
        ("Παπαδόπουλος Шевченко", "Παπαδόπουλος Шевченко"),
        ("Nguyễn Łukasz Ștefan", "Nguyễn Łukasz Ștefan"),
        ("Li 李 😀\u{e000}", "Li □ □□"),
        ("A\0B\tC\u{202e}D\u{feff}\r", "A B CD"),
        ("S\u{327}ahin \u{301} (x) \\", "ahin"),
    ] {
        statement.holder = Some(name.into());
        let pdf = statements::pdf(&statement, &setting(Language::En))?;
        assert_says(&pages(&pdf)?[0], &[printed, "There are no items in this period."]);
    }
    Ok(())
}

#[test]
fn every_character_of_the_font_passes_validation() -> Outcome {
    let mut statement = History::new("prepaid-base")?.statement;
    statement.holder = Some(('\0'..='\u{52f}').chain('\u{1e00}'..='\u{2212}').collect());
    assert_says(&pages(&statements::pdf(&statement, &setting(Language::En))?)?[0], &["ABCDEF"]);
    Ok(())
}

#[test]
fn a_name_longer_than_a_page_is_wrapped_and_not_cut() -> Outcome {
    let mut statement = History::new("prepaid-base")?.statement;
    statement.holder = Some("Ж".repeat(2000));
    let pages = pages(&statements::pdf(&statement, &setting(Language::De))?)?;
    assert!(pages.len() > 1);
    assert_eq!(pages.concat().matches('Ж').count(), 2000);
    Ok(())
}
