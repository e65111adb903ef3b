//! Payouts that wait, and the files for the bank.

use accounts::{Case, PayoutFile};
use charging::Money;

use super::{ConfirmPage, Fields, case, fact, listing, total};
use crate::frame::language;
use crate::pages::prelude::*;

#[derive(Debug)]
pub struct Payouts {
    pub open: Vec<Case>,
    pub total: Money,
    /// The newest first.
    pub files: Vec<PayoutFile>,
    /// The setting without which no file can be made.
    pub missing: Option<&'static str>,
}

pub fn page(payouts: &Payouts) -> impl IntoView {
    let missing = payouts.missing.map(|setting| {
        let text = t!("staff-payouts-missing", setting = setting);
        view! { <Banner tone=Tone::Warn><p>{text}</p></Banner> }
    });
    let gather = payouts.missing.is_none().then(|| {
        view! { <Form action=paths::staff::PAYOUTS><Actions><Button>{t!("staff-payouts-gather")}</Button></Actions></Form> }
    });
    let full = (payouts.open.len() == PayoutFile::MOST_TRANSFERS).then(|| {
        view! { <Banner><p>{t!("staff-payouts-full", most = PayoutFile::MOST_TRANSFERS)}</p></Banner> }
    });
    let open = match payouts.open.as_slice() {
        [] => view! { <p class="muted">{t!("staff-payouts-none")}</p> }.into_any(),
        open => view! {
            <Rows>{open.iter().map(case::waiting).collect_view()}</Rows>
            <Facts>{total(t!("staff-payouts-total"), text::money(payouts.total))}</Facts>
            {gather}
        }
        .into_any(),
    };
    view! {
        <Page title=t!("staff-payouts") lead=t!("staff-payouts-lead")>
            {missing}
            {full}
            <Card title=t!("staff-payouts-open")>{open}</Card>
            {listing(t!("staff-payouts-files"), payouts.files.iter().map(file).collect())}
        </Page>
    }
}

fn file(file: &PayoutFile) -> AnyView {
    let title = t!("staff-payouts-file", number = file.id.to_string());
    let sum = text::money(file.transfers.iter().map(|transfer| transfer.amount).sum());
    let transfers = t!("staff-payouts-transfers", count = file.transfers.len());
    let detail = format!("{} · {transfers} · {sum}", language().date_time(file.created));
    let (href, label) = (paths::staff::PAYOUT_FILE.with(file.id), format!("{title}, XML"));
    view! { <Row title detail><Button href label look=Look::Secondary icon=Icon::DOWNLOAD>"XML"</Button></Row> }
        .into_any()
}

pub fn confirm(count: usize, sum: Money, fields: Fields) -> AnyView {
    let question = ConfirmPage {
        title: t!("staff-payouts-gather"),
        lead: t!("staff-payouts-gather-lead"),
        facts: vec![
            fact(t!("staff-payouts"), count.to_string()),
            total(t!("staff-payouts-total"), text::money(sum)),
        ],
        action: paths::staff::PAYOUTS.into(),
        fields,
        back: paths::staff::PAYOUTS.into(),
    };
    question.page()
}
