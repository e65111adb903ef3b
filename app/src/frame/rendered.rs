//! Parts of pages that are the same for many customers, rendered once.

use std::collections::HashMap;
use std::sync::{PoisonError, RwLock};

use leptos::prelude::*;
use leptos::tachys::html::InertElement;
use words::Language;

use super::{Menu, frame};

/// A part, with all that it depends on besides the site and the language. None holds anything that
/// a visitor sends, so there are only so many.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    Assets,
    Nav { menu: Menu, current: Option<&'static str> },
    Shortcuts { deactivated: bool },
    Operator,
}

#[derive(Debug, Default)]
pub struct Rendered(RwLock<HashMap<(Part, Language), String>>);

impl Part {
    pub(crate) fn view<V: IntoView>(self, render: impl FnOnce() -> V) -> AnyView {
        let frame = frame();
        let (Rendered(all), key) = (&frame.site.rendered, (self, frame.language));
        let known = all.read().unwrap_or_else(PoisonError::into_inner).get(&key).cloned();
        let html = known.unwrap_or_else(|| {
            let html = render().to_html();
            all.write().unwrap_or_else(PoisonError::into_inner).insert(key, html.clone());
            html
        });
        InertElement::new(html).into_any()
    }
}
