use std::time::Duration;

use gloo_net::http::Request;
use leptos::{prelude::*, task::spawn_local, web_sys::RequestRedirect};

use super::morph::morph;

const INTERVAL: Duration = Duration::from_secs(3);

/// Keeps an element's content current while the tab is visible, and shows whether that works.
#[island]
pub fn Live(
    /// The id of the element to keep current.
    target: String,
    /// Where its content is served as a fragment, with an `ETag`.
    source: String,
    /// What the indicator says.
    label: String,
) -> impl IntoView {
    let (connected, set_connected) = signal(false);
    let region = Region { target, source, etag: None };
    Effect::new(move || follow(region.clone(), set_connected));

    view! { <span class="live" hidden=move || !connected.get()>{label}</span> }
}

#[derive(Clone)]
struct Region {
    target: String,
    source: String,
    etag: Option<String>,
}

/// Asks again only after an answer, so that requests never pile up on a slow connection.
fn follow(mut region: Region, connected: WriteSignal<bool>) {
    spawn_local(async move {
        if !document().hidden() {
            connected.set(region.refresh().await.is_some());
        }
        set_timeout(move || follow(region, connected), INTERVAL);
    });
}

impl Region {
    async fn refresh(&mut self) -> Option<()> {
        let mut request = Request::get(&self.source).redirect(RequestRedirect::Manual);
        if let Some(etag) = &self.etag {
            request = request.header("If-None-Match", etag);
        }
        let response = request.send().await.ok()?;
        match response.status() {
            200 => {
                let html = response.text().await.ok()?;
                morph(&document().get_element_by_id(&self.target)?, &html).ok()?;
                self.etag = response.headers().get("ETag");
                Some(())
            }
            304 => Some(()),
            // A redirect, which means that the sign-in has ended: private figures must not stay up.
            0 => window().location().reload().ok(),
            _ => None,
        }
    }
}
