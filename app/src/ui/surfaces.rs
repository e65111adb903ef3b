//! Cards, banners and lists.

use leptos::prelude::*;

use super::{Content, Icon, Tone};

impl Tone {
    /// The class `base`, in this tone.
    pub(crate) fn class(self, base: &str) -> String {
        let tone = match self {
            Self::Info => "info",
            Self::Good => "good",
            Self::Warn => "warn",
            Self::Bad => "bad",
            Self::Plain => "plain",
        };
        [base, tone].join(" ")
    }

    fn icon(self) -> Icon {
        match self {
            Self::Info | Self::Plain => Icon::INFO,
            Self::Good => Icon::CHECK,
            Self::Warn | Self::Bad => Icon::ALERT,
        }
    }
}

/// The surface that a page's content stands on. Its children are spaced evenly.
#[component]
pub fn Card(
    #[prop(optional, into)] title: Option<String>,
    /// A word or two beside the title.
    #[prop(optional)]
    badge: Option<(Tone, String)>,
    /// `chosen` outlines it; `aside` sets it apart from the portal proper.
    #[prop(optional)]
    look: &'static str,
    children: Content,
) -> impl IntoView {
    let badge = badge.map(|(tone, text)| view! { <Badge tone text /> });
    let head = title.map(|title| view! { <div class="card-head"><h2>{title}</h2>{badge}</div> });
    view! { <section class=["card", look].join(" ")>{head}{children.0}</section> }
}

/// A state or a price, in a word or two.
#[component]
pub fn Badge(tone: Tone, text: String) -> impl IntoView {
    view! { <span class=tone.class("badge")>{text}</span> }
}

/// Something the customer should not miss.
#[component]
pub fn Banner(
    #[prop(optional)] tone: Tone,
    #[prop(optional, into)] title: Option<String>,
    children: Content,
) -> impl IntoView {
    view! {
        <div class=tone.class("banner")>
            {tone.icon().view()}
            <div>{title.map(|title| view! { <strong>{title}</strong> })}{children.0}</div>
        </div>
    }
}

/// Detail that opens on request.
#[component]
pub fn Disclosure(#[prop(into)] summary: String, children: Content) -> impl IntoView {
    view! {
        <details class="disclosure">
            <summary>{summary}{Icon::NEXT.view()}</summary>
            <div class="stack">{children.0}</div>
        </details>
    }
}

/// A list of [`Fact`]s.
#[component]
pub fn Facts(children: Content) -> impl IntoView {
    view! { <dl class="facts">{children.0}</dl> }
}

/// A label and its value.
#[component]
pub fn Fact(
    #[prop(into)] label: String,
    /// Sets the value large, as the one that matters.
    #[prop(optional)]
    total: bool,
    children: Content,
) -> impl IntoView {
    view! { <div class:total=total><dt>{label}</dt><dd>{children.0}</dd></div> }
}

/// A list of [`Row`]s.
#[component]
pub fn Rows(children: Content) -> impl IntoView {
    view! { <ul class="rows">{children.0}</ul> }
}

/// One entry of a list. Its children stand at its end: a price, or small buttons.
#[component]
pub fn Row(
    #[prop(into)] title: String,
    #[prop(optional, into)] detail: Option<String>,
    #[prop(optional)] icon: Option<Icon>,
    /// Makes the whole row a link.
    #[prop(optional, into)]
    href: Option<String>,
    /// Makes the whole row the button that sends its form with this name and value.
    #[prop(optional)]
    submit: Option<(&'static str, String)>,
    #[prop(optional)] children: Option<Content>,
) -> impl IntoView {
    let leads_on = href.is_some() || submit.is_some();
    let inside = row_content(title, detail, icon, children.map(|end| end.0), leads_on);
    let row = match (href, submit) {
        (Some(href), _) => link_row(href, inside),
        (None, Some((name, value))) => {
            view! { <button class="row" name=name value=value>{inside}</button> }.into_any()
        }
        (None, None) => view! { <div class="row">{inside}</div> }.into_any(),
    };
    view! { <li>{row}</li> }
}

/// Apart from [`Row`], so that the islands, whose rows are all links, carry no code for forms.
pub(crate) fn link_row(href: String, content: AnyView) -> AnyView {
    view! { <a class="row" href=href>{content}</a> }.into_any()
}

pub(crate) fn row_content(
    title: String,
    detail: Option<String>,
    icon: Option<Icon>,
    end: Option<AnyView>,
    leads_on: bool,
) -> AnyView {
    let span = |class: Option<&'static str>, inside: AnyView| {
        view! { <span class=class>{inside}</span> }.into_any()
    };
    view! {
        {icon.map(|icon| span(Some("row-icon"), icon.view().into_any()))}
        <span class="row-text">
            <strong>{title}</strong>
            {detail.map(|detail| span(None, detail.into_any()))}
        </span>
        {end.map(|end| span(Some("row-end"), end))}
        {leads_on.then(|| Icon::NEXT.view().into_any())}
    }
    .into_any()
}
