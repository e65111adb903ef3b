//! What staff do to a line: its form, and its confirmation.

use accounts::{LineView, Quote};
use charging::statement::Row as StatementRow;
use charging::{Command, LineNumber, Service, VatBasis};
use strum::{Display, EnumIter, EnumString};

use super::{ConfirmPage, Fields, address_of, fact, line_fact, reason, refund, total};
#[allow(deprecated)]
pub use crate::deprecated::Act;
use crate::frame::language;
use crate::pages::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumIter, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Action {
    Bonus,
    Refund,
    Fee,
    Bar,
    Lift,
    RequestTie,
    Surcharge,
    ExtendContract,
    Deactivate,
}

impl Action {
    /// The others start with their confirmation.
    pub fn has_form(self) -> bool {
        matches!(self, Self::Bonus | Self::Refund | Self::Fee | Self::Bar | Self::Lift)
    }

    fn address(self, line: LineNumber) -> String {
        paths::staff::ACTION.with(line, self.to_string()).into()
    }

    fn title(self) -> String {
        t!(&format!("staff-act-{self}"))
    }

    fn lead(self) -> String {
        t!(&format!("staff-act-{self}-lead"))
    }
}

pub(super) fn row(line: LineNumber, act: Action) -> AnyView {
    let icon = match act {
        Action::Bonus => Icon::PLUS,
        Action::Refund => Icon::CARD,
        Action::Fee => Icon::PRICE_TAG,
        Action::Bar => Icon::HANDSET,
        Action::Lift => Icon::CHECK,
        Action::RequestTie => Icon::HOME,
        Action::Surcharge => Icon::GLOBE,
        Action::ExtendContract => Icon::DOCUMENT,
        Action::Deactivate => Icon::ALERT,
    };
    view! { <Row href=act.address(line) icon title=act.title() /> }.into_any()
}

pub fn form(line: &LineView, act: Action, services: &[Service]) -> impl IntoView {
    let options: Vec<_> = services
        .iter()
        .map(|&chosen| (chosen.to_string(), language().service(chosen).into()))
        .collect();
    let choice = (!options.is_empty())
        .then(|| view! { <Choices name="service" label=t!("order-service") options /> });
    let amount = matches!(act, Action::Bonus | Action::Refund).then(|| {
        let hint = (line.status.basis == VatBasis::Net).then(|| t!("staff-amount-net"));
        view! { <Field name="amount" input=Input::Figure label=t!("staff-amount") nostrip:hint=hint /> }
    });
    let extras = (act == Action::Fee).then(|| {
        view! {
            <Field name="bank_charges" input=Input::Figure label=t!("staff-bank-charges") hint=t!("staff-bank-charges-hint") />
            <Field name="interest" input=Input::Figure label=t!("staff-interest") />
        }
    });
    let form = (choice.is_some() || amount.is_some()).then(|| {
        view! {
            <Form action=act.address(line.number)>
                {choice}{amount}{extras}
                <Actions><Button>{t!("staff-continue")}</Button></Actions>
            </Form>
        }
        .into_any()
    });
    view! {
        <Page title=act.title() lead=act.lead() back=address_of(line.number)>
            <Card><Facts>{line_fact(line)}</Facts>{form}</Card>
        </Page>
    }
}

pub fn confirm(
    line: &LineView,
    act: Action,
    (command, quote): (&Command, &Quote),
    refunds: &[StatementRow],
    fields: Fields,
) -> AnyView {
    let price = |amount| language().price_on(amount, line.status.basis);
    let service = |service| fact(t!("order-service"), language().service(service).into());
    let mut facts = vec![line_fact(line)];
    match command {
        Command::Bonus { amount } | Command::Refund { amount, .. } => {
            facts.extend(refund::earlier(refunds));
            facts.push(total(t!("staff-customer-gets"), price(*amount)));
        }
        Command::Order { order } => {
            facts.push(service(order.service()));
            facts.push(total(t!("staff-customer-pays"), price(quote.receipt.charge)));
        }
        Command::Lift { service: chosen, .. } => facts.push(service(*chosen)),
        _ => {}
    }
    let started = quote.receipt.reactivated.as_ref();
    facts.extend(started.map(|package| fact(t!("staff-package-starts"), text::product(package))));
    let afterwards = quote.after.credit.filter(|_| quote.after.credit != line.status.credit);
    facts
        .extend(afterwards.map(|credit| fact(t!("order-credit-afterwards"), text::credit(credit))));

    let (action, back) = (act.address(line.number), address_of(line.number));
    let look = if act == Action::Deactivate { Look::Danger } else { Look::Primary };
    ConfirmPage { title: act.title(), lead: act.lead(), facts, action, fields, back }
        .page_with(look, Some(reason()))
}
