//! SEPA credit transfers, as the pain.001.001.09 file that a bank takes.

use std::io;

use charging::{Money, Timestamp, calendar};
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

const NAMESPACE: &str = "urn:iso:std:iso:20022:tech:xsd:pain.001.001.09";
const LONGEST_ID: usize = 35;
const LONGEST_NAME: usize = 70;
const LONGEST_REMITTANCE: usize = 140;
const LONGEST_TOWN: usize = 35;
const LONGEST_ADDRESS_LINE: usize = 70;
const MOST_ADDRESS_LINES: usize = 2;
/// As IBANs begin. The other SEPA countries are outside the European Economic Area.
const EEA: [&str; 30] = [
    "AT", "BE", "BG", "CY", "CZ", "DE", "DK", "EE", "ES", "FI", "FR", "GR", "HR", "HU", "IE", "IS",
    "IT", "LI", "LT", "LU", "LV", "MT", "NL", "NO", "PL", "PT", "RO", "SE", "SI", "SK",
];

/// Whose account pays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Debtor {
    pub name: String,
    pub iban: String,
    pub bic: Option<String>,
}

impl Debtor {
    /// The SEPA rulebook asks for the payer's address when either bank is outside the EEA.
    pub fn needs_address_for(&self, iban: &str) -> bool {
        let in_eea = |iban: &str| EEA.iter().any(|country| iban.starts_with(country));
        !(in_eea(&self.iban) && in_eea(iban))
    }
}

/// An Austrian address, with the town apart from the street, as banks want it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address {
    lines: Vec<String>,
    postcode: String,
    town: String,
}

impl Address {
    /// From lines, or parts between commas: the street, then postcode and town, as in `1010 Wien`,
    /// and perhaps the country.
    pub fn read(text: &str) -> Option<Self> {
        let parts = text.split(['\n', ',']).map(str::trim).filter(|part| !part.is_empty());
        let mut parts = Vec::from_iter(parts);
        parts.pop_if(|last| ["österreich", "austria"].contains(&&*last.to_lowercase()));
        let (postcode, town) = parts.pop()?.split_once(' ')?;
        let postcode = postcode.trim_start_matches("AT-").trim_start_matches("A-");
        let is_postcode = postcode.len() == 4 && postcode.bytes().all(|c| c.is_ascii_digit());
        (is_postcode && !parts.is_empty()).then(|| Self {
            lines: parts.into_iter().map(Into::into).collect(),
            postcode: postcode.into(),
            town: town.into(),
        })
    }

