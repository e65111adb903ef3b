//! What staff do to a line. Each has the steps of a customer's order: form, quote, confirmation, submission.

use accounts::{IdempotencyKey, LineView, Order, lines, ordering};
use app::pages::staff::acts::{self, Action};
use app::paths;
use axum::extract::Path;
use axum::response::Response;
use charging::service::{Effect, FeeRule};
use charging::{Command, FairUseState, LineNumber, Money, Service, ServiceOrder, Status};
use serde::Deserialize;
use strum::IntoEnumIterator;
use words::t;

use super::refunds;
use crate::web::order::Agreed;
use crate::web::staff::{Desk, FIGURE_ADVICE, Staff};
use crate::web::{Field, Problem, Result, Routes, WebError, field};

/// Each action uses some of these.
#[derive(Default, Deserialize)]
#[serde(default)]
struct ActionForm {
    amount: String,
    service: String,
    bank_charges: String,
    interest: String,
}

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::staff::ACTION, start).post(paths::staff::ACTION, submit)
}

/// Those that make sense for a line as it is.
pub(super) fn offered(status: &Status) -> Vec<Action> {
    let active = status.deactivation.is_none();
    let fits = |act: &Action| match act {
        Action::Refund | Action::Fee => true,
        Action::Bonus => active && status.credit.is_some(),
        Action::Bar | Action::Lift => !choices(*act, status).is_empty(),
        Action::RequestTie => active && status.has_settled_tie(),
        Action::Surcharge => active && status.fair_use.state != FairUseState::Surcharged,
        Action::ExtendContract => active && status.credit.is_none(),
        Action::Deactivate => active,
    };
    Action::iter().filter(fits).collect()
}

fn applies_to(act: Action, service: Service) -> bool {
    match act {
        Action::Fee => service.is_staff_only(),
        Action::Bar => service.is_bar(),
        Action::Lift => service.effect() != Effect::None,
        _ => false,
    }
}

/// The services to choose from.
fn choices(act: Action, status: &Status) -> Vec<Service> {
    let active = status.deactivation.is_none();
    let fits = |service: Service| match (act, service.effect()) {
        (Action::Bar, _) => active && !status.set.contains(&service),
        (Action::Lift, Effect::Forwarding) => active && !status.forwardings.is_empty(),
        (Action::Lift, effect) => {
            status.set.contains(&service) && (active || effect == Effect::Loan)
        }
        _ => true,
    };
    Service::iter().filter(|&service| applies_to(act, service) && fits(service)).collect()
}

fn read(act: Action, desk: &Desk, status: &Status) -> Result<Command, Problem> {
    let form: ActionForm = desk.read_text();
    let service = || {
        let service = form.service.parse().ok().filter(|&service| applies_to(act, service));
        service.ok_or_else(|| field!(form.service).problem(desk, "staff-service-missing"))
    };
    let amount = || field!(form.amount).figure(desk, FIGURE_ADVICE);
    let or_nothing = |field: Field<'_>| {
        field.optional_figure::<Money>(desk, FIGURE_ADVICE).map(Option::unwrap_or_default)
    };
    Ok(match act {
        Action::Bonus => Command::Bonus { amount: amount()? },
        Action::Refund => {
            let amount = amount()?;
            Command::Refund { amount, bonus: Money::ZERO, basis: status.basis }
        }
        Action::Fee => {
            let extras = Problem::both(
                or_nothing(field!(form.bank_charges)),
                or_nothing(field!(form.interest)),
            );
            let (service, (bank_charges, interest)) = Problem::both(service(), extras)?;
            if bank_charges.is_positive() && service.fee_rule() != FeeRule::FixedOrBankCharges {
                return Err(field!(form.bank_charges).problem(desk, "staff-bank-charges-refused"));
            }
            Command::Order { order: ServiceOrder::Claim { service, bank_charges, interest } }
        }
        Action::Bar => Command::Order { order: ServiceOrder::Plain(service()?) },
        Action::Lift => Command::Lift { service: service()?, when: None },
        Action::RequestTie => Command::RequestTie,
        Action::Surcharge => Command::Surcharge,
        Action::ExtendContract => Command::ExtendContract,
        Action::Deactivate => Command::Deactivate,
    })
}

async fn open(
    staff: Staff,
    (number, act): (LineNumber, String),
) -> Result<(Desk, LineView, Action)> {
    let act = act.parse().map_err(|_| WebError::NotFound)?;
    let (desk, line) = staff.log_on(number, "look-line").await?;
    Ok((desk, line, act))
}

async fn start(staff: Staff, Path(path): Path<(LineNumber, String)>) -> Result {
    let (desk, line, act) = open(staff, path).await?;
    match read(act, &desk, &line.status) {
        Ok(command) if !act.has_form() => confirm(desk, &line, act, &command).await,
        _ => Ok(form(&desk, &line, act)),
    }
}

fn form(desk: &Desk, line: &LineView, act: Action) -> Response {
    let services = choices(act, &line.status);
    desk.page(|| acts::form(line, act, &services))
}

async fn confirm(mut desk: Desk, line: &LineView, act: Action, command: &Command) -> Result {
    match line.quote(command) {
        Ok(quote) => {
            let mut fields = desk.to_confirm::<ActionForm>();
            fields.push(("price", quote.receipt.charge.to_string()));
            let earlier = match act {
                Action::Refund => refunds::earlier(&desk, line.number).await?,
                _ => Vec::new(),
            };
            return Ok(desk.page(|| acts::confirm(line, act, (command, &quote), &earlier, fields)));
        }
        Err(error) if desk.form.errors.is_empty() => desk.explain(error)?,
        // The order has just met the same refusal.
        Err(_) => {}
    }
    Ok(form(&desk, line, act))
}

async fn submit(staff: Staff, Path(path): Path<(LineNumber, String)>) -> Result {
    let (mut desk, line, act) = open(staff, path).await?;
    let command = read(act, &desk, &line.status);
    let Some(command) = desk.accept(command) else { return Ok(form(&desk, &line, act)) };
    if desk.is_confirmed() && place(&mut desk, line.number, act, &command).await? {
        let message = t!(desk.language, &format!("staff-act-{act}-done"));
        return Ok(desk.done(paths::staff::LINE.with(line.number), message));
    }
    let line = lines::line(&desk.accounts, line.number).await?;
    confirm(desk, &line, act, &command).await
}

/// Whether it is done, by this form or by an earlier sending of it.
async fn place(desk: &mut Desk, line: LineNumber, act: Action, command: &Command) -> Result<bool> {
    let Agreed { price, .. } = desk.read()?;
    let Some(reason) = desk.reason()? else { return Ok(false) };
    let particulars = match command {
        Command::Bonus { amount } | Command::Refund { amount, .. } => format!(" €{amount}"),
        Command::Order { order } => format!(" {} €{price}", order.service()),
        Command::Lift { service, .. } => format!(" {service}"),
        _ => String::new(),
    };
    let (accounts, identity) =
        (desk.accounts.clone(), IdempotencyKey::of_form(line, desk.form_key().unwrap_or_default()));
    let order = Order { line, identity, command: command.clone(), agreed: Some(price) };
    let done = desk
        .change(&format!("{act}{particulars}{reason}"), ordering::order(&accounts, &order))
        .await?;
    if done.as_ref().is_some_and(|done| done.repeated) {
        desk.log("repeated").await?;
    }
    Ok(done.is_some())
}
