use leptos::prelude::*;

use super::{Button, Content, Look};
use crate::text::t;

/// Leads through a list that has its newest first. Its children say where one is.
#[component]
pub fn Pager(
    newer: Option<String>,
    older: Option<String>,
    #[prop(optional)] children: Option<Content>,
) -> impl IntoView {
    let link = |href: Option<String>, label: String| {
        href.map(|href| view! { <Button href look=Look::Secondary>{label}</Button> })
    };
    view! {
        <div class="pager">
            <div>{link(newer, t!("pager-newer"))}</div>
            <p class="muted small">{children.map(|place| place.0)}</p>
            <div>{link(older, t!("pager-older"))}</div>
        </div>
    }
}
