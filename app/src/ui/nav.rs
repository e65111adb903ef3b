//! The portal's sections: a bottom bar on phones, a side bar on desks.

use leptos::prelude::*;

use super::Icon;
use crate::frame::{Menu, Part, frame};
use crate::paths::{self, Path};
use crate::text::t;

#[derive(Debug)]
pub struct Section {
    pub path: &'static str,
    /// The id of its name in the catalogue.
    pub name: &'static str,
    pub icon: Icon,
    route: Path,
    place: Place,
}

/// The bottom bar has room for four sections. On phones the others are listed under "More".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Place {
    Bar,
    More,
    MoreIfPrepaid,
    MoreIfManager,
}

const MOST_UNREAD: u64 = 99;

const SECTIONS: &[Section] = &[
    Section::new(paths::OVERVIEW, "nav-overview", Icon::HOME, Place::Bar),
    Section::new(paths::USAGE, "nav-usage", Icon::BARS, Place::Bar),
    Section::new(paths::PACKAGES, "nav-packages", Icon::LAYERS, Place::Bar),
    Section::new(paths::SERVICES, "nav-services", Icon::SLIDERS, Place::Bar),
    Section::new(paths::TOP_UP, "nav-top-up", Icon::CARD, Place::MoreIfPrepaid),
    Section::new(paths::STATEMENTS, "nav-statements", Icon::DOCUMENT, Place::More),
    Section::new(paths::TRAVEL, "nav-travel", Icon::GLOBE, Place::More),
    Section::new(paths::PRICES, "nav-prices", Icon::PRICE_TAG, Place::More),
    Section::new(paths::MESSAGES, "nav-messages", Icon::BELL, Place::More),
    Section::new(paths::COMPANY, "nav-company", Icon::BRIEFCASE, Place::MoreIfManager),
    Section::new(paths::SETTINGS, "nav-settings", Icon::PERSON, Place::More),
];

const DESK: &[Section] = &[
    Section::new(paths::staff::QUEUE, "staff-queue", Icon::LAYERS, Place::Bar),
    Section::new(paths::staff::SEARCH, "staff-nav-lines", Icon::SEARCH, Place::Bar),
    Section::new(paths::staff::PAYOUTS, "staff-nav-payouts", Icon::CARD, Place::Bar),
    Section::new(paths::staff::PRICE_INDEX, "staff-nav-index", Icon::BARS, Place::Bar),
    Section::new(paths::staff::LOG, "staff-log", Icon::CLOCK, Place::Bar),
];

impl Section {
    const fn new(route: Path, name: &'static str, icon: Icon, place: Place) -> Self {
        Self { path: route.as_str(), name, icon, route, place }
    }

    /// Those that the signed-in customer has a use for.
    pub fn offered() -> impl Iterator<Item = &'static Self> {
        let menu = menu();
        SECTIONS.iter().filter(move |section| match section.place {
            Place::Bar | Place::More => true,
            Place::MoreIfPrepaid => menu.prepaid,
            Place::MoreIfManager => menu.manager,
        })
    }

    pub fn in_bar(&self) -> bool {
        self.place == Place::Bar
    }

    /// The count of what is unread in it, if anything is.
    pub fn badge(&self) -> Option<AnyView> {
        (self.route == paths::MESSAGES).then(unread).flatten()
    }
}

/// As it is shown: all high counts look alike, and there is none while the messages are being read.
fn menu() -> Menu {
    let menu = frame().customer.as_ref().map(|customer| customer.menu).unwrap_or_default();
    let is_reading = current().is_some_and(|section| section.route == paths::MESSAGES);
    Menu { unread: if is_reading { 0 } else { menu.unread.min(MOST_UNREAD + 1) }, ..menu }
}

fn current() -> Option<&'static Section> {
    let frame = frame();
    SECTIONS.iter().find(|section| section.route.contains(&frame.address))
}

fn unread() -> Option<AnyView> {
    let count = menu().unread;
    (count > 0).then(|| {
        let figure =
            if count > MOST_UNREAD { format!("{MOST_UNREAD}+") } else { count.to_string() };
        let words = format!(" {}", t!("nav-unread"));
        view! { <span class="unread-count">{figure}<span class="unseen">{words}</span></span> }
            .into_any()
    })
}

#[component]
pub(super) fn Nav() -> impl IntoView {
    let current = current();
    Part::Nav { menu: menu(), current: current.map(|section| section.path) }.view(|| nav(current))
}

fn nav(current: Option<&Section>) -> impl IntoView + use<> {
    let is_at = |path| current.is_some_and(|section| section.path == path);
    let link = |section: &Section, only: Option<&'static str>, current: bool, badge| {
        view! {
            <a href=section.path class=only aria-current=current.then_some("page")>
                {section.icon.view()}{t!(section.name)}{badge}
            </a>
        }
    };
    let sections = Section::offered().map(|section| {
        let only = (!section.in_bar()).then_some("desk-only");
        link(section, only, is_at(section.path), section.badge())
    });
    let more = Section::new(paths::MORE, "nav-more", Icon::MENU, Place::Bar);
    let under_more = !current.is_some_and(Section::in_bar);
    view! {
        <nav class="nav" aria-label=t!("nav-label")>
            {sections.collect_view()}
            {link(&more, Some("phone-only"), under_more, unread())}
        </nav>
    }
}

#[component]
pub(super) fn DeskNav() -> impl IntoView {
    let frame = frame();
    // The first contains every address of the desk.
    let current = DESK.iter().rposition(|section| section.route.contains(&frame.address));
    let links = DESK.iter().enumerate().map(|(index, section)| {
        let current = (Some(index) == current).then_some("page");
        view! { <a href=section.path aria-current=current>{section.icon.view()}{t!(section.name)}</a> }
    });
    view! { <nav class="nav" aria-label=t!("nav-label")>{links.collect_view()}</nav> }
}
