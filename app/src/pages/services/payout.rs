//! Paying a deactivated line's credit out.

use accounts::{Case, CaseKind, Error, LineView};
use charging::{Command, Receipt, Refusal, Status};

use super::{continue_to_price, orders};
use crate::frame::language;
use crate::pages::prelude::*;

pub fn page(line: &LineView, cases: &[Case], may_manage: bool) -> impl IntoView {
    let (status, catalogue) = (&line.status, text::catalogue());
    let rules = &catalogue.rules.payout;
    let fee = text::money(*rules.fee.at(status.now));
    let lead = t!("payout-lead", months = rules.months_at(status.now), fee = fee);
    let ordered = cases.iter().filter(|case| matches!(case.matter, CaseKind::Payout { .. }));
    let notice = |text: String| view! { <Banner><p>{text}</p></Banner> }.into_any();
    let body = match (line.quote(&Command::Payout), orders::list(ordered)) {
        _ if !may_manage => notice(t!("services-managers-only")),
        (Ok(quote), _) => form(status, &quote.receipt),
        (Err(Error::Refused(Refusal::PayoutOver)), Some(list)) => {
            view! { <Card>{list}</Card> }.into_any()
        }
        (Err(Error::Refused(refusal)), _) => {
            notice(language().refusal(&catalogue, &refusal).into())
        }
        (Err(_), _) => ().into_any(),
    };
    view! { <Page title=t!("service-payout") lead back=paths::SERVICES>{body}</Page> }
}

fn form(status: &Status, receipt: &Receipt) -> AnyView {
    let until = status.deactivation.and_then(|end| end.payout_until);
    let badge = until
        .map(|until| (Tone::Warn, t!("payout-until", on = crate::frame::language().until(until))));
    view! {
        <Card title=t!("payout-sum") nostrip:badge=badge>
            <Facts>
                {deductions(status, receipt)}
                <Fact label=t!("payout-sent") total=true>{text::money(receipt.paid_out.unwrap_or_default())}</Fact>
            </Facts>
        </Card>
        <Card title=t!("payout-account")>
            <Form action=paths::ORDER_PAYOUT>
                <Field name="account_holder" input=Input::Personal("name") label=t!("payout-holder") />
                <Field name="iban" input=Input::Unsaved label="IBAN" hint=t!("payout-iban-hint") />
                {continue_to_price()}
            </Form>
        </Card>
    }
    .into_any()
}

/// The credit, and what of it is not sent. All are exact, so that they add up.
fn deductions(before: &Status, receipt: &Receipt) -> Option<AnyView> {
    let credit = before.credit?;
    let forfeited = credit - receipt.charge - receipt.paid_out?;
    let less = |label: String, amount| view! { <Fact label>{format!("−\u{a0}{}", text::money(amount))}</Fact> };
    let facts = view! {
        <Fact label=t!("credit")>{text::money(credit)}</Fact>
        {less(t!("payout-fee"), receipt.charge)}
        {forfeited.is_positive().then(|| less(t!("payout-forfeited"), forfeited))}
    };
    Some(facts.into_any())
}

pub fn order((iban, holder): (&str, &str), before: &Status, offer: Offer) -> impl IntoView {
    let receipt = offer.receipt.clone();
    view! {
        <Page title=t!("service-payout") lead=t!("payout-check") back=paths::PAYOUT>
            <Confirmation offer back=paths::PAYOUT if_free=t!("service-payout")>
                <Fact label=t!("payout-holder")>{holder.to_owned()}</Fact>
                <Fact label="IBAN">{words::in_fours(iban)}</Fact>
                {deductions(before, &receipt)}
                <Fact label=t!("payout-sent")>{text::money(receipt.paid_out.unwrap_or_default())}</Fact>
            </Confirmation>
        </Page>
    }
}
