//! `takt show`

use std::io::Write;

use accounts::{LineView, lines};
use anyhow::Result;
use charging::{Amount, LineNumber, Money, Status};
use serde::Serialize;
use words::Language;

use super::{Context, Exit};
use crate::formats::LineReport;

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The line's number, such as "0676 1234567" or +436761234567
    number: LineNumber,
    /// Print one JSON object, with the state fields of a scenario's output
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Output<'a> {
    number: LineNumber,
    name: Option<&'a str>,
    #[serde(flatten)]
    state: LineReport,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let accounts = context.accounts().await?;
    let line = lines::line(&accounts, args.number).await?;
    let text = if args.json {
        let state = LineReport::with_invoices(&accounts, &line).await?;
        serde_json::to_string(&Output {
            number: line.number,
            name: line.profile.name.as_deref(),
            state,
        })?
    } else {
        facts(&line)
            .iter()
            .map(|(what, value)| format!("{what:<16}{value}"))
            .collect::<Vec<_>>()
            .join("\n")
    };
    writeln!(std::io::stdout(), "{text}")?;
    Ok(Exit::Done)
}

fn facts(line: &LineView) -> Vec<(&str, String)> {
    let (en, status) = (Language::En, &line.status);
    let Status { credit, package, meters, set, forwardings, deactivation, .. } = status;
    let mut facts = vec![("line", line.number.to_string())];
    facts
        .extend(line.profile.name.iter().map(|name| ("name", name.replace(char::is_control, " "))));
    facts.push(("tariff", status.tariff.to_string()));
    facts.extend(deactivation.map(|end| ("deactivated", en.date_time(end.at))));
    facts.push(match credit {
        Some(credit) => ("credit", format!("{credit} (bonus {})", status.bonus)),
        None => (
            "next invoice",
            format!("{} net", status.running_costs.iter().map(|i| i.amount).sum::<Money>()),
        ),
    });
    if let Some(package) = package {
        let until = package.period.map(|period| period.end).or(package.reserved_until);
        let until = until.map(|until| en.date_time(until)).unwrap_or_default();
        facts.push((
            "package",
            format!("{}, {} until {until}", package.product, <&str>::from(package.state)),
        ));
        facts.extend(package.next.iter().map(|next| ("next package", next.to_string())));
    }
    for meter in meters {
        let quantity = |quantity| en.quantity(quantity, meter.kind.unit());
        facts.push(match (meter.left, meter.total) {
            (Amount::Limited(left), Amount::Limited(total)) => {
                (meter.name(), format!("{} of {} left", quantity(left), quantity(total)))
            }
            _ => (meter.name(), "unlimited".into()),
        });
    }
    let mark = |asked| if asked { " (requested, not yet confirmed)" } else { "" };
    facts.extend(set.iter().map(|&it| ("set", format!("{it}{}", mark(status.awaits(it))))));
    facts.extend(forwardings.iter().map(|(&when, to)| {
        ("forwarding", format!("{when} to {to}{}", mark(status.awaits_forwarding(when))))
    }));
    facts.push(("tie", if status.tie { "proven" } else { "not proven" }.into()));
    facts.push(("fair use", <&str>::from(status.fair_use.state).into()));
    facts
}
