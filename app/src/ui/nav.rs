//! The portal's sections: a bottom bar on phones, a side bar on desks.

use leptos::prelude::*;

use super::Icon;
use crate::{frame::frame, t};

#[derive(Debug)]
pub struct Section {
    pub path: &'static str,
    /// The id of its name in the catalogue.
    pub name: &'static str,
    pub icon: Icon,
    /// The bottom bar has room for four. On phones the others are listed under "More".
    pub in_bar: bool,
}

const SECTIONS: &[Section] = &[
    Section { path: "/", name: "nav-overview", icon: Icon::HOME, in_bar: true },
    Section { path: "/top-up", name: "nav-top-up", icon: Icon::CARD, in_bar: true },
    Section { path: "/packages", name: "nav-packages", icon: Icon::LAYERS, in_bar: true },
    Section { path: "/services", name: "nav-services", icon: Icon::SLIDERS, in_bar: true },
    Section { path: "/statements", name: "nav-statements", icon: Icon::DOCUMENT, in_bar: false },
    Section { path: "/company", name: "nav-company", icon: Icon::BRIEFCASE, in_bar: false },
    Section { path: "/settings", name: "nav-settings", icon: Icon::PERSON, in_bar: false },
];

/// Those that concern the signed-in customer.
pub fn sections() -> impl Iterator<Item = &'static Section> {
    let manager = frame().customer.as_ref().is_some_and(|customer| customer.manages_company);
    SECTIONS.iter().filter(move |section| manager || section.path != "/company")
}

impl Section {
    fn holds(&self, address: &str) -> bool {
        let rest = address.strip_prefix(self.path);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
    }
}

#[component]
pub(super) fn Nav() -> impl IntoView {
    let frame = frame();
    let link = |path: &'static str, name, icon: Icon, only: Option<&'static str>, current: bool| {
        view! {
            <a href=path class=only aria-current=current.then_some("page")>{icon.view()}{t!(name)}</a>
        }
    };
    let sections = sections().map(|section| {
        let only = (!section.in_bar).then_some("desk-only");
        link(section.path, section.name, section.icon, only, section.holds(&frame.address))
    });
    let under_more =
        !SECTIONS.iter().any(|section| section.in_bar && section.holds(&frame.address));
    view! {
        <nav class="nav" aria-label=t!("nav-label")>
            {sections.collect_view()}
            {link("/more", "nav-more", Icon::MENU, Some("phone-only"), under_more)}
        </nav>
    }
}
