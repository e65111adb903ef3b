//! The portal's sections: a bottom bar on phones, a side bar on desks.

use leptos::prelude::*;

use super::Icon;
use crate::frame::{Menu, Part, frame};
use crate::text::t;

#[derive(Debug)]
pub struct Section {
    pub path: &'static str,
    /// The id of its name in the catalogue.
    pub name: &'static str,
    pub icon: Icon,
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

const MESSAGES: &str = "/messages";
const MOST_UNREAD: u64 = 99;

const SECTIONS: &[Section] = &[
    Section::new("/", "nav-overview", Icon::HOME, Place::Bar),
    Section::new("/usage", "nav-usage", Icon::BARS, Place::Bar),
    Section::new("/packages", "nav-packages", Icon::LAYERS, Place::Bar),
    Section::new("/services", "nav-services", Icon::SLIDERS, Place::Bar),
    Section::new("/top-up", "nav-top-up", Icon::CARD, Place::MoreIfPrepaid),
    Section::new("/statements", "nav-statements", Icon::DOCUMENT, Place::More),
    Section::new("/travel", "nav-travel", Icon::GLOBE, Place::More),
    Section::new("/prices", "nav-prices", Icon::PRICE_TAG, Place::More),
    Section::new(MESSAGES, "nav-messages", Icon::BELL, Place::More),
    Section::new("/company", "nav-company", Icon::BRIEFCASE, Place::MoreIfManager),
    Section::new("/settings", "nav-settings", Icon::PERSON, Place::More),
];

const DESK: &[Section] = &[
    Section::new("/staff", "staff-queue", Icon::LAYERS, Place::Bar),
    Section::new("/staff/lines", "staff-nav-lines", Icon::SEARCH, Place::Bar),
    Section::new("/staff/payouts", "staff-nav-payouts", Icon::CARD, Place::Bar),
    Section::new("/staff/index", "staff-nav-index", Icon::BARS, Place::Bar),
    Section::new("/staff/log", "staff-log", Icon::CLOCK, Place::Bar),
];

impl Section {
    const fn new(path: &'static str, name: &'static str, icon: Icon, place: Place) -> Self {
        Self { path, name, icon, place }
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
        (self.path == MESSAGES).then(unread).flatten()
    }

    fn holds(&self, address: &str) -> bool {
        let rest = address.strip_prefix(self.path);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
    }
}

/// As it is shown: all high counts look alike, and there is none while the messages are being read.
fn menu() -> Menu {
    let menu = frame().customer.as_ref().map(|customer| customer.menu).unwrap_or_default();
    let is_reading = current().is_some_and(|section| section.path == MESSAGES);
    Menu { unread: if is_reading { 0 } else { menu.unread.min(MOST_UNREAD + 1) }, ..menu }
}

fn current() -> Option<&'static Section> {
    let frame = frame();
    SECTIONS.iter().find(|section| section.holds(&frame.address))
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
    let more = Section::new("/more", "nav-more", Icon::MENU, Place::Bar);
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
    // The first holds every address of the desk.
    let current = DESK.iter().rposition(|section| section.holds(&frame.address));
    let links = DESK.iter().enumerate().map(|(index, section)| {
        let current = (Some(index) == current).then_some("page");
        view! { <a href=section.path aria-current=current>{section.icon.view()}{t!(section.name)}</a> }
    });
    view! { <nav class="nav" aria-label=t!("nav-label")>{links.collect_view()}</nav> }
}
