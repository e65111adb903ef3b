//! The portal's own cookies. They are never readable by scripts.

use time::Duration;
use tower_cookies::Cookies;
use tower_cookies::cookie::{Cookie, SameSite};

#[derive(Clone, Copy, Debug)]
pub(super) enum Name {
    SignIn,
    /// A staff member's sign-in, which has nothing in common with a customer's.
    Staff,
    /// What the form token is bound to before signing in.
    Visitor,
    /// Marks a browser that has signed in before.
    Device,
    Language,
    /// The outcome of a form, on its way through a redirect.
    Message,
}

impl Name {
    /// The `__Host-` prefix keeps sibling domains from setting the cookie; it needs https.
    pub fn on_the_wire(self, https: bool) -> &'static str {
        let name = match self {
            Self::SignIn => "__Host-sign-in",
            Self::Staff => "__Host-staff",
            Self::Visitor => "__Host-visitor",
            Self::Device => "__Host-device",
            Self::Language => "__Host-language",
            Self::Message => "__Host-message",
        };
        if https { name } else { name.trim_start_matches("__Host-") }
    }

    fn lifetime(self) -> Option<Duration> {
        match self {
            Self::SignIn | Self::Staff | Self::Visitor => None,
            Self::Device | Self::Language => Some(Duration::days(365)),
            Self::Message => Some(Duration::minutes(1)),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Jar {
    pub cookies: Cookies,
    pub https: bool,
}

impl Jar {
    pub fn get(&self, name: Name) -> Option<String> {
        Some(self.cookies.get(name.on_the_wire(self.https))?.value().to_owned())
    }

    /// `value` must be plain ASCII without spaces or punctuation.
    pub fn set(&self, name: Name, value: String) {
        self.cookies.add(self.cookie(name, value));
    }

    pub fn take(&self, name: Name) -> Option<String> {
        let value = self.get(name)?;
        self.cookies.remove(self.cookie(name, String::new()));
        Some(value)
    }

    fn cookie(&self, name: Name, value: String) -> Cookie<'static> {
        let mut cookie = Cookie::build((name.on_the_wire(self.https), value))
            .path("/")
            .http_only(true)
            .secure(self.https)
            .same_site(if matches!(name, Name::Staff) { SameSite::Strict } else { SameSite::Lax })
            .build();
        cookie.set_max_age(name.lifetime());
        cookie
    }
}
