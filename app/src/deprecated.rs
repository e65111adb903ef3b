//! Released names that have a new one.

use accounts::{LineView, Suspect};
use charging::{LineNumber, Notice, Status, Timestamp};
use leptos::IntoView;

use crate::pages::messages::{self, Entries, Entry};
use crate::pages::services::lost_phone;
use crate::ui::Offer;

#[deprecated = "renamed to `CurrentLine`"]
pub type Identity = crate::CurrentLine;

#[deprecated = "renamed to `DemoData`"]
pub type Showcase = crate::pages::demo::DemoData;

#[deprecated = "renamed to `PaymentState`"]
pub type Standing = crate::pages::top_up::payments::PaymentState;

#[deprecated = "renamed to `DisputeState`"]
pub type Recourse = crate::pages::usage::DisputeState;

#[deprecated = "renamed to `LineDetails`"]
pub type Dossier<'a> = crate::pages::staff::line::LineDetails<'a>;

#[deprecated = "renamed to `Relation`"]
pub type Tie = crate::pages::lines::Relation;

#[deprecated = "renamed to `Action`"]
pub type Act = crate::pages::staff::acts::Action;

#[deprecated = "use `overview`, which lists failed payments too"]
pub fn queue_page(queue: &crate::pages::staff::queue::Queue) -> impl crate::IntoView {
    crate::pages::staff::queue::overview(queue, &[])
}

#[deprecated = "use `confirm_charge`, which shows what will be charged"]
pub fn confirm_held(
    line: &accounts::LineView,
    held: &accounts::HeldRecord,
    resolution: accounts::Resolution,
    fields: Vec<(&'static str, String)>,
) -> leptos::prelude::AnyView {
    crate::pages::staff::held::confirm_charge(line, held, (resolution, None), fields)
}

#[deprecated = "use `confirm`"]
pub fn bar(_: LineNumber, offer: Offer) -> impl IntoView {
    lost_phone::confirm(offer, None)
}

#[deprecated = "use `next_steps`"]
pub fn barred(line: &LineView, suspects: &[Suspect], may_manage: bool) -> impl IntoView {
    lost_phone::next_steps(line, suspects, may_manage, None)
}

#[deprecated = "use `Entries`"]
#[derive(Debug)]
pub struct Inbox {
    /// Each with whether it is unread.
    pub notices: Vec<(Timestamp, Notice, bool)>,
    pub newer: Option<String>,
    pub older: Option<String>,
}

#[deprecated = "use `list`"]
#[allow(deprecated)]
pub fn messages_page(status: &Status, Inbox { notices, newer, older }: &Inbox) -> impl IntoView {
    let entry = |(at, notice, unread)| Entry { at, notice, unread, case: None };
    let notices = notices.iter().cloned().map(entry).collect();
    messages::list(status, &Entries { notices, newer: newer.clone(), older: older.clone() })
}
