//! `takt tokens create`, `list` and `revoke`

use std::io::Write;

use accounts::{Scope, auth};
use anyhow::Result;
use charging::calendar;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use strum::IntoEnumIterator;

use super::{Context, Exit};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Print a new token. Only its hash is stored, so keep the output
    Create {
        /// Whose it is, such as switch or shop
        name: String,
        /// What it may do; give several with commas
        #[arg(long = "scope", value_name = "SCOPE", required = true, value_delimiter = ',')]
        #[arg(value_parser = scope())]
        scopes: Vec<Scope>,
    },
    /// Print each token's id, time of creation, scopes and name, with tabs between them
    List,
    /// End a token's access at once
    Revoke {
        /// As in the list
        id: i64,
    },
}

fn scope() -> impl TypedValueParser<Value = Scope> {
    let operators = Scope::iter().filter(|scope| *scope != Scope::Me).map(<&str>::from);
    PossibleValuesParser::new(operators).try_map(|name| name.parse())
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    let (accounts, mut out) = (context.accounts().await?, std::io::stdout());
    match command {
        Command::Create { name, scopes } => {
            let scopes = scopes.iter().copied().collect();
            writeln!(out, "{}", auth::create_operator_token(&accounts, name, &scopes).await?)?;
        }
        Command::List => {
            for token in auth::tokens(&accounts, None).await? {
                let scopes = Vec::from_iter(token.scopes.iter().map(<&str>::from)).join(",");
                let (created, name) =
                    (calendar::rfc3339(token.created), token.name.replace('\n', " "));
                writeln!(out, "{}\t{created}\t{scopes}\t{name}", token.id)?;
            }
        }
        Command::Revoke { id } => {
            auth::revoke_token(&accounts, None, *id).await?;
            writeln!(out, "Token {id} is revoked.")?;
        }
    }
    Ok(Exit::Done)
}
