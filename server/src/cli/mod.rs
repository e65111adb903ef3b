//! The command line: one file a command. `serve` starts the doors and the workers.
//!
//! May use: `config`, `connections`, `demo`, `formats`, `monitoring`, `network`, `router`, `scenario`, `state`, `web`, `workers`.

mod audit;
mod backup;
mod catalogue;
mod company;
mod context;
mod import;
mod invoice;
mod password;
mod serve;
mod show;
mod signals;
mod simulate;
mod staff;
mod statement;
mod tokens;
mod vouchers;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use context::Context;

const EXIT_STATUS: &str = "Exit status: 0 done, 1 done with findings, 2 not done.";

/// The self-care portal of a small mobile operator, with its charging engine
#[derive(Debug, Parser)]
#[command(name = "takt", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    #[command(flatten)]
    context: Context,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Run the portal on made-up customers, in a database of its own
    Demo(serve::Args),
    /// Run the portal for real
    Serve(serve::Args),
    /// Take over lines, or rate usage, from files
    #[command(subcommand)]
    Import(import::Command),
    /// Show a line as it is now
    Show(show::Args),
    /// Write a line's itemised statement to standard output
    Statement(statement::Args),
    /// Write a line's invoice for a month to standard output, as a PDF
    Invoice(invoice::Args),
    /// Play scenarios against a throwaway database
    Simulate(simulate::Args),
    /// Recompute every balance and allowance from history
    Audit,
    /// Copy the database to a file, while it serves
    Backup(backup::Args),
    /// Check or export the tariff catalogue, or accept an edit to its past
    #[command(subcommand)]
    Catalogue(catalogue::Command),
    /// Say who manages a company
    #[command(subcommand)]
    Company(company::Command),
    /// Give a line a new random password and print it, for a customer whom no code reaches
    Password(password::Args),
    /// Add, list or remove the accounts for /staff
    #[command(subcommand)]
    Staff(staff::Command),
    /// Give the operator's systems access to the API, or end it
    #[command(subcommand)]
    Tokens(tokens::Command),
    /// Issue vouchers
    #[command(subcommand)]
    Vouchers(vouchers::Command),
}

/// How a command ended that did its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Done = 0,
    Findings = 1,
    /// It has said why itself.
    NotDone = 2,
}

impl Exit {
    fn findings_if(found: bool) -> Self {
        if found { Self::Findings } else { Self::Done }
    }
}

pub async fn run() -> ExitCode {
    let Cli { command, context } = Cli::parse();
    let outcome = match command {
        Command::Demo(args) => serve::demo(&context, args).await,
        Command::Serve(args) => serve::serve(&context, args).await,
        Command::Import(command) => import::run(&context, &command).await,
        Command::Show(args) => show::run(&context, &args).await,
        Command::Statement(args) => statement::run(&context, &args).await,
        Command::Invoice(args) => invoice::run(&context, &args).await,
        Command::Simulate(args) => simulate::run(&context, &args).await,
        Command::Audit => audit::run(&context).await,
        Command::Backup(args) => backup::run(&context, &args).await,
        Command::Catalogue(command) => catalogue::run(&context, &command).await,
        Command::Company(command) => company::run(&context, &command).await,
        Command::Password(args) => password::run(&context, &args).await,
        Command::Staff(command) => staff::run(&context, &command).await,
        Command::Tokens(command) => tokens::run(&context, &command).await,
        Command::Vouchers(command) => vouchers::run(&context, &command).await,
    };
    let closed = context.close().await;
    let exit = outcome.and_then(|exit| closed.map(|()| exit)).unwrap_or_else(|error| {
        // Whoever closed the pipe has read what they wanted.
        if error
            .downcast_ref::<std::io::Error>()
            .is_none_or(|io| io.kind() != ErrorKind::BrokenPipe)
        {
            eprintln!("takt: {}", describe(&error));
        }
        Exit::NotDone
    });
    ExitCode::from(exit as u8)
}

/// The error with its causes, but for those that it has already quoted.
fn describe(error: &anyhow::Error) -> String {
    let mut text = error.to_string();
    for cause in error.chain().skip(1).map(ToString::to_string) {
        if !text.contains(&cause) {
            text = format!("{text}: {cause}");
        }
    }
    text
}

/// They load at the first foreign number, which takes a tenth of a second and would happen inside a
/// transaction that others wait for.
fn load_number_plans() {
    charging::Number::example_in(charging::Country::HOME);
}
