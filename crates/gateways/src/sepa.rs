//! SEPA credit transfers, as the pain.001.001.09 file that a bank takes.

use std::io;

use charging::{Money, Timestamp, calendar};
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

const NAMESPACE: &str = "urn:iso:std:iso:20022:tech:xsd:pain.001.001.09";
const LONGEST_ID: usize = 35;
const LONGEST_NAME: usize = 70;
const LONGEST_REMITTANCE: usize = 140;

/// Whose account pays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Debtor {
    pub name: String,
    pub iban: String,
    pub bic: Option<String>,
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

/// The same arguments give the same file, so a bank that has had it knows it by its `id`.
pub fn pain_001(
    id: &str,
    created: Timestamp,
    debtor: &Debtor,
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
        text(xml, "Dbtr/Nm", &name)?;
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
