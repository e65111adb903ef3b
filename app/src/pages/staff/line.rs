//! All that staff need to know of a line.

use accounts::{Case, HeldRecord, LineView, Refundable, StoredInvoice};
use charging::statement::Row as StatementRow;
use charging::{FairUseState, IssuedInvoice, LineNumber, PackageState, Service, Status, calendar};

use super::acts::{self, Action};
use super::{ConfirmPage, Fields, address_of, case, fact, held, line_fact, listing, refund, total};
#[allow(deprecated)]
pub use crate::deprecated::Dossier;
use crate::frame::language;
use crate::pages::prelude::*;
use crate::pages::usage::list;

#[derive(Debug)]
pub struct LineDetails<'a> {
    pub line: &'a LineView,
    pub company: Option<String>,
    pub acts: Vec<Action>,
    pub cases: Vec<Case>,
    pub held: Vec<HeldRecord>,
    /// The oldest first.
    pub invoices: Vec<StoredInvoice>,
    /// The newest first. `None` if there is too much usage to look through.
    pub charges: Option<Vec<Charge>>,
}

pub type Charge = (StatementRow, Option<Refundable>);

pub fn page(details: &LineDetails<'_>) -> impl IntoView {
    let (line, number) = (details.line, details.line.number);
    let lead = [line.profile.name.clone(), details.company.clone()];
    let lead =
        Some(Vec::from_iter(lead.into_iter().flatten()).join(" · ")).filter(|it| !it.is_empty());
    let acts: Vec<_> = details.acts.iter().map(|&act| acts::row(number, act)).collect();
    view! {
        <Page title=number.national() nostrip:lead=lead back=paths::staff::SEARCH wide=true>
            <div class="split">
                <div class="stack">
                    {state(line)}
                    {listing(t!("staff-cases"), details.cases.iter().map(case::of_line).collect())}
                    {listing(t!("staff-group-held"), details.held.iter().map(held::row).collect())}
                    {listing(t!("statements-invoices"), details.invoices.iter().rev().map(invoice).collect())}
                    {charges(number, details.charges.as_deref())}
                </div>
                <div class="stack">
                    <Card title=t!("staff-hotline")>
                        <Form action=paths::staff::HOTLINE_PASSWORD.with(number)>
                            <Field name="hotline_password" input=Input::Unsaved label=t!("staff-hotline-label") />
                            <Actions><Button look=Look::Secondary icon=Icon::KEY>{t!("staff-hotline-check")}</Button></Actions>
                        </Form>
                    </Card>
                    <Card title=t!("staff-acts")>
                        <Rows>
                            {acts}
                            <Row href=paths::staff::LINE_LOG.with(number) icon=Icon::CLOCK title=t!("staff-log-of-line") />
                        </Rows>
                    </Card>
                </div>
            </div>
        </Page>
    }
}

fn state(line: &LineView) -> AnyView {
    let status = &line.status;
    let (tone, standing) = match status.deactivation {
        Some(_) => (Tone::Plain, "staff-deactivated"),
        None if line.is_barred() && status.awaits(Service::BarLine) => {
            (Tone::Bad, "staff-bar-asked")
        }
        None if line.is_barred() => (Tone::Bad, "staff-barred"),
        None if !status.registered => (Tone::Warn, "staff-unregistered"),
        None => (Tone::Good, "staff-active"),
    };
    let mut facts = funds(status);
    facts.extend(products(status));
    facts.extend(settings(status));
    facts.extend(line.profile.email.clone().map(|email| fact(t!("staff-email"), email)));
    facts.push(fact(t!("staff-activated"), text::date(status.activated)));
    if let Some(ended) = status.deactivation {
        facts.push(fact(t!("staff-deactivated"), text::date(ended.at)));
        let until = ended.payout_until.map(|until| language().until(until));
        facts.extend(until.map(|until| fact(t!("staff-payout-until"), until)));
    }
    view! { <Card title=text::product(&status.tariff) badge=(tone, t!(standing))><Facts>{facts}</Facts></Card> }
        .into_any()
}

fn funds(status: &Status) -> Vec<AnyView> {
    let whole = match status.credit {
        Some(credit) => total(t!("credit"), text::credit(credit)),
        None => {
            let costs = status.running_costs.iter().map(|item| item.amount).sum();
            total(t!("staff-running-costs"), language().money(costs))
        }
    };
    let parts = [("staff-bonus-part", status.bonus), ("staff-reserved-part", status.reserved)];
    let parts = parts.into_iter().filter(|(_, part)| part.is_positive());
    [whole]
        .into_iter()
        .chain(parts.map(|(label, part)| fact(t!(label), text::money(part))))
        .collect()
}

