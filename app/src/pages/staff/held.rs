//! A record that no rule priced.

use accounts::{HeldRecord, LineView, Resolution};
use charging::{Direction, Hold, Money, VatBasis};

use super::{ConfirmPage, Fields, fact, line_fact, total};
#[allow(deprecated)]
pub use crate::deprecated::confirm_held as confirm;
use crate::frame::language;
use crate::pages::prelude::*;

fn address(held: &HeldRecord) -> String {
    paths::staff::HELD_RECORD.with(held.line, held.number).into()
}

fn what(held: &HeldRecord) -> String {
    let (language, record) = (language(), &held.record);
    let quantity = language.quantity(record.quantity, record.kind.unit());
    format!("{}: {quantity}", language.kind(record.kind))
}

pub(super) fn row(held: &HeldRecord) -> AnyView {
    let detail = format!("{} · {}", held.line.national(), text::date(held.record.start));
    view! { <Row href=address(held) icon=Icon::CLOCK title=what(held) detail /> }.into_any()
}

fn facts(line: &LineView, held: &HeldRecord) -> Vec<AnyView> {
    let record = &held.record;
    let peer = if record.direction == Direction::In { "staff-held-from" } else { "staff-held-to" };
    let mut facts = vec![line_fact(line), fact(t!("staff-held-use"), what(held))];
    facts.extend(record.peer.as_ref().map(|number| fact(t!(peer), number.to_string())));
    facts.push(fact(t!("staff-held-start"), language().date_time(record.start)));
    facts.push(fact(t!("staff-held-place"), record.place.to_string()));
    facts.push(fact(t!("staff-held-source"), format!("{} · {}", held.source, held.id)));
    facts
}

pub fn page(line: &LineView, held: &HeldRecord) -> impl IntoView {
    let price = (held.hold == Hold::NoProviderPrice).then(|| {
        let hint = match line.status.basis {
            VatBasis::Gross => t!("staff-held-price-gross"),
            VatBasis::Net => t!("staff-held-price-net"),
        };
        view! { <Field name="amount" input=Input::Figure label=t!("staff-held-price") hint /> }
    });
    view! {
        <Page title=t!("staff-held") lead=language().hold(held.hold).into_owned() back=paths::staff::QUEUE>
            <Card><Facts>{facts(line, held)}</Facts></Card>
            <Card title=t!("staff-decision")>
                <Form action=address(held)>
                    {price}
                    <Actions>
                        <Button submit=("do", "rate".into())>{t!("staff-held-rate")}</Button>
                        <Button look=Look::Secondary submit=("do", "write-off".into())>{t!("staff-held-write-off")}</Button>
                    </Actions>
                </Form>
            </Card>
        </Page>
    }
}

/// `charge` is what rating it would cost, unless it would still be held.
pub fn confirm_charge(
    line: &LineView,
    held: &HeldRecord,
    (resolution, charge): (Resolution, Option<Money>),
    fields: Fields,
) -> AnyView {
    let mut facts = facts(line, held);
    let (title, lead) = match resolution {
        Resolution::Rate { price } => {
            let shown = |amount| language().price_on(amount, line.status.basis);
            facts.extend(price.map(|price| fact(t!("staff-held-price-given"), shown(price))));
            facts.extend(charge.map(|charge| total(t!("staff-held-charge"), shown(charge))));
            (t!("staff-held-rate"), t!("staff-held-rate-lead"))
        }
        Resolution::WriteOff => (t!("staff-held-write-off"), t!("staff-held-write-off-lead")),
    };
    ConfirmPage { title, lead, facts, action: address(held), fields, back: address(held) }.page()
}
