//! All that waits for staff, and a message that was given up.

use accounts::{
    Case, CaseKind, Content as Carried, HeldRecord, LineView, Outgoing, Payment, QueueSizes,
};

use super::{case, fact, held, line_fact, listing, search};
#[allow(deprecated)]
pub use crate::deprecated::queue_page as page;
use crate::frame::language;
use crate::pages::prelude::*;

/// The lists may hold less than the sizes count.
#[derive(Debug)]
pub struct Queue {
    pub sizes: QueueSizes,
    pub cases: Vec<Case>,
    pub held: Vec<HeldRecord>,
    pub failed: Vec<Outgoing>,
}

const GROUPS: [&str; 6] =
    ["lost-phones", "orders", "disputes", "documents", "unusual-use", "payouts"];

fn group(matter: &CaseKind) -> &'static str {
    match matter {
        _ if matter.bars_line() => "lost-phones",
        CaseKind::Order { .. } | CaseKind::Lift { .. } | CaseKind::UnlockRequest { .. } => "orders",
        CaseKind::Dispute { .. } | CaseKind::Refund { .. } => "disputes",
        CaseKind::Registration { .. } | CaseKind::TieProof { .. } => "documents",
        CaseKind::UnusualUse { .. } => "unusual-use",
        CaseKind::Payout { .. } | CaseKind::UnplacedPayment { .. } | CaseKind::Repayment { .. } => {
            "payouts"
        }
    }
}

/// `payments` are those over which the provider has failed.
pub fn overview(queue: &Queue, payments: &[Payment]) -> impl IntoView {
    let QueueSizes { cases, held_records, failed_messages, .. } = queue.sizes;
    let waiting = cases + held_records + failed_messages + payments.len() as u64;
    let shown = queue.cases.len() + queue.held.len() + queue.failed.len() + payments.len();
    let more = (waiting > shown as u64)
        .then(|| view! { <Banner><p>{t!("staff-queue-more", shown = shown)}</p></Banner> });
    let lost = queue.cases.iter().filter(|case| case.matter.bars_line()).count();
    let alert = (lost > 0).then(|| {
        view! { <Banner tone=Tone::Bad><p>{t!("staff-lost-phones-alert", count = lost)}</p></Banner> }
    });
    let groups = GROUPS.map(|name| {
        let cases = queue.cases.iter().filter(|case| group(&case.matter) == name);
        listing(t!(&format!("staff-group-{name}")), cases.map(case::waiting).collect())
    });
    view! {
        <Page title=t!("staff-queue") lead=t!("staff-queue-lead", count = waiting) wide=true>
            {alert}
            {more}
            <div class="split">
                <div class="stack">
                    {groups.into_iter().collect_view()}
                    {queue.cases.is_empty().then(|| view! { <Card><p class="nothing">{t!("staff-no-cases")}</p></Card> })}
                </div>
                <div class="stack">
                    {listing(t!("staff-group-held"), queue.held.iter().map(held::row).collect())}
                    {listing(t!("staff-group-failed"), queue.failed.iter().map(row).collect())}
                    {listing(t!("staff-group-payments"), payments.iter().map(failed_payment).collect())}
                    {search::form(Some(t!("staff-search")))}
                </div>
            </div>
        </Page>
    }
}

fn failed_payment(payment: &Payment) -> AnyView {
    let href = super::address_of(payment.line);
    let title = format!("{} · {}", payment.line.national(), text::money(payment.amount));
    let cause = payment.failure.as_deref().unwrap_or_default();
    let detail = format!("{} · {cause}", language().date_time(payment.created));
    view! { <Row href icon=Icon::CARD title detail /> }.into_any()
}

fn address(outgoing: &Outgoing) -> String {
    paths::staff::MESSAGE.with(outgoing.line, outgoing.id).into()
}

fn channel(outgoing: &Outgoing) -> String {
    t!(&format!("staff-channel-{}", outgoing.channel))
}

fn row(outgoing: &Outgoing) -> AnyView {
    let detail = format!("{} · {}", outgoing.line.national(), text::date(outgoing.created));
    view! { <Row href=address(outgoing) icon=Icon::ENVELOPE title=channel(outgoing) detail /> }
        .into_any()
}

pub fn message(line: &LineView, outgoing: &Outgoing, may_retry: bool) -> impl IntoView {
    let content = match &outgoing.message.content {
        Carried::Notice(notice) => {
            language().notice(&text::catalogue(), notice, line.status.basis).title.into_any()
        }
        Carried::Code { .. } => t!("staff-message-code").into_any(),
        Carried::Unreadable => t!("staff-message-unreadable").into_any(),
        Carried::Network { case } => {
            let href = case::address(line.number, *case);
            view! { <a href=href>{t!("staff-case-number", number = case.to_string())}</a> }
                .into_any()
        }
    };
    let retry = may_retry.then(
        || view! { <Button submit=("do", "retry".into())>{t!("staff-message-retry")}</Button> },
    );
    view! {
        <Page title=t!("staff-message") back=paths::staff::QUEUE>
            <Card title=channel(outgoing)>
                <Facts>
                    {line_fact(line)}
                    {outgoing.message.address.clone().map(|to| fact(t!("staff-email"), to))}
                    <Fact label=t!("staff-message-content")>{content}</Fact>
                    {fact(t!("staff-since"), language().date_time(outgoing.created))}
                    {fact(t!("staff-message-attempts"), outgoing.attempts.to_string())}
                    {outgoing.error.clone().map(|error| fact(t!("staff-message-error"), error))}
                </Facts>
                <Form action=address(outgoing)>
                    <Actions>
                        {retry}
                        <Button look=Look::Secondary submit=("do", "dismiss".into())>{t!("staff-message-dismiss")}</Button>
                    </Actions>
                </Form>
            </Card>
        </Page>
    }
}
