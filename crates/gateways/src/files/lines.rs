//! Line files: the customers that Takt takes over from another system.

use std::fmt;
use std::io::Read;

use charging::{Id, LineNumber, Opening};
use words::Language;

use super::columns::{Column, Field};
use super::object::{DECIMAL_MARK, JsonObject};
use super::table::Table;
use super::text::Text;
use super::values::{figures, is_digits, keyword, telephone, time, verbatim, words};
use super::{FileError, Layout, Options, Reader, Row, RowError, ValueError};

const PUK_DIGITS: usize = 8;

const COLUMNS: [Column; 16] = [
    Column::required(
        "number",
        &["line", "msisdn", "phonenumber", "nummer", "rufnummer", "telefonnummer", "handynummer"],
    ),
    Column::required("tariff", &["tarif"]),
    Column::optional("name", &["customername", "fullname", "kundenname", "kunde"]),
    Column::optional("email", &["mail", "emailaddress", "emailadresse"]),
    Column::optional("language", &["sprache"]),
    Column::optional("company", &["firma", "unternehmen"]),
    Column::optional("company_address", &["firmenadresse", "firmenanschrift"]),
    Column::optional("vat_id", &["vatnumber", "uidnummer", "uidnr", "ustid", "ustidnr"]),
    Column::optional(
        "activated",
        &["activation", "aktiviert", "aktiviertam", "aktivierung", "aktivierungsdatum"],
    ),
    Column::optional("credit", &["balance", "guthaben"]),
    Column::optional("package", &["paket"]),
    Column::optional(
        "period_start",
        &["periodenbeginn", "periodenstart", "paketbeginn", "paketstart", "laufzeitbeginn"],
    ),
    Column::optional("registered", &["registriert"]),
    Column::optional("tie", &["inlandsbezug", "oesterreichbezug", "naheverhaeltnis"]),
    Column::optional("puk", &[]),
    Column::optional("password", &["passwort", "kennwort"]),
];

#[derive(Clone, PartialEq, Eq)]
pub struct LineRow {
    pub number: LineNumber,
    pub opening: Opening,
    pub name: Option<String>,
    pub email: Option<String>,
    pub language: Option<Language>,
    pub company: Option<String>,
    /// With `\n` between its lines.
    pub company_address: Option<String>,
    pub vat_id: Option<String>,
    pub puk: Option<String>,
    /// A first password, in clear.
    pub password: Option<String>,
}

/// Leaves out the secrets and what is personal.
impl fmt::Debug for LineRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LineRow")
            .field("number", &self.number.masked())
            .field("opening", &self.opening)
            .finish_non_exhaustive()
    }
}

/// Reads as far as the header. The rows follow one by one.
pub fn read<'a>(
    input: impl Read + Send + 'a,
    options: &Options,
) -> Result<LineReader<'a>, FileError> {
    let mut text = Text::open(input, options.encoding)?;
    match Table::find(&mut text, &COLUMNS) {
        Ok(table) => Ok(LineReader { text, table, options: *options }),
        Err(error) => Err(text.refusal(error)),
    }
}

/// Reads a line as from a file, but refuses unknown keys.
pub fn from_json(object: &JsonObject, options: &Options) -> Result<LineRow, RowError> {
    row(object.known_fields(&COLUMNS)?, options, DECIMAL_MARK)
}

#[derive(Debug)]
pub struct LineReader<'a> {
    text: Text<'a>,
    table: Table<{ COLUMNS.len() }>,
    options: Options,
}

impl Reader<LineRow> for LineReader<'_> {
    fn layout(&self) -> Layout {
        self.table.layout()
    }

    fn ignored_columns(&self) -> &[String] {
        self.table.ignored_columns()
    }
}

impl Iterator for LineReader<'_> {
    type Item = Result<Row<LineRow>, FileError>;

    fn next(&mut self) -> Option<Self::Item> {
        let mark = figures::usual_mark(self.table.separator);
        self.table.next(&mut self.text, |fields| row(fields, &self.options, mark)).transpose()
    }
}

