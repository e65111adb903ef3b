use std::ops::Deref;
use std::sync::Arc;

use app::{Operator, Sends, Site};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::Result;
use super::assets::Assets;
use super::rate_limit::RateLimit;
use super::watchers::Watchers;
use crate::state::AppState;

/// A statement or an export may have 100,000 rows, all in memory. More downloads wait their turn.
const DOWNLOADS_AT_ONCE: usize = 4;

/// The [`AppState`], and what only pages need. Cheap to clone.
#[derive(Clone, Debug)]
pub struct WebState(Arc<Shared>);

#[derive(Debug)]
pub struct Shared {
    app: AppState,
    pub(super) site: Arc<Site>,
    pub(super) assets: Assets,
    pub(super) rate_limit: RateLimit,
    pub(super) watchers: Arc<Watchers>,
    downloads: Arc<Semaphore>,
}

impl From<AppState> for WebState {
    fn from(app: AppState) -> Self {
        let (settings, is_demo) = (&app.settings, app.demo.is_some());
        let crate::config::Operator { name, phone, email, colour, logo, .. } = &settings.operator;
        let (assets, urls) = Assets::new(name, *colour, logo.as_ref());
        // The demo offers both channels, and has an inbox in their place.
        let sends = Sends {
            sms: is_demo || settings.sms.is_some(),
            mail: is_demo || settings.mail.is_some(),
        };
        let site = Arc::new(Site {
            catalogue: app.accounts.catalogue().clone(),
            operator: Operator { name: name.clone(), phone: phone.clone(), email: email.clone() },
            assets: urls,
            rendered: app::Rendered::default(),
            sends,
        });
        let downloads = Arc::new(Semaphore::new(DOWNLOADS_AT_ONCE));
        let (rate_limit, watchers) = (RateLimit::default(), Watchers::new(app.accounts.clone()));
        Self(Arc::new(Shared { app, site, assets, rate_limit, watchers, downloads }))
    }
}

impl Shared {
    pub(super) async fn download_permit(&self) -> Result<OwnedSemaphorePermit> {
        Ok(Arc::clone(&self.downloads).acquire_owned().await?)
    }
}

impl Deref for WebState {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

impl Deref for Shared {
    type Target = AppState;

    fn deref(&self) -> &AppState {
        &self.app
    }
}
