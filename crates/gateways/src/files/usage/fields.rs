//! The fields of Takt's own usage record, which are the same in CSV and in JSON.

use charging::{Direction, Kind, Place, Provenance, Record};

use super::UsageRow;
use crate::files::columns::{Column, Field};
use crate::files::values::telephone::{self, Bare};
use crate::files::values::{figures, keyword, time, verbatim};
use crate::files::{MOST_ID_CHARS, Options, RowError, ValueError};

pub(super) const COLUMNS: [Column; 13] = [
    Column::required("id", &["recordid", "kennung", "datensatz", "datensatzid"]),
    Column::required(
        "line",
        &["number", "msisdn", "rufnummer", "nummer", "anschluss", "leitung", "teilnehmer"],
    ),
    Column::required(
        "start",
        &["starttime", "timestamp", "beginn", "startzeit", "zeitpunkt", "zeit", "datum"],
    ),
    Column::required("kind", &["type", "art", "typ", "dienst"]),
    Column::optional("direction", &["richtung"]),
    Column::optional(
        "peer",
        &["gegenstelle", "gegenseite", "partner", "ziel", "zielnummer", "zielrufnummer"],
    ),
    Column::required("quantity", &["menge", "anzahl", "dauer"]),
    Column::optional("country", &["countrycode", "land", "laendercode", "aufenthaltsland"]),
    Column::optional("network", &["mccmnc", "netz"]),
    Column::optional("price", &["preis"]),
    Column::optional("end", &["endtime", "ende", "endzeit"]),
    Column::optional("bytes_sent", &["gesendet", "bytesgesendet"]),
    Column::optional("bytes_received", &["empfangen", "bytesempfangen"]),
];

const KINDS: [(Kind, &[&str]); 5] = [
    (Kind::Call, &["call", "voice", "anruf", "gespraech", "telefonat"]),
    (Kind::Data, &["data", "daten"]),
    (Kind::Sms, &["sms"]),
    (Kind::Mms, &["mms"]),
    (Kind::Receipt, &["receipt", "empfangsbestaetigung", "zustellbestaetigung"]),
];

const DIRECTIONS: [(Direction, &[&str]); 2] = [
    (Direction::Out, &["out", "outgoing", "outbound", "aus", "ausgehend", "abgehend"]),
    (Direction::In, &["in", "incoming", "inbound", "ein", "eingehend", "ankommend"]),
];

type Fields<'a> = [Field<'a>; COLUMNS.len()];

pub(super) fn row(
    fields: Fields<'_>,
    options: &Options,
    decimal_mark: Option<char>,
) -> Result<UsageRow, RowError> {
    let [id, line, ..] = fields;
    Ok(UsageRow {
        id: id.required(identity)?,
        line: line.required(telephone::line)?,
        record: record(fields, options, decimal_mark)?,
        provenance: Provenance::default(),
        otherwise: None,
    })
}

fn record(
    fields: Fields<'_>,
    options: &Options,
    decimal_mark: Option<char>,
) -> Result<Record, RowError> {
    let [_, _, start, kind, direction, peer, quantity, rest @ ..] = fields;
    let [country, network, price, end, bytes_sent, bytes_received] = rest;
    let instant = |text: &str| time::instant(text, options);
    let start = start.required(instant)?;
    let kind = kind.required(|text| keyword(text, &KINDS, "call, sms, receipt, mms or data"))?;
    let direction = direction.optional(|text| keyword(text, &DIRECTIONS, "out or in"))?;
    let direction = direction.unwrap_or_default();
    let has_peer = kind != Kind::Data && !(direction == Direction::In && is_withheld(peer.text));
    let country = country.optional(|text| Ok(Place::Country(text.parse()?)))?;
    // The network says more than the country: a ship's has none.
    let network = network.optional(|text| Ok(Place::network(text)?))?;
    let record = Record {
        start,
        kind,
        direction,
        peer: if has_peer { peer.optional(|t| telephone::peer(t, Bare::Stripped))? } else { None },
        quantity: quantity.required(figures::count)?,
        place: network.or(country).unwrap_or(Place::HOME),
        price: price.optional(|text| figures::amount(text, decimal_mark))?,
        end: end.optional(instant)?,
        bytes_sent: bytes_sent.optional(figures::count)?,
        bytes_received: bytes_received.optional(figures::count)?,
    };
    Ok(record.checked()?)
}

/// The field that a column fills. `None` for a column that Takt does not read.
pub(super) fn named(column: Option<&str>) -> Option<charging::Field> {
    Some(match column? {
        "id" => charging::Field::Id,
        "peer" => charging::Field::Peer,
        "quantity" => charging::Field::Quantity,
        "country" | "network" => charging::Field::Place,
        "price" => charging::Field::Price,
        _ => charging::Field::Other,
    })
}

/// What stands in the place of a caller's hidden number.
pub(super) fn is_withheld(caller: &str) -> bool {
    let words = ["anonymous", "anonym", "unknown", "unbekannt", "restricted", "unavailable"];
    caller.bytes().all(|digit| digit == b'0')
        || words.iter().any(|word| caller.eq_ignore_ascii_case(word))
}

pub(super) fn identity(text: &str) -> Result<String, ValueError> {
    // A shortened id would be new to Takt, and its record would be charged again. Without the
    // plus, `1e5` is just hexadecimal.
    if text.contains('+') {
        figures::unshortened(text)?;
    }
    if text.chars().count() > MOST_ID_CHARS {
        return Err(ValueError::TooLong(MOST_ID_CHARS));
    }
    verbatim(text)
}