fn row(
    fields: [Field<'_>; COLUMNS.len()],
    options: &Options,
    decimal_mark: Option<char>,
) -> Result<LineRow, RowError> {
    let [number, tariff, name, email, language, company, company_address, vat_id, rest @ ..] =
        fields;
    let [activated, credit, package, period_start, registered, tie, puk, password] = rest;
    let of_company = [company_address, vat_id].into_iter().find(|field| !field.text.is_empty());
    if let Some(field) = of_company.filter(|_| company.text.is_empty()) {
        return Err(RowError::NoCompany(field.column));
    }
    let day = |text: &str| time::day_or_instant(text, options);
    Ok(LineRow {
        number: number.required(telephone::line)?,
        opening: Opening {
            tariff: tariff.required(catalogue_id)?,
            registered: registered.optional(yes_or_no)?.unwrap_or(true),
            tie: tie.optional(yes_or_no)?.unwrap_or(true),
            taken_over: true,
            activated: activated.optional(day)?,
            credit: credit
                .optional(|text| figures::amount(text, decimal_mark))?
                .unwrap_or_default(),
            package: package.optional(catalogue_id)?,
            period_start: period_start.optional(day)?,
        },
        name: name.optional(words)?,
        email: email.optional(mail_address)?,
        language: language.optional(language_code)?,
        company: company.optional(words)?,
        company_address: company_address.optional(postal_address)?,
        vat_id: vat_id.optional(|text| Ok(words(text)?.replace(' ', "").to_uppercase()))?,
        puk: puk.optional(puk_digits)?,
        password: password.optional(|text| verbatim(text).map(|_| text.to_owned()))?,
    })
}

/// `KLAX Unlimited` is `klax-unlimited`.
fn catalogue_id(text: &str) -> Result<Id, ValueError> {
    Ok(words(text)?.to_lowercase().replace(' ', "-").into())
}

fn yes_or_no(text: &str) -> Result<bool, ValueError> {
    let choices: [(_, &[_]); 2] = [
        (true, &["yes", "y", "true", "1", "ja", "j", "wahr"]),
        (false, &["no", "n", "false", "0", "nein", "falsch"]),
    ];
    keyword(text.strip_suffix(".0").unwrap_or(text), &choices, "yes or no")
}

fn language_code(text: &str) -> Result<Language, ValueError> {
    let choices: [(_, &[_]); 2] = [
        (Language::De, &["de", "deat", "dede", "dech", "deutsch", "german"]),
        (Language::En, &["en", "engb", "enus", "english", "englisch"]),
    ];
    keyword(text, &choices, "de or en")
}

fn mail_address(text: &str) -> Result<String, ValueError> {
    let address = verbatim(text)?;
    let is_plain = !address.contains(|c: char| c.is_whitespace() || ",;<>\"".contains(c));
    let fits = address.split_once('@').is_some_and(|(user, domain)| {
        let is_label = |label: &str| !label.is_empty() && !label.contains('@');
        !user.is_empty() && domain.contains('.') && domain.split('.').all(is_label)
    });
    if is_plain && fits { Ok(address) } else { Err(ValueError::not(text, "one mail address")) }
}

fn postal_address(text: &str) -> Result<String, ValueError> {
    let lines = text.lines().filter(|line| !line.trim().is_empty()).map(words);
    Ok(lines.collect::<Result<Vec<_>, _>>()?.join("\n"))
}

fn puk_digits(text: &str) -> Result<String, ValueError> {
    let digits = text.trim_start_matches('\'').replace(' ', "");
    let expected = "eight digits; a spreadsheet drops leading zeros unless the column is text";
    let fits = digits.len() == PUK_DIGITS && is_digits(&digits);
    if fits { Ok(digits) } else { Err(ValueError::SecretNot(expected)) }
}
