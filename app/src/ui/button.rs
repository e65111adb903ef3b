//! Buttons, and links that look like them.

use leptos::prelude::*;

use super::{Content, Icon};

/// How loud a [`Button`] is. A page has one `Primary` at most.
#[derive(Clone, Copy, Debug, Default)]
pub enum Look {
    #[default]
    Primary,
    Secondary,
    Quiet,
    Danger,
}

impl Look {
    pub(crate) fn class(self) -> &'static str {
        match self {
            Self::Primary => "button",
            Self::Secondary => "button secondary",
            Self::Quiet => "button quiet",
            Self::Danger => "button danger",
        }
    }
}

/// Sends its form or, with `href`, is a link.
#[component]
pub fn Button(
    #[prop(optional)] look: Look,
    #[prop(optional)] icon: Option<Icon>,
    #[prop(optional, into)] href: Option<String>,
    /// A name and value to send, where a form has several buttons.
    #[prop(optional)]
    submit: Option<(&'static str, String)>,
    /// A fuller name for screen readers, where several buttons read alike.
    #[prop(optional, into)]
    label: Option<String>,
    children: Content,
) -> impl IntoView {
    let class = look.class();
    let inside = (icon.map(Icon::view), children.0);
    let (name, value) = submit.unzip();
    match href {
        Some(href) => view! { <a class=class href=href aria-label=label>{inside}</a> }.into_any(),
        None => {
            view! { <button class=class name=name value=value aria-label=label>{inside}</button> }
                .into_any()
        }
    }
}

/// The buttons at the end of a form.
#[component]
pub fn Actions(children: Content) -> impl IntoView {
    view! { <div class="actions">{children.0}</div> }
}
