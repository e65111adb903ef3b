//! `takt staff`

use std::io::Write;

use accounts::{Error, staff};
use anyhow::{Result, bail, ensure};

use super::{Context, Exit};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Make an account, and print its password and its address for an authenticator app, once
    Add {
        /// Small letters, digits and .-_@
        name: String,
        /// Give an existing account new secrets, and end its sign-ins
        #[arg(long)]
        reset: bool,
    },
    /// List the accounts
    List,
    /// End an account and its sign-ins; what it did stays in the log
    Remove { name: String },
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    let (accounts, mut out) = (context.accounts().await?, std::io::stdout());
    match command {
        Command::Add { name, reset } => {
            let (name, issuer) = (name.trim(), context.config()?.operator.name);
            let exists = staff::staff(&accounts).await?.contains(&(name.to_owned(), true));
            ensure!(*reset || !exists, "{name} exists; --reset gives it new secrets");
            let secrets = match staff::set_up_staff(&accounts, name, None).await {
                Err(Error::Invalid { .. }) => {
                    bail!("a name has at most 60 small letters, digits and .-_@")
                }
                secrets => secrets?,
            };
            writeln!(out, "Name:          {name}")?;
            writeln!(out, "Password:      {}", secrets.password)?;
            writeln!(out, "Authenticator: {}", secrets.otpauth(&issuer, name))?;
            eprintln!("These are shown only this once. Sign in at /staff.");
        }
        Command::List => {
            for (name, enabled) in staff::staff(&accounts).await? {
                writeln!(out, "{name}{}", if enabled { "" } else { " (removed)" })?;
            }
        }
        Command::Remove { name } => {
            staff::disable_staff(&accounts, name).await?;
            writeln!(out, "{name} can no longer sign in.")?;
        }
    }
    Ok(Exit::Done)
}
