//! Add-ons: those that run, and those on sale.

use charging::catalogue::AddOn;
use charging::{AddOnStatus, AllowanceKind, Id, Money, Status, VatBasis};

use super::{link, terms};
use crate::frame::language;
use crate::pages::prelude::*;

fn fee(add_on: &AddOn, status: &Status) -> Money {
    text::catalogue().from_gross(*add_on.fee.at(status.now), status.basis, status.now)
}

/// Where its allowance counts.
fn scope(add_on: &AddOn) -> Option<String> {
    add_on.allowances.kinds().find_map(|kind| match kind {
        AllowanceKind::Data => Some(t!("add-on-scope-data")),
        AllowanceKind::WorldData => Some(t!("add-on-scope-world")),
        AllowanceKind::IntlMinutes | AllowanceKind::IntlSms => Some(t!("add-on-scope-intl")),
        _ => None,
    })
}

fn facts(add_on: &AddOn, status: &Status) -> AnyView {
    let allowances = add_on.allowances.at(status.now).into_iter().map(terms::allowance);
    let afterwards = t!(if add_on.renews { "add-on-renews" } else { "add-on-ends-by-itself" });
    view! {
        {allowances.collect_view()}
        <Fact label=t!("add-on-afterwards")>{afterwards}</Fact>
    }
    .into_any()
}

pub(super) fn section(status: &Status, may_manage: bool) -> AnyView {
    let catalogue = text::catalogue();
    let mut offered: Vec<_> =
        catalogue.add_ons.iter().filter(|(_, add_on)| add_on.on_sale.is_open(status.now)).collect();
    offered.sort_by_key(|(_, add_on)| add_on.allowances.kinds().next());
    let cards =
        offered.into_iter().map(|(id, add_on)| card(id, add_on, status, may_manage)).collect_view();
    let rows: Vec<_> =
        status.add_ons.iter().map(|add_on| running(add_on, status.basis, may_manage)).collect();
    view! {
        <div id="add-ons" class="products-head">
            <h2>{t!("add-on-section")}</h2>
            <p class="muted">{t!(if may_manage { "add-on-section-lead" } else { "add-on-managers-only" })}</p>
        </div>
        {(!rows.is_empty()).then(|| view! { <Card title=t!("add-on-yours")><Rows>{rows}</Rows></Card> })}
        <div class="grid products">{cards}</div>
    }
    .into_any()
}

fn running(add_on: &AddOnStatus, basis: VatBasis, may_manage: bool) -> AnyView {
    let title = text::product(&add_on.product);
    let Some(fee) = add_on.renews_for else {
        let detail = t!("add-on-runs-until", on = language().until(add_on.until));
        return view! { <Row title detail /> }.into_any();
    };
    let detail = t!(
        "add-on-renews-on",
        on = language().starting(add_on.until),
        fee = language().price_on(fee, basis)
    );
    if !may_manage {
        return view! { <Row title detail /> }.into_any();
    }
    let label = t!("packages-cancel", package = title);
    view! {
        <Row title detail>
            <Button href=link(paths::CANCEL_PACKAGE, &add_on.product) look=Look::Secondary label>{t!("add-on-cancel")}</Button>
        </Row>
    }
    .into_any()
}

fn card(id: &Id, add_on: &AddOn, status: &Status, may_manage: bool) -> AnyView {
    let runs = status.add_ons.iter().any(|add_on| add_on.product == *id);
    let action = (may_manage && !(runs && add_on.renews)).then(|| {
        let words = t!("packages-book", package = text::product(id));
        view! { <div class="card-foot"><Button href=link(paths::BOOK_PACKAGE, id) look=Look::Secondary>{words}</Button></div> }
    });
    let per = match status.basis {
        VatBasis::Gross => t!("packages-per-days", days = add_on.days.get()),
        VatBasis::Net => t!("packages-net-per-days", days = add_on.days.get()),
    };
    view! {
        <div id=id.to_string() class="product">
            <Card title=text::product(id) nostrip:badge=runs.then(|| (Tone::Info, t!("add-on-running")))>
                <p class="figure modest">{text::money(fee(add_on, status))}<small>{format!(" {per}")}</small></p>
                <Facts>{facts(add_on, status)}</Facts>
                {scope(add_on).map(|scope| view! { <p class="small">{scope}</p> })}
                {terms::example(add_on.example)}
                {action}
            </Card>
        </div>
    }
    .into_any()
}

pub fn book(id: &Id, add_on: &AddOn, before: &Status, offer: Offer) -> impl IntoView {
    let until = language().until(add_on.period_from(before.now).end);
    let each = add_on.renews.then(|| {
        let fee = language().price_on(fee(add_on, before), before.basis);
        let each = t!("packages-fee-each", fee = fee, days = add_on.days.get());
        view! { <Fact label=t!("packages-fee")>{each}</Fact> }
    });
    let lead = scope(add_on).unwrap_or_else(|| t!("add-on-section-lead"));
    view! {
        <Page title=t!("packages-book", package = text::product(id)) lead back=paths::PACKAGES>
            {terms::example(add_on.example)}
            <Confirmation offer back=paths::PACKAGES if_free=t!("order-and-pay")>
                <Fact label=t!("packages-begins")>{t!("packages-at-once")}</Fact>
                <Fact label=t!("add-on-valid-until")>{until}</Fact>
                {facts(add_on, before)}
                {each}
            </Confirmation>
        </Page>
    }
}

/// For a renewing add-on and for an option: both run to the end of what is paid for.
pub fn cancel(id: &Id, before: &Status, offer: Offer) -> impl IntoView {
    let add_ons = before.add_ons.iter().map(|add_on| (&add_on.product, add_on.until));
    let options = before.options.iter().map(|option| (&option.product, option.until));
    let until = add_ons.chain(options).find(|(product, _)| *product == id).map(|(_, until)| until);
    let title = t!("packages-cancel", package = text::product(id));
    let is_option = before.options.iter().any(|option| option.product == *id);
    let lead = t!(if is_option { "option-cancel-lead" } else { "add-on-cancel-lead" });
    view! {
        <Page title lead back=paths::PACKAGES>
            <Confirmation offer back=paths::PACKAGES if_free=t!("add-on-cancel-now")>
                {until.map(|until| view! { <Fact label=t!("packages-ends")>{language().until(until)}</Fact> })}
            </Confirmation>
        </Page>
    }
}