fn products(status: &Status) -> Vec<AnyView> {
    let package = status.package.iter().map(|package| {
        let end = package.period.map(|period| period.end).or(package.reserved_until);
        let (product, until) =
            (text::product(&package.product), end.map(text::date).unwrap_or_default());
        let state = match package.state {
            PackageState::Active => t!("staff-package-active", product = product, until = until),
            PackageState::Ending => t!("staff-package-ending", product = product, until = until),
            PackageState::Reserved => {
                t!("staff-package-reserved", product = product, until = until)
            }
        };
        fact(t!("staff-package"), state)
    });
    let next = status.package.iter().filter_map(|package| package.next.as_ref());
    let next = next.map(|next| fact(t!("staff-package-next"), text::product(next)));
    let meters = status.meters.iter().filter_map(|meter| {
        let units = |amount| text::units(meter.kind.unit(), amount);
        let (left, whole) = (units(meter.left.limit()?), units(meter.total.limit()?));
        let name = match meter.origin {
            charging::Origin::AddOn => text::product(&meter.product),
            _ => text::allowance(meter.kind),
        };
        Some(fact(name, t!("staff-left-of", left = left, total = whole)))
    });
    package.chain(next).chain(meters).collect()
}

fn settings(status: &Status) -> Vec<AnyView> {
    let language = language();
    let marked = |text: String, asked: bool| {
        if asked { format!("{text} · {}", t!("services-asked")) } else { text }
    };
    let set: Vec<_> = (status.set.iter())
        .map(|&service| marked(language.service(service).into(), status.awaits(service)))
        .collect();
    let forwardings: Vec<_> = (status.forwardings.iter())
        .map(|(&when, to)| {
            marked(format!("{}: {to}", language.forward_when(when)), status.awaits_forwarding(when))
        })
        .collect();
    let tie = match status.fair_use.proof_due {
        Some(due) => t!("staff-tie-due", due = language.until(due)),
        None => t!(if status.tie { "services-on-file" } else { "services-missing" }),
    };
    let fair_use = match status.fair_use.state {
        FairUseState::Clear => String::new(),
        FairUseState::Warned => t!("staff-fair-use-warned"),
        FairUseState::Surcharged => t!("staff-fair-use-surcharged"),
    };
    let all = [
        ("staff-set", set.join("\n")),
        ("forwarding-title", forwardings.join("\n")),
        ("staff-tie", tie),
        ("staff-fair-use", fair_use),
    ];
    let shown = all.into_iter().filter(|(_, value)| !value.is_empty());
    shown.map(|(label, value)| fact(t!(label), value)).collect()
}

/// With the customer's own words, and numbers as shortened as they see them.
fn charges(line: LineNumber, rows: Option<&[Charge]>) -> AnyView {
    let same_day =
        |(a, _): &Charge, (b, _): &Charge| calendar::date_of(a.at) == calendar::date_of(b.at);
    let days = rows.unwrap_or_default().chunk_by(same_day).filter_map(|rows| {
        let title = language().long_date(rows.first()?.0.at);
        let rows = rows.iter().map(|(row, refundable)| {
            let refund = refundable.map(|refundable| refund::offer(line, row, refundable));
            view! {
                <details class="entry">
                    <summary class="row">{list::summary(row, None)}{Icon::NEXT.view()}</summary>
                    <div class="why">{list::why(row)}{refund}</div>
                </details>
            }
        });
        Some(view! { <div class="entries"><h3>{title}</h3>{rows.collect_view()}</div> })
    });
    let note = match rows {
        None => t!("staff-charges-too-many"),
        Some([]) => t!("staff-charges-none"),
        Some(_) => t!("staff-charges-note"),
    };
    view! { <Card title=t!("staff-charges")>{days.collect_view()}<p class="muted small">{note}</p></Card> }
        .into_any()
}

fn invoice_address(issued: &IssuedInvoice) -> String {
    paths::staff::INVOICE.with(issued.line, issued.number).into()
}

fn invoice(StoredInvoice { issued, paid }: &StoredInvoice) -> AnyView {
    let (language, payable) = (language(), issued.invoice.payable());
    let name = t!("doc-invoice", number = issued.number.to_string());
    let (class, standing) = match paid {
        Some(_) if payable.is_negative() => ("badge good", t!("statements-repaid")),
        None if payable.is_negative() => ("badge warn", t!("case-subject-repayment")),
        Some(_) => ("badge good", t!("statements-paid")),
        None if !payable.is_positive() => ("badge good", t!("statements-settled")),
        None => ("badge warn", t!("statements-open", due = language.day(issued.due))),
    };
    let book = (paid.is_none() && payable.is_positive()).then(|| {
        let (href, label) = (invoice_address(issued), format!("{}: {name}", t!("staff-invoice-book")));
        view! { <span class="row-end"><Button href label look=Look::Secondary>{t!("staff-invoice-book")}</Button></span> }
    });
    view! {
        <li class="row invoice">
            <span class="row-text">
                <strong>{text::month(issued.invoice.month)}</strong>
                <span>{format!("{name} · {}", language.money(issued.invoice.total))}</span>
                <b class=class>{standing}</b>
            </span>
            {book}
        </li>
    }
    .into_any()
}

pub fn confirm_payment(line: &LineView, issued: &IssuedInvoice, fields: Fields) -> AnyView {
    let name = t!("doc-invoice", number = issued.number.to_string());
    let question = ConfirmPage {
        title: t!("staff-invoice-title"),
        lead: t!("staff-invoice-lead"),
        facts: vec![
            line_fact(line),
            fact(name, text::month(issued.invoice.month)),
            total(t!("staff-invoice-received"), language().money(issued.invoice.payable())),
        ],
        action: invoice_address(issued),
        fields,
        back: address_of(line.number),
    };
    question.page()
}
