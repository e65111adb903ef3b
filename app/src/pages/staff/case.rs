//! One case, with all that is needed to decide it.

use accounts::{Case, CaseKind, CaseStatus, LineView, Verdict};
use charging::statement::Row as StatementRow;
use charging::{LineNumber, Money, ServiceOrder};

use super::{ConfirmPage, Fields, fact, line_fact, refund, total};
use crate::frame::language;
use crate::pages::prelude::*;
use crate::pages::services::orders::subject;
use crate::pages::usage::list;

/// What a case is decided on.
#[derive(Debug)]
pub enum Evidence {
    Charge(StatementRow),
    Document {
        is_picture: bool,
    },
    /// The id of the file that a payout went into.
    BankFile(i64),
}

pub(super) fn address(line: LineNumber, case: i64) -> String {
    paths::staff::CASE.with(line, case).into()
}

fn title(case: &Case) -> String {
    match case.matter {
        CaseKind::TieProof { .. } => t!("staff-case-tie"),
        CaseKind::Payout { .. } => t!("staff-case-payout"),
        _ => subject(case).0,
    }
}

fn standing(case: &Case) -> (Tone, String) {
    let tone = match case.status {
        CaseStatus::Open => Tone::Warn,
        CaseStatus::Waiting => Tone::Info,
        CaseStatus::Done => Tone::Good,
        CaseStatus::Failed => Tone::Plain,
    };
    (tone, t!(&format!("staff-status-{}", case.status)))
}

/// As the queue lists it.
pub(super) fn waiting(case: &Case) -> AnyView {
    let detail = format!("{} · {}", case.line.national(), text::date(case.opened));
    let (href, title) = (address(case.line, case.number), title(case));
    let amount = match case.matter {
        CaseKind::UnplacedPayment { amount, .. } | CaseKind::Repayment { amount, .. } => {
            Some(amount)
        }
        _ => case.receipt.paid_out,
    };
    let amount = amount.map(text::money);
    view! { <Row href title detail>{amount}</Row> }.into_any()
}

/// As its line's page lists it.
pub(super) fn of_line(case: &Case) -> AnyView {
    let (href, (tone, text)) = (address(case.line, case.number), standing(case));
    view! { <Row href title=title(case) detail=text::date(case.opened)><Badge tone text /></Row> }
        .into_any()
}

/// The start of the keys for what a verdict is called and what follows from it.
fn wording(matter: &CaseKind, verdict: Verdict) -> String {
    let kind = match matter {
        _ if matter.bars_line() => "bar",
        CaseKind::Order { .. } | CaseKind::Lift { .. } => "order",
        CaseKind::UnlockRequest { .. } => "unlock",
        CaseKind::Dispute { .. } | CaseKind::Refund { .. } => "dispute",
        CaseKind::Registration { .. } | CaseKind::TieProof { .. } => "document",
        CaseKind::Payout { .. } | CaseKind::UnplacedPayment { .. } => "payment",
        CaseKind::Repayment { .. } => "repayment",
        CaseKind::UnusualUse { .. } => "unusual-use",
    };
    format!("staff-verdict-{kind}-{verdict}")
}

/// Each label's key, and its value.
fn particulars(case: &Case) -> Vec<(&'static str, String)> {
    let language = language();
    let when = |when| ("forwarding-when", language.forward_when(when).into());
    match &case.matter {
        CaseKind::Order { order, particulars } => {
            let mut all = match order {
                ServiceOrder::Forward { when: condition, to } => {
                    vec![when(*condition), ("forwarding-to", to.to_string())]
                }
                ServiceOrder::Esim { device } => vec![("staff-device", device.clone())],
                _ => Vec::new(),
            };
            all.extend(particulars.reference.clone().map(|text| ("staff-reference", text)));
            all.extend(particulars.address.clone().map(|text| ("postal-address", text)));
            all
        }
        CaseKind::Lift { when: condition, .. } => condition.map(when).into_iter().collect(),
        CaseKind::UnlockRequest { imei, quote } => {
            let quote = quote.map(|quote| ("staff-quote", text::money(quote)));
            [("staff-imei", imei.clone())].into_iter().chain(quote).collect()
        }
        CaseKind::Payout { iban, account_holder } => vec![
            ("staff-account-holder", account_holder.clone()),
            ("staff-iban", iban.clone()),
            ("staff-sum", text::money(case.receipt.paid_out.unwrap_or_default())),
        ],
        CaseKind::Registration { name, born } => {
            vec![("staff-name", name.clone()), ("staff-born", language.date(*born))]
        }
        CaseKind::TieProof { kind } => vec![("staff-tie", t!(&format!("tie-by-{kind}")))],
        CaseKind::Dispute { charge, .. } | CaseKind::Refund { charge, .. } => {
            vec![("staff-sum", text::money(*charge))]
        }
        CaseKind::UnplacedPayment { payment, amount } => {
            vec![("staff-payment", payment.clone()), ("staff-sum", text::money(*amount))]
        }
        CaseKind::Repayment { amount, invoice } => {
            let invoice = invoice.map(|number| ("staff-credit-note", number.to_string()));
            invoice.into_iter().chain([("staff-sum", text::money(*amount))]).collect()
        }
        CaseKind::UnusualUse { allowance, threshold } => {
            let threshold = language.quantity(*threshold, allowance.unit());
            vec![("staff-threshold", format!("{}: {threshold}", text::allowance(*allowance)))]
        }
    }
}

