//! `takt import lines` and `takt import usage`

mod lines;
mod pace;
mod reading;
mod rejects;
mod report;
mod spool;
mod usage;
mod window;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::{Context as _, Result, bail};
use charging::Hold;
use chrono_tz::Tz;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use gateways::files::{DateOrder, Encoding, FileError, Layout, Options, Reader, Row};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use self::reading::{Input, Piece};
use self::rejects::RejectFiles;
use self::report::{Report, Tally};
use super::{Context, Exit};

const INTERRUPTED: &str = "it was interrupted";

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

    /// Stores the rows, now or later, and reports what became of each.
    async fn take(
        &mut self,
        layout: Layout,
        rows: Vec<Row<Self::Row>>,
        report: &mut Report,
    ) -> Result<()>;

    /// Stores the rows that it has kept for later.
    async fn catch_up(&mut self, _: &mut Report) -> Result<()> {
        Ok(())
    }

    /// Comes when the job has been told to stop, if it heeds that.
    async fn interrupted(&self) {
        std::future::pending().await
    }

    fn summary(&self, tally: &Tally) -> String;
}

#[derive(Debug, Serialize, Deserialize)]
enum RowOutcome {
    Taken,
    Duplicate,
    /// It tells of a use that another row or feed has told of.
    Merged,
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
    loop {
        let piece = tokio::select! {
            biased;
            () = job.interrupted() => bail!(INTERRUPTED),
            piece = pieces.recv() => piece.context("the file's reader broke down")?,
        };
        match piece {
            Piece::Rows(layout, rows) => job.take(layout, rows, report).await?,
            Piece::End(end) => return job.catch_up(report).await.map(|()| report.end(end)),
        }
    }
}
