//! `takt catalogue check`, `export` and `accept`

use std::io::Write;
use std::path::{Path, PathBuf};

use accounts::{Accounts, Clock, Location, jobs, store};
use anyhow::{Context as _, Result};
use charging::Catalogue;
use charging::catalogue::{FILES, Fault};

use super::{Context, Exit};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Name the file, place and cause of each fault, and warn of prices above a legal cap
    ///
    /// Products that lines still use, and the prices that were charged, are looked up in the database, if there is one.
    /// Exits with 1 on a fault; warnings alone leave it at 0.
    Check,
    /// Write the built-in catalogue into a folder, to be edited and given as --catalogue
    Export { folder: PathBuf },
    /// Take an edit to past prices as intended, so that serve and audit stop reporting it
    ///
    /// What was charged stays as it is. Late records take the edited prices.
    Accept,
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    match command {
        Command::Check => check(context).await,
        Command::Export { folder } => export(folder),
        Command::Accept => accept(context).await,
    }
}

async fn check(context: &Context) -> Result<Exit> {
    let (faults, warnings) = match Catalogue::with_files(&context.catalogue_files()?) {
        Err(faults) => (faults.0, Vec::new()),
        Ok(catalogue) => {
            let absent = matches!(context.database()?, Location::Sqlite(file) if !file.exists());
            let warnings = catalogue.warnings(Clock::system().now());
            let (mut faults, mut warnings) =
                (Vec::new(), Vec::from_iter(warnings.iter().map(Fault::to_string)));
            if !absent {
                let accounts = context.accounts().await?;
                faults = missing_products(&accounts).await?;
                warnings
                    .extend(store::price_edits(&accounts).await?.iter().map(ToString::to_string));
            }
            (faults, warnings)
        }
    };
    let mut out = std::io::stdout().lock();
    faults.iter().try_for_each(|fault| writeln!(out, "error: {fault}"))?;
    warnings.iter().try_for_each(|warning| writeln!(out, "warning: {warning}"))?;
    writeln!(out, "{} faults, {} warnings", faults.len(), warnings.len())?;
    Ok(Exit::findings_if(!faults.is_empty()))
}

async fn accept(context: &Context) -> Result<Exit> {
    let accounts = context.accounts().await?;
    let edits = store::price_edits(&accounts).await?;
    if !edits.is_empty() {
        store::accept_price_edits(&accounts).await?;
    }
    let mut out = std::io::stdout().lock();
    for store::PriceEdit { figure, was, is, .. } in &edits {
        writeln!(out, "{figure}: {is} in place of {was}")?;
    }
    writeln!(out, "{} edits accepted", edits.len())?;
    Ok(Exit::Done)
}

pub(super) async fn missing_products(accounts: &Accounts) -> Result<Vec<Fault>> {
    let fault = |(id, lines): (charging::Id, u64)| {
        let message = format!(
            "it is missing, and {lines} lines still use it; end its sale with on-sale instead"
        );
        Fault::new("products.toml or tariffs.toml", id, message)
    };
    Ok(jobs::missing_products(accounts).await?.into_iter().map(fault).collect())
}

fn export(folder: &Path) -> Result<Exit> {
    if let Some(file) = FILES.iter().map(|(name, _)| folder.join(name)).find(|file| file.exists()) {
        anyhow::bail!("{} exists already; nothing was written", file.display());
    }
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot create {}", folder.display()))?;
    for (name, text) in FILES {
        std::fs::write(folder.join(name), text).with_context(|| format!("cannot write {name}"))?;
    }
    writeln!(std::io::stdout(), "{} files written to {}", FILES.len(), folder.display())?;
    Ok(Exit::Done)
}