fn facts(line: &LineView, case: &Case) -> Vec<AnyView> {
    let particulars = particulars(case).into_iter().map(|(label, value)| fact(t!(label), value));
    [line_fact(line)].into_iter().chain(particulars).collect()
}

pub fn page(
    line: &LineView,
    case: &Case,
    evidence: Option<&Evidence>,
    is_suspect: bool,
) -> impl IntoView {
    let warning = is_suspect
        .then(|| view! { <Banner tone=Tone::Warn><p>{t!("staff-case-suspect")}</p></Banner> });
    let mut facts = facts(line, case);
    if case.receipt.charge.is_positive() {
        let basis = case.receipt.basis.unwrap_or(line.status.basis);
        facts.push(fact(t!("staff-fee"), language().price_on(case.receipt.charge, basis)));
    }
    facts.push(fact(t!("staff-since"), language().date_time(case.opened)));
    facts.extend(
        case.is_closed().then(|| fact(t!("staff-closed"), language().date_time(case.changed))),
    );
    facts.extend(case.note.clone().map(|note| fact(t!("staff-note-given"), note)));
    let objection = match &case.matter {
        CaseKind::Dispute { text, .. } => {
            Some(view! { <p class="own-case-note as-typed">{text.clone()}</p> })
        }
        _ => None,
    };
    let to_quote =
        case.status == CaseStatus::Open && matches!(case.matter, CaseKind::UnlockRequest { .. });
    view! {
        <Page title=title(case) back=paths::staff::QUEUE>
            {warning}
            <Card title=t!("staff-case-number", number = case.number.to_string()) badge=standing(case)>
                <Facts>{facts}</Facts>
                {objection}
            </Card>
            {evidence.map(|evidence| exhibit(case, evidence))}
            {to_quote.then(|| quote(case))}
            {(!case.is_closed()).then(|| decision(case))}
        </Page>
    }
}

fn exhibit(case: &Case, evidence: &Evidence) -> AnyView {
    match evidence {
        Evidence::Charge(row) => view! {
            <Card title=language().long_date(row.at)>
                <div class="entry alone">
                    <div class="row">{list::summary(row, None)}</div>
                    <div class="why">{list::why(row)}</div>
                </div>
            </Card>
        }
        .into_any(),
        Evidence::BankFile(file) => {
            let text = t!("staff-payout-in-file", number = file.to_string());
            view! { <Banner tone=Tone::Warn><p>{text}</p></Banner> }.into_any()
        }
        Evidence::Document { is_picture } => {
            let href = paths::staff::CASE_DOCUMENT.with(case.line, case.number);
            let picture = is_picture.then(
                || view! { <img class="handed-in" src=href.clone() alt=t!("staff-document") /> },
            );
            view! {
                <Card title=t!("staff-document")>
                    {picture}
                    <p class="muted small">{t!("staff-document-note")}</p>
                    <Actions>
                        <Button href look=Look::Secondary icon=Icon::DOWNLOAD>{t!("staff-document-download")}</Button>
                    </Actions>
                </Card>
            }
            .into_any()
        }
    }
}

fn quote(case: &Case) -> AnyView {
    view! {
        <Card title=t!("staff-quote")>
            <Form action=paths::staff::CASE_QUOTE.with(case.line, case.number)>
                <Field name="amount" input=Input::Figure label=t!("staff-amount") hint=t!("staff-quote-hint") />
                <Actions><Button>{t!("staff-quote-send")}</Button></Actions>
            </Form>
        </Card>
    }
    .into_any()
}

fn decision(case: &Case) -> AnyView {
    // The usual way for a payout is the bank file.
    let by_file = matches!(case.matter, CaseKind::Payout { .. });
    let buttons = case.verdicts().iter().map(|&verdict| {
        let look =
            if verdict == Verdict::Done && !by_file { Look::Primary } else { Look::Secondary };
        let words = t!(&wording(&case.matter, verdict));
        view! { <Button look submit=("verdict", verdict.to_string())>{words}</Button> }
    });
    let to_file = by_file
        .then(|| view! { <Button href=paths::staff::PAYOUTS>{t!("staff-to-payouts")}</Button> });
    view! {
        <Card title=t!("staff-decision")>
            <Form action=address(case.line, case.number)>
                <LongField name="note" label=t!("staff-note") />
                <Actions>{to_file}{buttons.collect_view()}</Actions>
            </Form>
        </Card>
    }
    .into_any()
}

pub fn confirm(
    line: &LineView,
    case: &Case,
    (verdict, note): (Verdict, &str),
    (refund, earlier): (Money, &[StatementRow]),
    fields: Fields,
) -> AnyView {
    let mut facts = facts(line, case);
    facts.insert(1, fact(t!("staff-case-number", number = case.number.to_string()), title(case)));
    facts.extend((!note.trim().is_empty()).then(|| fact(t!("staff-note-given"), note.into())));
    if refund.is_positive() {
        facts.extend(refund::earlier(earlier));
        facts.push(total(t!("staff-customer-gets"), text::money(refund)));
    }
    let (words, action) = (wording(&case.matter, verdict), address(case.line, case.number));
    let (title, lead) = (t!(&words), t!(&format!("{words}-lead")));
    ConfirmPage { title, lead, facts, back: action.clone(), action, fields }.page()
}
