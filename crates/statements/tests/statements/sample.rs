//! A line's history, made by the engine, and the means to read a PDF.

use std::process;
use std::sync::LazyLock;

use charging::statement::{Balances, Row, Statement};
use charging::{
    Catalogue, Command, Direction, Invoice, Kind, Line, Month, Opening, Record, Timestamp,
};
use chrono::TimeDelta;
use statements::{Issuer, Setting};
use words::Language;

pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

pub fn setting(language: Language) -> Setting<'static> {
    static CATALOGUE: LazyLock<Catalogue> =
        LazyLock::new(|| Catalogue::built_in().expect("the built-in catalogue is sound"));
    static ISSUER: LazyLock<Issuer> = LazyLock::new(|| Issuer {
        name: "Beispiel Mobil".into(),
        contact: "Musterweg 1, 1010 Wien\nservice@example.org".into(),
        accent: [0x0b, 0x6e, 0x69],
    });
    Setting { catalogue: &CATALOGUE, language, issuer: &ISSUER }
}

/// December 2026 on one line. Each step comes a minute and a second after the last.
pub struct History {
    line: Line,
    now: Timestamp,
    pub statement: Statement,
}

impl History {
    pub fn new(tariff: &str) -> Outcome<Self> {
        let now = "2026-12-01T10:00:00+01:00".parse()?;
        let (line, _) = Line::open(setting(Language::De).catalogue, &Opening::new(tariff), now)?;
        let statement = Statement {
            line: "+436760000001".parse()?,
            holder: Some("Milica Đorđević-Şahin".into()),
            tariff: tariff.into(),
            period: Month::of(now).period(),
            created: "2027-01-02T09:00:00+01:00".parse()?,
            credit: line
                .is_prepaid()
                .then(Default::default)
                .map(|zero| Balances { opening: zero, closing: zero }),
            rows: Vec::new(),
        };
        Ok(Self { line, now, statement })
    }

    pub fn prepaid() -> Outcome<Self> {
        let mut history = Self::new("prepaid-base")?;
        history.order(&Command::TopUp { amount: "40".parse()? })?;
        history.order(&Command::Book { product: "klax-unlimited".into() })?;
        history.travels()
    }

    pub fn business() -> Outcome<Self> {
        Self::new("business-small-vpn")?.travels()
    }

    fn travels(mut self) -> Outcome<Self> {
        self.uses(Kind::Call, "+442079460123", 61, "AT")?;
        self.uses(Kind::Call, "+436641234567", 3725, "AT")?;
        self.uses(Kind::Call, "144", 45, "AT")?;
        self.uses(Kind::Call, "0800123456", 45, "AT")?;
        self.uses(Kind::Sms, "090105123456", 1, "AT")?;
        self.uses(Kind::Sms, "+436641234567", 1, "AE")?;
        self.uses(Kind::Sms, "+12025550123", 1, "AT")?;
        self.uses(Kind::Data, "", 52_428_800, "IT")?;
        Ok(self)
    }

    fn order(&mut self, command: &Command) -> Outcome {
        self.now += TimeDelta::seconds(61);
        let mut transition = self.line.at(setting(Language::De).catalogue, self.now)?;
        transition.apply(command)?;
        let entries = transition.finish().entries.into_iter();
        self.statement.rows.extend(entries.filter_map(|entry| Row::of_entry(0, entry)));
        Ok(())
    }

    pub fn uses(&mut self, kind: Kind, peer: &str, quantity: u64, country: &str) -> Outcome {
        self.now += TimeDelta::seconds(61);
        let is_data = kind == Kind::Data;
        let record = Record {
            start: self.now,
            kind,
            direction: Direction::Out,
            peer: peer.parse().ok(),
            quantity,
            place: country.parse()?,
            price: None,
            end: is_data.then(|| self.now + TimeDelta::minutes(30)),
            bytes_sent: is_data.then_some(quantity / 5),
            bytes_received: is_data.then_some(quantity - quantity / 5),
        };
        let mut transition = self.line.at(setting(Language::De).catalogue, self.now)?;
        let rated = transition.rate(&record, false)?;
        transition.finish();
        self.statement.rows.extend(Row::of_usage(0, record, rated, None));
        if let Some(credit) = &mut self.statement.credit {
            credit.closing = self.line.credit().balance();
        }
        Ok(())
    }

    pub fn invoice(mut self) -> Outcome<Invoice> {
        let transition =
            self.line.at(setting(Language::De).catalogue, self.statement.period.end)?;
        Ok(transition.finish().invoices.pop().ok_or("the month ended with no invoice")?)
    }
}

/// What a tool of poppler-utils says of a PDF. It must have nothing to complain of.
pub fn poppler(tool: &str, options: &[&str], pdf: &[u8]) -> Outcome<String> {
    let file = tempfile::NamedTempFile::new()?;
    std::fs::write(&file, pdf)?;
    let mut command = process::Command::new(tool);
    command.args(options).arg(file.path()).args((tool == "pdftotext").then_some("-"));
    let output = command.output().map_err(|error| format!("{tool} of poppler-utils: {error}"))?;
    // Some versions of poppler say this of a flag that the PDF standard defines as a boolean.
    let mistaken = "Syntax Error: Suspects object is wrong type (boolean)\n";
    assert_eq!(String::from_utf8_lossy(&output.stderr).replace(mistaken, ""), "");
    Ok(String::from_utf8_lossy(&output.stdout).into())
}

/// Each page's text in the order it was set, with single spaces.
pub fn pages(pdf: &[u8]) -> Outcome<Vec<String>> {
    let text = poppler("pdftotext", &["-raw"], pdf)?;
    let words = |page: &str| page.split_whitespace().collect::<Vec<_>>().join(" ");
    Ok(text.split_terminator('\u{c}').map(words).collect())
}

#[track_caller]
pub fn assert_says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in {text:?}");
    }
}
