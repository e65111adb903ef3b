//! The last step of every order.

use charging::{Money, Receipt, VatBasis};
use leptos::prelude::*;

use super::{
    Actions, Banner, Button, Card, Content, Fact, Facts, Form, Hidden, Icon, ProofForm, ProofWays,
    Tone,
};
use crate::frame::{frame, language};
use crate::paths;
use crate::text::{self, t};

/// An order as it would go through now.
#[derive(Clone, Debug)]
pub struct Offer {
    pub action: &'static str,
    /// The particulars, the one-time key and the price shown, which all travel with the form.
    pub fields: Vec<(&'static str, String)>,
    /// With any deposit.
    pub price: Money,
    /// What the order would do. It is empty while credit is short.
    pub receipt: Receipt,
    pub funds: Funds,
    /// If the customer must prove themselves again, how they can.
    pub proof: Option<ProofWays>,
}

#[derive(Clone, Copy, Debug)]
pub enum Funds {
    /// The credit afterwards.
    Left(Money),
    /// Credit does not cover the price, by this much.
    Short(Money),
    /// Credit pays for it, and the line is postpaid from then on.
    LastCredit,
    Invoiced,
}

/// The price, the credit afterwards, and the button that says that it obliges to pay.
/// Its children are [`Fact`]s on what is being ordered.
#[component]
pub fn Confirmation(
    offer: Offer,
    /// Where declining leads.
    #[prop(into)]
    back: String,
    /// The button's words if nothing is charged now. With a price they are always the legal ones.
    #[prop(into)]
    if_free: String,
    children: Content,
) -> impl IntoView {
    let Offer { action, fields, price, funds, proof, .. } = offer;
    let (price_label, shown_price) = match funds {
        Funds::Invoiced if price.is_positive() => {
            (t!("order-price-invoiced"), language().price_on(price, VatBasis::Net))
        }
        _ => (t!("order-price"), text::money(price)),
    };
    let afterwards = match funds {
        Funds::Left(credit) => Some((t!("order-credit-afterwards"), text::credit(credit))),
        Funds::Short(short) => Some((t!("credit"), text::credit(price - short))),
        Funds::LastCredit | Funds::Invoiced => None,
    };
    let decision = if let Funds::Short(short) = funds {
        view! {
            <Banner tone=Tone::Warn><p>{t!("order-short", short = text::shortfall(short))}</p></Banner>
            <Actions><Button href=paths::TOP_UP.query("lacks", short) icon=Icon::PLUS>{t!("top-up-action")}</Button></Actions>
        }
        .into_any()
    } else {
        let words = if price.is_zero() { if_free } else { t!("order-and-pay") };
        view! {
            <Form action=action>
                {fields.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
                <ProofForm ways=proof action=words back />
            </Form>
        }
        .into_any()
    };
    // One sign-in may reach several lines.
    let number = frame().customer.as_ref().map(|line| line.number.clone());
    view! {
        <Card title=t!("order-summary")>
            <Facts>
                {number.map(|number| view! { <Fact label=t!("order-number")>{number}</Fact> })}
                {children.0}
                <Fact label=price_label total=true>{shown_price}</Fact>
                {afterwards.map(|(label, credit)| view! { <Fact label>{credit}</Fact> })}
            </Facts>
            {decision}
        </Card>
    }
}

/// How to get the same for nothing. It stands before the [`Confirmation`].
#[component]
pub fn FreeWay(children: Content) -> impl IntoView {
    view! { <Banner tone=Tone::Good title=t!("order-free-way")>{children.0}</Banner> }
}
