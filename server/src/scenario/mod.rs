//! `takt simulate`: plays one line's life through the same use cases that the portal and the importer
//! call.
//!
//! May use: `formats`.

mod expect;
mod input;

use accounts::{
    Accounts, Clock, Error, IdempotencyKey, NewLine, NewUsage, Opened, Order, UsageOutcome,
    Verdict, jobs, lines, ordering, usage,
};
use anyhow::{Result, bail};
use charging::{Command, LineNumber, Money, Opening, Receipt, Record, calendar};
use serde::Serialize;
use serde_json::Value;

pub use input::Scenario;
use input::{Act, Step};

use crate::formats::LineReport;

const NUMBER: &str = "+436760000000";

#[derive(Debug)]
pub struct ScenarioReport {
    pub steps: Vec<Value>,
    /// Expectations that failed, each naming step, field and both values.
    pub mismatches: Vec<String>,
}

#[derive(Debug, Serialize)]
struct StepReport {
    at: String,
    #[serde(flatten)]
    outcome: Outcome,
    #[serde(flatten)]
    line: LineReport,
}

#[derive(Debug, Serialize)]
struct Outcome {
    outcome: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    why: Option<String>,
    charge: Money,
    #[serde(skip_serializing_if = "Option::is_none")]
    paid_out: Option<Money>,
}

impl Outcome {
    fn ok(charge: Money) -> Self {
        Self { outcome: "ok", why: None, charge, paid_out: None }
    }

    fn not_done(outcome: &'static str, why: impl ToString) -> Self {
        Self { outcome, why: Some(why.to_string()), ..Self::ok(Money::ZERO) }
    }
}

impl Scenario {
    /// `accounts` must be on an empty database.
    pub async fn play(&self, accounts: &Accounts) -> Result<ScenarioReport> {
        let clock = Clock::fixed(self.activated);
        let player = Runner { accounts: accounts.with_clock(clock.clone()), line: NUMBER.parse()? };
        let opening =
            Opening { tie: self.tie, registered: self.registered, ..Opening::new(&self.tariff) };
        let opened =
            lines::open_lines(&player.accounts, &[NewLine::new(player.line, opening)]).await?;
        if let [Opened::Invalid(error)] = opened.as_slice() {
            bail!("line: {error}");
        }

        let mut played = ScenarioReport { steps: Vec::new(), mismatches: Vec::new() };
        for (number, Step { at, act, expect }) in (1..).zip(&self.steps) {
            clock.set(*at);
            let outcome = match act {
                Act::Wait => Outcome::ok(Money::ZERO),
                Act::Usage { id, record } => player.usage(number, id.as_deref(), record).await?,
                Act::Command(_) if *at < self.activated => {
                    Outcome::not_done("refused", "the line is not yet active")
                }
                Act::Command(command) => player.command(number, command).await?,
                Act::Impossible(why) => Outcome::not_done("refused", why),
            };
            let line = lines::line(&player.accounts, player.line).await?;
            let line = LineReport::with_invoices(&player.accounts, &line).await?;
            let report =
                serde_json::to_value(StepReport { at: calendar::rfc3339(*at), outcome, line })?;
            played
                .mismatches
                .extend(expect.mismatches(&report).map(|what| format!("step {number}: {what}")));
            played.steps.push(report);
        }
        let findings = jobs::audit(&player.accounts).await?.findings;
        played
            .mismatches
            .extend(findings.iter().map(|finding| format!("audit: {}", finding.message)));
        Ok(played)
    }
}

struct Runner {
    accounts: Accounts,
    line: LineNumber,
}

impl Runner {
    async fn command(&self, step: u32, command: &Command) -> Result<Outcome> {
        let identity = IdempotencyKey::new("step", &step.to_string());
        let order = Order { line: self.line, identity, command: command.clone(), agreed: None };
        match ordering::order(&self.accounts, &order).await.map(|done| done.receipt) {
            Ok(Receipt { charge, paid_out, .. }) => {
                self.confirm(command).await?;
                Ok(Outcome { paid_out, ..Outcome::ok(charge) })
            }
            Err(Error::Refused(refusal)) => Ok(Outcome::not_done("refused", refusal)),
            Err(error) => Err(error.into()),
        }
    }

    /// A scenario has no network and no staff, so an order is carried out at once.
    async fn confirm(&self, command: &Command) -> Result<()> {
        if matches!(command, Command::Order { .. } | Command::Lift { .. }) {
            let latest = ordering::cases(&self.accounts, self.line, 1).await?.pop();
            if let Some(case) = latest.filter(|case| !case.is_closed()) {
                ordering::close_case(&self.accounts, self.line, case.number, Verdict::Done, None)
                    .await?;
            }
        }
        Ok(())
    }

    async fn usage(&self, step: u32, id: Option<&str>, record: &Record) -> Result<Outcome> {
        let (source, id) =
            id.map_or(("step", step.to_string()), |id| (NewUsage::DEFAULT_SOURCE, id.into()));
        let usage = NewUsage { id, line: self.line, record: record.clone() };
        Ok(match usage::rate_usage(&self.accounts, source, &[usage]).await?.pop() {
            Some(UsageOutcome::Rated { charge } | UsageOutcome::Merged { charge }) => {
                Outcome::ok(charge)
            }
            Some(UsageOutcome::Held(hold)) => Outcome::not_done("held", hold),
            Some(UsageOutcome::Duplicate) => {
                Outcome::not_done("duplicate", "it was rated or held before")
            }
            Some(UsageOutcome::Rejected(why)) => Outcome::not_done("refused", why),
            None => bail!("step {step} has no outcome"),
        })
    }
}
