//! The file readers, from bytes to rows.

#![allow(clippy::unwrap_used, reason = "a test stops at what it does not expect")]

mod arbitrary;
mod forms;
mod json;
mod lines;
mod rejects;
mod switches;
mod values;

use std::io::Write;

use flate2::{Compression, write::GzEncoder};
use gateways::files::usage::{self, UsageRow};
use gateways::files::{Options, Reader, Row};

const HEADER: &str = "id,line,start,kind,direction,peer,quantity,country,price";
const CALL: &str = "c1,+436761234567,2026-12-01T10:15:00+01:00,call,out,+4915123456789,61,AT,";
const DATA: &str = "d1,+436761234567,2026-12-02T08:00:00+01:00,data,,,52428800,IT,";

fn clean() -> String {
    format!("{HEADER}\n{CALL}\n{DATA}\n")
}

fn rows_with(file: impl AsRef<[u8]>, options: &Options) -> Vec<Row<UsageRow>> {
    usage::read(file.as_ref(), options).unwrap().map(Result::unwrap).collect()
}

fn rows(file: impl AsRef<[u8]>) -> Vec<Row<UsageRow>> {
    rows_with(file, &Options::default())
}

/// Without the mark of a last row that has no line end.
fn good(file: impl AsRef<[u8]>) -> Vec<UsageRow> {
    let mut rows = Vec::from_iter(rows(file).into_iter().map(|row| row.parsed.unwrap()));
    rows.iter_mut().for_each(|row| row.provenance.ends_in = None);
    rows
}

/// Each row as its line number and its id or error.
fn outcomes(file: impl AsRef<[u8]>) -> Vec<String> {
    let outcome = |row: Row<UsageRow>| {
        format!("{}: {}", row.line_number, row.parsed.map_or_else(|e| e.to_string(), |row| row.id))
    };
    rows(file).into_iter().map(outcome).collect()
}

fn refusal(file: impl AsRef<[u8]>) -> String {
    usage::read(file.as_ref(), &Options::default()).unwrap_err().to_string()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}
