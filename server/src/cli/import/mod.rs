//! `takt import lines` and `takt import usage`

mod lines;
mod reading;
mod rejects;
mod report;
mod usage;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context as _, Result};
use charging::Hold;
use chrono_tz::Tz;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use gateways::files::{DateOrder, Encoding, FileError, Layout, Options, Reader, Row};
use strum::VariantArray;

use self::reading::{BATCH_ROWS, Input, Piece};
use self::rejects::RejectFiles;
use self::report::{Report, Tally};
use super::{Context, Exit};

/// SQLite has one writer and no queue: a waiting portal tries every 2 ms. Without a gap that long
/// between batches, a top-up could miss its turn again and again.
const GAP: Duration = Duration::from_millis(2);

const WINDOW_BYTES: usize = 24 << 20;

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Take over customers from another system
    #[command(after_help = lines::HELP)]
    Lines(Args),
    /// Rate usage from Takt's CSV, JSON Lines, Asterisk or FreeSWITCH
    #[command(after_help = usage::HELP)]
    Usage(usage::Args),
}

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The files, gzipped or not; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Report what would happen, and store nothing
    #[arg(long)]
    dry_run: bool,

    /// Write the rejected rows to this file, to be mended and imported again
    #[arg(long, value_name = "FILE")]
    rejects: Option<PathBuf>,

    /// The zone of times that have no offset, such as UTC
    #[arg(long, value_name = "ZONE", default_value_t = Options::default().time_zone)]
    #[arg(value_parser = time_zone)]
    time_zone: Tz,

    /// How to read a date such as 01/02/2026, which is otherwise refused
    #[arg(long, value_name = "ORDER", value_parser = one_of::<DateOrder>())]
    date_order: Option<DateOrder>,

    /// For a file that is not UTF-8, UTF-16 or Windows-1252, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
}

impl Args {
    fn options(&self) -> Options {
        let Self { time_zone, date_order, encoding, .. } = *self;
        Options { format: None, time_zone, date_order, encoding }
    }
}

fn time_zone(name: &str) -> Result<Tz, &'static str> {
    let known = chrono_tz::TZ_VARIANTS.iter().find(|zone| zone.name().eq_ignore_ascii_case(name));
    known.copied().ok_or("name a zone such as Europe/Vienna or UTC")
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("name an encoding such as utf-8, windows-1250 or macintosh")
}

/// Parses an enum of a crate that knows nothing of clap, and lists its values in the help.
fn one_of<T>() -> impl TypedValueParser<Value = T>
where
    T: VariantArray + Into<&'static str> + FromStr<Err = strum::ParseError> + Copy + Send + Sync,
{
    let names = T::VARIANTS.iter().map(|&variant| variant.into());
    PossibleValuesParser::new(names.collect::<Vec<&str>>()).try_map(|name| name.parse())
}

/// What differs between the kinds of import.
trait Job {
    type Row: Send + 'static;

    fn read(
        input: Input,
        options: &Options,
    ) -> Result<impl Reader<Self::Row> + use<Self>, FileError>;

    /// How many rows it would like to [`take`](Self::take) at once.
    fn window_rows(&self) -> usize {
        BATCH_ROWS
    }

    /// Stores the rows, and says of each what became of it.
    async fn take(&mut self, rows: Vec<Self::Row>) -> Result<Vec<Verdict>>;

    fn summary(&self, tally: &Tally) -> String;
}

#[derive(Debug)]
enum Verdict {
    Taken,
    Duplicate,
    Held(Hold),
    Rejected(String),
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    match command {
        Command::Lines(args) => lines::run(context, args).await,
        Command::Usage(args) => usage::run(context, args).await,
    }
}

/// A faulty file does not keep the next one out. A fault of the database ends the import.
async fn import(job: &mut impl Job, args: &Args, options: Options) -> Result<Exit> {
    let rejects = args.rejects.as_deref().map(|path| RejectFiles::create(path, &args.files));
    let mut report = Report::new(rejects.transpose()?);
    let mut outcome = Ok(());
    for path in &args.files {
        outcome = import_file(job, path, options, &mut report).await;
        if outcome.is_err() {
            break;
        }
    }
    let tally = report.finish();
    let dry_run = if args.dry_run { "dry run, nothing stored: " } else { "" };
    let printed = writeln!(std::io::stdout(), "{dry_run}{}", job.summary(&tally));
    outcome.context("the import stopped; run it again, and what is stored will be passed over")?;
    printed?;
    Ok(tally.exit())
}

async fn import_file<J: Job>(
    job: &mut J,
    path: &Path,
    options: Options,
    report: &mut Report,
) -> Result<()> {
    let progress = report.begin(path);
    let mut pieces = reading::start::<J>(path.to_owned(), options, progress)?;
    let (mut window, mut count, mut bytes) = (Vec::new(), 0, 0);
    loop {
        match pieces.recv().await.context("the file's reader broke down")? {
            Piece::Rows(layout, rows) => {
                count += rows.len();
                bytes += rows.iter().map(|row| row.raw.bytes()).sum::<usize>();
                window.push((layout, rows));
            }
            Piece::End(end) => {
                store(job, window, report).await?;
                report.end(end);
                return Ok(());
            }
        }
        if count >= job.window_rows() || bytes >= WINDOW_BYTES {
            store(job, std::mem::take(&mut window), report).await?;
            (count, bytes) = (0, 0);
        }
    }
}

async fn store<J: Job>(
    job: &mut J,
    window: Vec<(Layout, Vec<Row<J::Row>>)>,
    report: &mut Report,
) -> Result<()> {
    let mut readable = Vec::with_capacity(window.iter().map(|(_, rows)| rows.len()).sum());
    let mut set_aside = |Row { line_number, raw, parsed }: Row<J::Row>| {
        (line_number, raw, parsed.map(|row| readable.push(row)).err().map(|why| why.to_string()))
    };
    let window: Vec<(_, Vec<_>)> = (window.into_iter())
        .map(|(layout, rows)| (layout, rows.into_iter().map(&mut set_aside).collect()))
        .collect();
    let mut verdicts = job.take(readable).await?.into_iter();
    for (layout, rows) in window {
        for (line_number, raw, fault) in rows {
            let verdict = fault.map(Verdict::Rejected).or_else(|| verdicts.next());
            report.row(line_number, verdict.context("a row got no verdict")?, &raw, &layout)?;
        }
    }
    report.flush()?;
    tokio::time::sleep(GAP).await;
    Ok(())
}
