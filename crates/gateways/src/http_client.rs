use reqwest::{Client, redirect};

/// It talks to the configured address and to no other: no redirect, no proxy.
pub(crate) fn http_client() -> reqwest::Result<Client> {
    #[allow(
        deprecated,
        reason = "ring lacks post-quantum ciphers, but is what sqlx and lettre use"
    )]
    let _installed_once = rustls::crypto::ring::default_provider().install_default();
    let client = Client::builder().user_agent(concat!("takt/", env!("CARGO_PKG_VERSION")));
    client.redirect(redirect::Policy::none()).no_proxy().build()
}
