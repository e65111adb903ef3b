//! Changing from prepaid to a company's contract.

use accounts::LineView;
use charging::catalogue::Postpaid;
use charging::{Id, Party, Receipt, Service, Status, Timestamp, VatBasis};

use super::{address, continue_to_price, name};
use crate::frame::language;
use crate::pages::packages::terms;
use crate::pages::prelude::*;

pub fn page(line: &LineView) -> impl IntoView {
    let (catalogue, status) = (text::catalogue(), &line.status);
    let offered: Vec<_> = (catalogue.tariffs.iter())
        .filter_map(|(id, tariff)| Some((id, tariff.postpaid.as_ref()?)))
        .filter(|(_, contract)| contract.on_sale.is_open(status.now))
        .collect();
    let cards = offered.iter().map(|&(id, contract)| {
        let allowances = contract.allowances.at(status.now).into_iter().map(terms::allowance);
        let activation = *contract.activation_fee.at(status.now);
        let activation = catalogue.from_net(activation, VatBasis::Gross, status.now);
        view! {
            <Card title=text::product(id)>
                <Facts>
                    <Fact label=t!("postpaid-activation")>{text::money(activation)}</Fact>
                    {fees(contract, status.now)}
                    {allowances.collect_view()}
                    {contract.speed.map(terms::speed)}
                </Facts>
            </Card>
        }
    });
    let tariff = if let [(only, _)] = offered[..] {
        view! { <Hidden name="tariff" value=only.to_string() /> }.into_any()
    } else {
        let options = offered.iter().map(|(id, _)| (id.to_string(), text::product(id))).collect();
        view! { <Choices name="tariff" label=t!("postpaid-tariff") options /> }.into_any()
    };
    let company = match line.company {
        Some(_) => view! { <p class="muted">{t!("postpaid-stays-in-company")}</p> }.into_any(),
        None => view! {
            <Field name="company" input=Input::Personal("organization") label=t!("postpaid-company") />
            {address::fields(false)}
            <Field name="vat_id" label=t!("postpaid-vat-id") hint=t!("postpaid-vat-id-hint") />
        }
        .into_any(),
    };
    view! {
        <Page title=name(Service::ToPostpaid) lead=t!("postpaid-lead") back=paths::SERVICES>
            {cards.collect_view()}
            {consequences(status)}
            <Card title=t!("postpaid-your-company")>
                <Form action=paths::ORDER_POSTPAID>
                    {tariff}
                    {company}
                    {continue_to_price()}
                </Form>
            </Card>
        </Page>
    }
}

/// All that the contract will go on costing.
fn fees(contract: &Postpaid, now: Timestamp) -> AnyView {
    let catalogue = text::catalogue();
    let net = |fee| language().price_on(fee, VatBasis::Net);
    let options = contract.options.iter().filter_map(|id| {
        let option = catalogue.options.get(id)?;
        let terms =
            t!("postpaid-option", months = option.free_months, fee = net(*option.fee.at(now)));
        Some(view! { <Fact label=text::product(id)>{terms}</Fact> })
    });
    view! {
        <Fact label=t!("postpaid-monthly")>{net(*contract.monthly_fee.at(now))}</Fact>
        <Fact label=t!("postpaid-yearly")>{net(*contract.yearly_fee.at(now))}</Fact>
        {options.collect_view()}
    }
    .into_any()
}

fn consequences(status: &Status) -> impl IntoView + use<> {
    let package = status.package.as_ref().map(|package| {
        view! { <p>{t!("postpaid-package-ends", package = text::product(&package.product))}</p> }
    });
    view! {
        <Banner tone=Tone::Warn title=t!("postpaid-what-changes")>
            {package}
            <p>{t!("postpaid-credit")}</p>
        </Banner>
    }
}

/// What becomes of the credit that the fee leaves.
fn credit(before: &Status, receipt: &Receipt) -> Option<AnyView> {
    let forfeited = before.bonus - receipt.from_bonus;
    let carried = before.credit? - receipt.charge - forfeited;
    let facts = view! {
        {forfeited.is_positive().then(|| view! { <Fact label=t!("postpaid-bonus-forfeited")>{text::money(forfeited)}</Fact> })}
        <Fact label=t!("postpaid-credit-carried")>{text::credit(carried)}</Fact>
    };
    Some(facts.into_any())
}

pub fn order(tariff: &Id, company: &Party, before: &Status, offer: Offer) -> impl IntoView {
    let catalogue = text::catalogue();
    let contract = catalogue.tariffs.get(tariff).and_then(|tariff| tariff.postpaid.as_ref());
    let is_covered = !matches!(offer.funds, Funds::Short(_));
    let credit = credit(before, &offer.receipt).filter(|_| is_covered);
    view! {
        <Page title=name(Service::ToPostpaid) back=paths::TO_POSTPAID>
            {consequences(before)}
            <Confirmation offer back=paths::TO_POSTPAID if_free=t!("order-and-pay")>
                <Fact label=t!("postpaid-company")>{company.name.clone()}</Fact>
                {(!company.address.is_empty()).then(|| address::fact(&company.address))}
                {company.vat_id.clone().map(|id| view! { <Fact label=t!("postpaid-vat-id")>{id}</Fact> })}
                <Fact label=t!("postpaid-tariff")>{text::product(tariff)}</Fact>
                {contract.map(|contract| fees(contract, before.now))}
                {credit}
            </Confirmation>
        </Page>
    }
}
