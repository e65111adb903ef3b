//! The Fluent messages of both languages, parsed once.

use std::borrow::Cow;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use crate::Language;

include!(concat!(env!("OUT_DIR"), "/locales.rs"));

type Bundle = FluentBundle<FluentResource>;

/// A text for people. A message without variables is borrowed, not copied.
pub type Text = Cow<'static, str>;

/// The message with this key: `t!(language, "key")` or `t!(language, "key", name = value)`.
///
/// A value is a text or a whole number; a number also selects the plural. A test holds that every
/// key written in a `t!` exists in both languages and is given exactly its variables.
#[macro_export]
macro_rules! t {
    ($language:expr, $key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $language.message($key, &[$((stringify!($name), &$value as &dyn $crate::Argument)),*])
    };
}

impl Language {
    /// What [`t!`] calls. An unknown key comes back as it is, so that a page still shows.
    pub fn message(self, key: &str, arguments: &[(&str, &dyn Argument)]) -> Text {
        static GERMAN: LazyLock<Bundle> = LazyLock::new(|| bundle(Language::De, DE));
        static ENGLISH: LazyLock<Bundle> = LazyLock::new(|| bundle(Language::En, EN));

        let bundle: &'static Bundle = self.either(&GERMAN, &ENGLISH);
        let Some(pattern) = bundle.get_message(key).and_then(|message| message.value()) else {
            return key.to_owned().into();
        };
        let arguments: FluentArgs<'_> =
            arguments.iter().map(|(name, argument)| (*name, argument.value())).collect();
        bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new())
    }
}

/// Faulty and repeated messages are for the tests to find; here the sound ones are kept.
fn bundle(language: Language, files: &[&str]) -> Bundle {
    #[cfg(debug_assertions)]
    let files = crate::checkout::files(language).unwrap_or(files);
    let mut bundle = Bundle::new_concurrent(language.tag().parse().into_iter().collect());
    // Both languages run left to right, and the marks would cost an SMS its 7-bit alphabet.
    bundle.set_use_isolating(false);
    for &file in files {
        let resource = FluentResource::try_new(file.into()).unwrap_or_else(|(sound, _)| sound);
        bundle.add_resource_overriding(resource);
    }
    bundle
}

/// What a message's variable can hold. Money is left out: it takes its form from [`Language`].
pub trait Argument: Sync {
    fn value(&self) -> FluentValue<'_>;
}

impl<T: Argument + ?Sized> Argument for &T {
    fn value(&self) -> FluentValue<'_> {
        T::value(self)
    }
}

macro_rules! arguments {
    (texts: $($text:ty),*; numbers: $($number:ty),*) => {
        $(impl Argument for $text {
            fn value(&self) -> FluentValue<'_> {
                FluentValue::from(&self[..])
            }
        })*
        $(impl Argument for $number {
            fn value(&self) -> FluentValue<'_> {
                FluentValue::from(self)
            }
        })*
    };
}

arguments! {
    texts: str, String, Cow<'_, str>, charging::Id;
    numbers: u8, u16, u32, u64, usize, i32, i64
}
