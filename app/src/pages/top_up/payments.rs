//! On the way to pay, back from it, and afterwards.

use charging::{Money, Timestamp};

#[allow(deprecated)]
pub use crate::deprecated::Standing;
use crate::frame::language;
use crate::pages::prelude::*;

#[derive(Debug)]
pub struct Listed {
    pub id: String,
    pub at: Timestamp,
    pub amount: Money,
    pub paid_with: Option<String>,
    pub automatic: bool,
    pub standing: PaymentState,
}

#[derive(Clone, Copy, Debug)]
pub enum PaymentState {
    Open,
    Declined,
    Paid,
    /// Paid, but the line could not take it.
    Unplaced,
    /// Paid, and this much was refunded or charged back.
    Returned(Money),
}

/// Seen for a moment, or by those whose browser does not move on by itself.
pub fn hand_over(amount: Money, address: &str) -> impl IntoView {
    view! {
        <Page title=t!("payment-hand-over-title") back=paths::TOP_UP>
            <Card>
                <p>{t!("payment-hand-over", amount = text::money(amount))}</p>
                <Actions><Button href=address>{t!("payment-hand-over-link")}</Button></Actions>
            </Card>
        </Page>
    }
}

pub fn pending(amount: Money, id: &str) -> impl IntoView {
    view! {
        <Page title=t!("payment-pending-title") back=paths::TOP_UP>
            <Card>
                <p>{t!("payment-pending", amount = text::money(amount))}</p>
                <Actions>
                    <Button href=paths::PAYMENT_RETURN.with(id)>{t!("payment-check-again")}</Button>
                </Actions>
            </Card>
        </Page>
    }
}

pub fn list(payments: Vec<Listed>) -> impl IntoView {
    let list = if payments.is_empty() {
        view! { <p class="nothing">{t!("payments-none")}</p> }.into_any()
    } else {
        let rows = payments.into_iter().map(row).collect_view();
        view! { <Rows>{rows}</Rows> }.into_any()
    };
    view! {
        <Page title=t!("payments-title") lead=t!("payments-lead") back=paths::TOP_UP><Card>{list}</Card></Page>
    }
}

fn row(Listed { id, at, amount, paid_with, automatic, standing }: Listed) -> AnyView {
    let (amount, at) = (text::money(amount), language().date_time(at));
    let (tone, text) = match standing {
        PaymentState::Open => (Tone::Plain, t!("payments-open")),
        PaymentState::Declined => (Tone::Bad, t!("payments-declined")),
        PaymentState::Paid => (Tone::Good, t!("payments-paid")),
        PaymentState::Unplaced => (Tone::Warn, t!("payments-unplaced")),
        PaymentState::Returned(part) => {
            (Tone::Warn, t!("payments-returned", amount = text::money(part)))
        }
    };
    let receipt = (!matches!(standing, PaymentState::Open | PaymentState::Declined)).then(|| {
        let (href, label) = (
            paths::PAYMENT_RECEIPT.with(id),
            format!("{}: {amount}, {at}", t!("payments-receipt")),
        );
        view! {
            <span class="row-end">
                <Button href label look=Look::Secondary>{t!("payments-receipt")}</Button>
            </span>
        }
    });
    let details = [Some(at), paid_with, automatic.then(|| t!("payments-automatic"))];
    view! {
        <li class="row payment">
            <span class="row-text">
                <strong>{amount}</strong>
                <span>{details.into_iter().flatten().collect::<Vec<_>>().join(" · ")}</span>
                <b class=tone.class("badge")>{text}</b>
            </span>
            {receipt}
        </li>
    }
    .into_any()
}
