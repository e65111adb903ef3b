//! Reads and parses a file on a thread of its own, one piece ahead.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result};
use gateways::files::{Layout, Options, Reader, Row};
use indicatif::ProgressBar;
use tokio::sync::mpsc::{self, Receiver, Sender};

use super::Job;

const PIECE_ROWS: usize = 2_000;
const PIECE_BYTES: usize = 4 << 20;

pub(super) type Input = Box<dyn Read + Send>;

pub(super) enum Piece<T> {
    Rows(Layout, Vec<Row<T>>),
    End(End),
}

#[derive(Default)]
pub(super) struct End {
    pub ignored_columns: Vec<String>,
    pub unanswered: u64,
    pub fault: Option<anyhow::Error>,
}

pub(super) fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// The thread is no task of the runtime, which would wait for a silent standard input at exit.
pub(super) fn start<J: Job>(
    path: PathBuf,
    options: Options,
    progress: ProgressBar,
) -> io::Result<Receiver<Piece<J::Row>>> {
    let (sender, receiver) = mpsc::channel(1);
    std::thread::Builder::new().name("reader".into()).spawn(move || {
        let reader = open(&path, &progress).and_then(|input| Ok(J::read(input, &options)?));
        let end = match reader {
            Ok(reader) => send_rows(reader, &sender)?,
            Err(fault) => End { fault: Some(fault), ..End::default() },
        };
        sender.blocking_send(Piece::End(end)).ok()
    })?;
    Ok(receiver)
}

fn open(path: &Path, progress: &ProgressBar) -> Result<Input> {
    if is_standard_input(path) {
        return Ok(Box::new(progress.wrap_read(io::stdin())));
    }
    anyhow::ensure!(!path.is_dir(), "this is a folder; name the files in it");
    let file = File::open(path).context("cannot open the file")?;
    Ok(Box::new(progress.wrap_read(file)))
}

/// `None` if nobody listens any more.
fn send_rows<T>(mut reader: impl Reader<T>, sender: &Sender<Piece<T>>) -> Option<End> {
    let mut fault = None;
    loop {
        let (mut rows, mut bytes) = (Vec::with_capacity(PIECE_ROWS), 0);
        while rows.len() < PIECE_ROWS && bytes < PIECE_BYTES {
            match reader.next() {
                Some(Ok(row)) => {
                    bytes += row.raw.bytes();
                    rows.push(row);
                }
                Some(Err(error)) => fault = Some(error.into()),
                None => break,
            }
        }
        if rows.is_empty() {
            let ignored_columns = reader.ignored_columns().to_vec();
            return Some(End { ignored_columns, unanswered: reader.unanswered(), fault });
        }
        sender.blocking_send(Piece::Rows(reader.layout(), rows)).ok()?;
    }
}