    fn write(&self, xml: &mut Xml) -> io::Result<()> {
        text(xml, "PstCd", &self.postcode)?;
        text(xml, "TwnNm", &latin(&self.town, LONGEST_TOWN))?;
        text(xml, "Ctry", "AT")?;
        (self.lines.chunks(self.lines.len().div_ceil(MOST_ADDRESS_LINES))).try_for_each(|parts| {
            text(xml, "AdrLine", &latin(&parts.join(", "), LONGEST_ADDRESS_LINE))
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transfer {
    /// It travels to the payee, and comes back with a returned transfer.
    pub id: String,
    pub name: String,
    pub iban: String,
    pub amount: Money,
    /// What the payee reads on their statement.
    pub remittance: String,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the transfer {0} is not a positive amount of whole cents")]
    Amount(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

type Xml = Writer<Vec<u8>>;

/// A file with no address, which will do inside the EEA.
pub fn pain_001(
    id: &str,
    created: Timestamp,
    debtor: &Debtor,
    transfers: &[Transfer],
) -> Result<String, Error> {
    pain_001_from(id, created, (debtor, None), transfers)
}

/// The same arguments give the same file, so a bank that has had it knows it by its `id`.
pub fn pain_001_from(
    id: &str,
    created: Timestamp,
    (debtor, address): (&Debtor, Option<&Address>),
    transfers: &[Transfer],
) -> Result<String, Error> {
    let payable = |amount: Money| amount.is_positive() && amount == amount.floor_to_cent();
    if let Some(transfer) = transfers.iter().find(|transfer| !payable(transfer.amount)) {
        return Err(Error::Amount(transfer.id.clone()));
    }
    let totals = |xml: &mut Xml| {
        let sum: Money = transfers.iter().map(|transfer| transfer.amount).sum();
        text(xml, "NbOfTxs", &transfers.len().to_string())?;
        text(xml, "CtrlSum", &sum.to_cents_string())
    };
    let (id, name) = (latin(id, LONGEST_ID), latin(&debtor.name, LONGEST_NAME));
    let header = |xml: &mut Xml| {
        text(xml, "MsgId", &id)?;
        text(xml, "CreDtTm", &calendar::rfc3339(created))?;
        totals(xml)?;
        text(xml, "InitgPty/Nm", &name)
    };
    let payment = |xml: &mut Xml| {
        text(xml, "PmtInfId", &id)?;
        text(xml, "PmtMtd", "TRF")?;
        totals(xml)?;
        text(xml, "PmtTpInf/SvcLvl/Cd", "SEPA")?;
        text(xml, "ReqdExctnDt/Dt", &calendar::date_of(created).to_string())?;
        element(xml, "Dbtr", |xml| {
            text(xml, "Nm", &name)?;
            address.map_or(Ok(()), |address| element(xml, "PstlAdr", |xml| address.write(xml)))
        })?;
        text(xml, "DbtrAcct/Id/IBAN", &debtor.iban)?;
        match &debtor.bic {
            Some(bic) => text(xml, "DbtrAgt/FinInstnId/BICFI", bic)?,
            None => text(xml, "DbtrAgt/FinInstnId/Othr/Id", "NOTPROVIDED")?,
        }
        text(xml, "ChrgBr", "SLEV")?;
        transfers.iter().try_for_each(|each| element(xml, "CdtTrfTxInf", |xml| transfer(xml, each)))
    };

    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    xml.create_element("Document").with_attribute(("xmlns", NAMESPACE)).write_inner_content(
        |xml| {
            element(xml, "CstmrCdtTrfInitn", |xml| {
                element(xml, "GrpHdr", header)?;
                element(xml, "PmtInf", payment)
            })
        },
    )?;
    Ok(String::from_utf8(xml.into_inner()).map_err(io::Error::other)? + "\n")
}

fn transfer(xml: &mut Xml, transfer: &Transfer) -> io::Result<()> {
    text(xml, "PmtId/EndToEndId", &latin(&transfer.id, LONGEST_ID))?;
    element(xml, "Amt", |xml| {
        let amount = xml.create_element("InstdAmt").with_attribute(("Ccy", "EUR"));
        amount.write_text_content(BytesText::new(&transfer.amount.to_cents_string())).map(drop)
    })?;
    text(xml, "Cdtr/Nm", &latin(&transfer.name, LONGEST_NAME))?;
    text(xml, "CdtrAcct/Id/IBAN", &transfer.iban)?;
    text(xml, "RmtInf/Ustrd", &latin(&transfer.remittance, LONGEST_REMITTANCE))
}

fn element(
    xml: &mut Xml,
    name: &str,
    content: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    xml.create_element(name).write_inner_content(content).map(drop)
}

/// `path` names the elements around the text, the outermost first.
fn text(xml: &mut Xml, path: &str, value: &str) -> io::Result<()> {
    match path.split_once('/') {
        Some((outer, inner)) => element(xml, outer, |xml| text(xml, inner, value)),
        None => xml.create_element(path).write_text_content(BytesText::new(value)).map(drop),
    }
}

/// In the few characters that every SEPA bank must take, and never empty.
fn latin(text: &str, longest: usize) -> String {
    const SPELLED: [(char, &str); 7] =
        [('ä', "ae"), ('ö', "oe"), ('ü', "ue"), ('Ä', "Ae"), ('Ö', "Oe"), ('Ü', "Ue"), ('&', "+")];
    let spelled = SPELLED.iter().fold(text.to_owned(), |text, (own, by)| text.replace(*own, by));
    let allowed = |c: char| c.is_ascii_alphanumeric() || "/-?:().,'+".contains(c);
    let ascii = deunicode::deunicode(&spelled);
    let words: Vec<_> = ascii.split(|c| !allowed(c)).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "?".into() } else { words.join(" ").chars().take(longest).collect() }
}
