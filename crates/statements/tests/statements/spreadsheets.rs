use charging::Money;
use charging::statement::Statement;
use words::Language;

use crate::sample::{History, Outcome, assert_says, setting};

fn text(statement: &Statement, language: Language) -> Outcome<String> {
    Ok(String::from_utf8(statements::csv(statement, &setting(language))?)?)
}

/// The reader refuses rows of unequal length.
fn column(statement: &Statement, title: &str) -> Outcome<Vec<String>> {
    let text = text(statement, Language::En)?;
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let index = reader.headers()?.iter().position(|it| it == title).ok_or("no such column")?;
    let mut cells = Vec::new();
    for record in reader.records() {
        cells.push(record?[index].to_owned());
    }
    cells.retain(|cell| !cell.is_empty());
    Ok(cells)
}

#[test]
fn german_is_what_an_austrian_excel_expects() -> Outcome {
    let text = text(&History::prepaid()?.statement, Language::De)?;
    assert!(text.starts_with("\u{feff}Datum;Uhrzeit;Position;"));
    assert_eq!(text.matches('\n').count(), text.matches("\r\n").count());
    assert_says(
        &text,
        &[
            "\n01.12.2026;00:00:00;Guthaben zu Beginn;;;;;;;;;;;;;brutto;0,0000;\r",
            "\n01.12.2026;10:01:01;Aufladung;;;;;;;;;;;;40,0000;brutto;;\r",
            ";10:03:03;Anruf;Österreich;;'+442079460xxx;Großbritannien;61;120;0;s;;;;-0,4560;brutto;;\r",
            ";Italien;;;52428800;52428800;52428800;B;01.12.2026 10:40:10;10485760;41943040;0,0000;",
            "binnen 3 Monaten beeinspruchen",
            "Beispiel Mobil, Musterweg 1, 1010 Wien, service@example.org",
        ],
    );
    Ok(())
}

#[test]
fn the_amounts_add_up_to_the_change_in_credit() -> Outcome {
    let statement = History::prepaid()?.statement;
    let amounts = column(&statement, "Amount (EUR)")?;
    let sum: Money = amounts.iter().map(|amount| amount.parse::<Money>()).sum::<Result<_, _>>()?;
    // 40 − 29.90 − 0.456 − 0.50 − 0.36 − 0.22
    assert_eq!(sum.to_string(), "8.5640");
    assert_eq!(column(&statement, "Credit (EUR)")?, ["0.0000", "8.5640"]);
    Ok(())
}

#[test]
fn only_premium_numbers_stand_in_full_and_free_ones_nowhere() -> Outcome {
    assert_eq!(
        column(&History::prepaid()?.statement, "Number")?,
        ["'+442079460xxx", "'+436641234xxx", "'+4390105123456", "'+436641234xxx", "'+12025550xxx"]
    );
    Ok(())
}

#[test]
fn a_contract_has_net_rows_and_no_credit() -> Outcome {
    let statement = History::business()?.statement;
    assert_eq!(column(&statement, "Basis")?, ["net"; 6]);
    assert_eq!(column(&statement, "Credit (EUR)")?, [""; 0]);
    Ok(())
}

#[test]
fn a_name_stays_text() -> Outcome {
    let mut statement = History::new("prepaid-base")?.statement;
    for (name, cell) in [
        ("=1+1", "'=1+1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("-2", "'-2"),
        ("007", "'007"),
        ("\t=1+1", "' =1+1"),
        ("Ann;=1+1", "Ann;'=1+1"),
        ("Ann\r\n\"Bo\", Co", "Ann  \"Bo\", Co"),
        ("Şahin-Öz", "Şahin-Öz"),
    ] {
        statement.holder = Some(name.into());
        assert_eq!(column(&statement, "Remark")?[0], cell);
    }
    Ok(())
}
