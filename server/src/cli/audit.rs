//! `takt audit`

use std::io::Write;

use accounts::{Audit, jobs};
use anyhow::Result;

use super::{Context, Exit};

pub(super) async fn run(context: &Context) -> Result<Exit> {
    let Audit { lines, entries, records, findings } =
        jobs::audit(&context.accounts().await?).await?;
    let mut out = std::io::stdout().lock();
    findings.iter().try_for_each(|finding| writeln!(out, "{finding}"))?;
    let verdict = match findings.len() {
        0 => "clean".into(),
        1 => "1 finding".into(),
        count => format!("{count} findings"),
    };
    writeln!(out, "{lines} lines, {entries} entries, {records} records: {verdict}")?;
    Ok(Exit::findings_if(!findings.is_empty()))
}
