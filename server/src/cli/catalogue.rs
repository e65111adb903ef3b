//! `takt catalogue check` and `takt catalogue export`

use std::io::Write;
use std::path::{Path, PathBuf};

use accounts::{Accounts, Clock, Location, jobs};
use anyhow::{Context as _, Result};
use charging::Catalogue;
use charging::catalogue::{FILES, Fault};

use super::{Context, Exit};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Name the file, place and cause of each fault, and warn of prices above a legal cap
    ///
    /// Products that lines still use are looked up in the database, if there is one.
    /// Exits with 1 on a fault; warnings alone leave it at 0.
    Check,
    /// Write the built-in catalogue into a folder, to be edited and given as --catalogue
    Export { folder: PathBuf },
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    match command {
        Command::Check => check(context).await,
        Command::Export { folder } => export(folder),
    }
}

async fn check(context: &Context) -> Result<Exit> {
    let (faults, warnings) = match Catalogue::with_files(&context.catalogue_files()?) {
        Err(faults) => (faults.0, Vec::new()),
        Ok(catalogue) => {
            let absent = matches!(context.database()?, Location::Sqlite(file) if !file.exists());
            let faults = if absent {
                Vec::new()
            } else {
                missing_products(&context.accounts().await?).await?
            };
            (faults, catalogue.warnings(Clock::system().now()))
        }
    };
    let mut out = std::io::stdout().lock();
    faults.iter().try_for_each(|fault| writeln!(out, "error: {fault}"))?;
    warnings.iter().try_for_each(|warning| writeln!(out, "warning: {warning}"))?;
    writeln!(out, "{} faults, {} warnings", faults.len(), warnings.len())?;
    Ok(Exit::findings_if(!faults.is_empty()))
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
