//! Released names that have a new one.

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
