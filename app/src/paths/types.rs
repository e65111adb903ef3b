//! A route, and a link to it.

use std::fmt::{self, Display};
use std::marker::PhantomData;

use accounts::RowId;
use charging::{LineNumber, Service};
use leptos::prelude::IntoAttributeValue;
use url::form_urlencoded::byte_serialize;

/// A route. `P` is the tuple of its parameters, and only one without any can stand for a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Path<P = ()> {
    pattern: &'static str,
    parameters: PhantomData<P>,
}

/// A path with its parameters filled in, and perhaps a query and a fragment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link(String);

/// A tuple of [`Segment`]s.
pub trait Parameters {
    const COUNT: usize;
}

impl Parameters for () {
    const COUNT: usize = 0;
}

impl<A: Segment> Parameters for (A,) {
    const COUNT: usize = 1;
}

impl<A: Segment, B: Segment> Parameters for (A, B) {
    const COUNT: usize = 2;
}

/// What can stand between two slashes.
pub trait Segment: Display {
    fn segment(&self) -> String {
        self.to_string()
    }
}

impl Segment for i64 {}
impl Segment for RowId {}
impl Segment for Service {}
/// An id that Takt made. It is not escaped.
impl Segment for String {}

impl Segment for LineNumber {
    fn segment(&self) -> String {
        self.key().to_string()
    }
}

impl<P: Parameters> Path<P> {
    /// A pattern with another number of parameters than `P` does not compile.
    pub(super) const fn new(pattern: &'static str) -> Self {
        let (mut rest, mut count) = (pattern.as_bytes(), 0);
        while let [byte, others @ ..] = rest {
            count += (*byte == b'{') as usize;
            rest = others;
        }
        assert!(count == P::COUNT, "the pattern and the type differ in their parameters");
        Self { pattern, parameters: PhantomData }
    }

    /// As the router takes it, with `{name}` for each parameter.
    pub const fn pattern(&self) -> &'static str {
        self.pattern
    }

    fn fill(&self, segments: impl IntoIterator<Item = String>) -> Link {
        let mut segments = segments.into_iter();
        let parts = self.pattern.split('/').map(|part| match part.starts_with('{') {
            true => segments.next().unwrap_or_default(),
            false => part.to_owned(),
        });
        Link(Vec::from_iter(parts).join("/"))
    }
}

impl Path {
    pub const fn as_str(self) -> &'static str {
        self.pattern
    }

    pub fn link(self) -> Link {
        Link(self.pattern.into())
    }

    pub fn query(self, name: &str, value: impl Display) -> Link {
        self.link().query(name, value)
    }

    pub fn fragment(self, id: &str) -> Link {
        self.link().fragment(id)
    }

    /// Whether `address`, a path with any query, is this page or one below it.
    pub fn contains(self, address: &str) -> bool {
        let rest = address.strip_prefix(self.pattern);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
    }
}

impl<A: Segment> Path<(A,)> {
    pub fn with(self, parameter: impl Into<A>) -> Link {
        self.fill([parameter.into().segment()])
    }
}

impl<A: Segment, B: Segment> Path<(A, B)> {
    pub fn with(self, first: impl Into<A>, second: impl Into<B>) -> Link {
        self.fill([first.into().segment(), second.into().segment()])
    }
}

impl Link {
    pub fn query(mut self, name: &str, value: impl Display) -> Self {
        self.0.push(if self.0.contains('?') { '&' } else { '?' });
        self.0.extend([name, "="]);
        self.0.extend(byte_serialize(value.to_string().as_bytes()));
        self
    }

    /// It comes last.
    pub fn fragment(mut self, id: &str) -> Self {
        self.0.extend(["#", id]);
        self
    }
}

impl Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.pattern)
    }
}

impl Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl From<Path> for String {
    fn from(path: Path) -> Self {
        path.pattern.into()
    }
}

impl From<Link> for String {
    fn from(link: Link) -> Self {
        link.0
    }
}

impl IntoAttributeValue for Path {
    type Output = &'static str;

    fn into_attribute_value(self) -> &'static str {
        self.pattern
    }
}

impl IntoAttributeValue for Link {
    type Output = String;

    fn into_attribute_value(self) -> String {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use charging::LineNumber;

    use crate::paths;

    #[test]
    fn parameters_fill_their_places_in_order() {
        let line: LineNumber = "+436761234567".parse().unwrap();
        let link = paths::staff::CASE_QUOTE.with(line, 7);
        assert_eq!(link.to_string(), "/staff/lines/436761234567/cases/7/quote");
    }

    #[test]
    fn a_querys_values_are_escaped() {
        let link = paths::SIGN_IN.query("next", "/usage?a=1&b#c").query("page", 2).fragment("top");
        assert_eq!(link.to_string(), "/sign-in?next=%2Fusage%3Fa%3D1%26b%23c&page=2#top");
    }

    #[test]
    fn a_path_contains_the_pages_below_it_and_no_others() {
        for address in ["/staff", "/staff?next=1", "/staff/log"] {
            assert!(paths::staff::QUEUE.contains(address), "{address}");
        }
        assert!(!paths::staff::QUEUE.contains("/staffing"));
        assert!(!paths::OVERVIEW.contains("/usage"));
    }
}
