use leptos::{children::ChildrenOptContainer, prelude::*};

/// A component's children, built at once. Unlike Leptos's `Children` they may borrow, which lets
/// a page take its data by reference.
pub struct Content(pub AnyView);

impl<F: FnOnce() -> V, V: IntoView> ToChildren<F> for Content {
    fn to_children(children: F) -> Self {
        Self(children().into_any())
    }
}

impl<V: IntoView> ToChildren<ChildrenOptContainer<V>> for Content {
    fn to_children(children: ChildrenOptContainer<V>) -> Self {
        Self(children.0.into_any())
    }
}

impl std::fmt::Debug for Content {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Content")
    }
}
