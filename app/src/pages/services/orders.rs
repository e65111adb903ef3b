//! What a customer has ordered or handed in, and how far it has got.

use accounts::{Case, CaseKind, CaseStatus};
use charging::{ServiceOrder, VatBasis};

use crate::frame::language;
use crate::pages::prelude::*;

/// How many the list of services shows.
const RECENT: usize = 3;

pub fn page(cases: &[Case]) -> impl IntoView {
    let none = cases.is_empty().then(|| view! { <p class="muted">{t!("case-list-none")}</p> });
    view! {
        <Page title=t!("case-list") back=paths::SERVICES><Card>{none}{list(cases.iter())}</Card></Page>
    }
}

/// Where a notice leads.
pub fn one(case: &Case) -> impl IntoView {
    view! {
        <Page title=t!("case-list-one") back=paths::SERVICES>
            <Card>{list([case].into_iter())}<a href=paths::SERVICE_ORDERS>{t!("case-list-all")}</a></Card>
        </Page>
    }
}

/// The latest few, and any that wait for the customer.
pub(super) fn recent(cases: &[Case]) -> Option<AnyView> {
    let shown = (cases.iter().enumerate())
        .filter(|(index, case)| *index < RECENT || case.status == CaseStatus::Waiting);
    let list = list(shown.map(|(_, case)| case))?;
    let more = (cases.len() > RECENT)
        .then(|| view! { <a href=paths::SERVICE_ORDERS>{t!("case-list-all")}</a> });
    Some(view! { <Card title=t!("case-list")>{list}{more}</Card> }.into_any())
}

/// `None` if there are none.
pub(super) fn list<'a>(cases: impl Iterator<Item = &'a Case>) -> Option<AnyView> {
    let items: Vec<_> = cases.map(item).collect();
    (!items.is_empty()).then(|| view! { <ul class="rows own-cases">{items}</ul> }.into_any())
}

pub(in crate::pages) fn progress(case: &Case) -> AnyView {
    let tone = match case.status {
        CaseStatus::Open => Tone::Info,
        CaseStatus::Waiting => Tone::Warn,
        CaseStatus::Done => Tone::Good,
        CaseStatus::Failed => Tone::Bad,
    };
    view! { <Badge tone text=t!(&format!("case-progress-{}", case.status)) /> }.into_any()
}

fn item(case: &Case) -> AnyView {
    let (title, particular) = subject(case);
    let charge = case.receipt.charge.is_positive().then(|| {
        let basis = case.receipt.basis.unwrap_or(VatBasis::Gross);
        let price = language().price_on(case.receipt.charge, basis);
        if case.status == CaseStatus::Failed {
            t!("case-list-refunded", price = price)
        } else {
            price
        }
    });
    let details: Vec<_> =
        [Some(text::date(case.opened)), particular, charge].into_iter().flatten().collect();
    let note = case.note.clone().map(|note| {
        view! { <p class="own-case-note"><strong>{t!("case-list-note")}</strong>" "<span class="as-typed">{note}</span></p> }
    });
    let accept = match (&case.matter, case.status) {
        (CaseKind::UnlockRequest { quote: Some(quote), .. }, CaseStatus::Waiting) => {
            let href = paths::ACCEPT_SIM_UNLOCK.query("case", case.number).query("quote", quote);
            Some(view! { <Button href look=Look::Secondary>{t!("unlock-see-quote")}</Button> })
        }
        _ => None,
    };
    view! {
        <li>
            <div class="card-head">
                <strong>{title}</strong>
                {progress(case)}
            </div>
            <p class="muted small">{details.join(" · ")}</p>
            {note}
            {accept}
        </li>
    }
    .into_any()
}

/// What a case is about, and what tells it from others of its kind.
pub(in crate::pages) fn subject(case: &Case) -> (String, Option<String>) {
    let particular = match &case.matter {
        CaseKind::Order { order: ServiceOrder::Forward { to, .. }, .. } => Some(to.to_string()),
        CaseKind::Order { particulars, .. } => {
            let month = particulars.reference.as_deref().and_then(|text| text.parse().ok());
            month.map(text::month).or_else(|| particulars.reference.clone())
        }
        CaseKind::Lift { .. } | CaseKind::Registration { .. } => None,
        CaseKind::UnlockRequest { imei, .. } => Some(imei.clone()),
        CaseKind::Payout { iban, .. } => {
            let amount = text::money(case.receipt.paid_out.unwrap_or_default());
            let ending = iban.get(iban.len().saturating_sub(4)..).unwrap_or_default();
            Some(t!("case-subject-payout", amount = amount, ending = ending))
        }
        CaseKind::TieProof { kind } => Some(t!(&format!("tie-by-{kind}"))),
        CaseKind::Dispute { charge, .. } | CaseKind::Refund { charge, .. } => {
            Some(text::money(*charge))
        }
        CaseKind::UnplacedPayment { amount, .. } | CaseKind::Repayment { amount, .. } => {
            Some(text::money(*amount))
        }
        CaseKind::UnusualUse { allowance, .. } => Some(text::allowance(*allowance)),
    };
    (case.title(language()).into(), particular)
}
