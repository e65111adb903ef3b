//! Proving again who one is, before something that a thief would want.
//!
//! It is always the holder who proves themselves, whichever line they are looking at.

use accounts::auth::Kept;
use accounts::{AuthMethod, Purpose, Role, auth};
use app::paths::{self, Path};
use app::ui::ProofWays;
use axum::response::Response;
use charging::Timestamp;
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use tower_sessions::Session;
use words::t;

use super::{Customer, Result, see_other, sign_ins, with_next};
use crate::demo;

const KEY: &str = "proof";
const LASTS: TimeDelta = TimeDelta::minutes(10);

#[derive(Serialize, Deserialize)]
struct Proof {
    at: Timestamp,
    by: AuthMethod,
}

pub(super) async fn note(session: &Session, by: AuthMethod, at: Timestamp) -> Result<()> {
    Ok(session.insert(KEY, Proof { at, by }).await?)
}

impl Customer {
    /// How this sign-in proved itself again a moment ago. An SMS counts no more once the SIM is barred.
    pub async fn proof(&self) -> Result<Option<AuthMethod>> {
        let proof: Option<Proof> = self.session.get(KEY).await?;
        let fresh = proof.filter(|proof| self.accounts.now() < proof.at + LASTS);
        Ok(fresh
            .map(|proof| proof.by)
            .filter(|&by| by != AuthMethod::Sms || self.holder.takes_sms()))
    }

    /// The proof, or else the way to give it, which leads on to `next`.
    pub async fn require_proof(&self, next: Path) -> Result<Result<AuthMethod, Response>> {
        let ask = || see_other(with_next(paths::CONFIRM_IDENTITY, next.as_str()));
        Ok(self.proof().await?.ok_or_else(ask))
    }

    /// How this sign-in got to the line, which barring it leaves open. A sign-in that cannot be
    /// read is no reason to leave a line unbarred, and keeps nothing.
    pub async fn way_in(&self) -> Kept {
        if self.role != Role::Own {
            return Kept { link: Some(self.holder.number), ..Kept::default() };
        }
        Kept::way_in(match sign_ins::method(&self.session).await.unwrap_or_default() {
            // The SIM is about to be worthless, so a better proof since then takes its place.
            Some(AuthMethod::Sms) => self.proof().await.unwrap_or_default(),
            by => by,
        })
    }

    /// Answers a form with `ProofForm`'s fields. Without a proof, that form is to be shown again:
    /// with what is wrong, or to ask for the code that has just been sent.
    pub async fn prove(&mut self) -> Result<Option<AuthMethod>> {
        if let Some(by) = self.proof().await? {
            return Ok(Some(by));
        }
        let number = self.holder.number;
        let by = if self.wants_code() {
            self.send_code(number, Purpose::Proof).await?;
            None
        } else if self.awaits_code() {
            let proven = self.check_code(Purpose::Proof).await?;
            proven.filter(|&(line, _)| line == number).map(|(_, by)| by)
        } else {
            self.check_password(number, "password-wrong").await?
        };
        if let Some(by) = by {
            note(&self.session, by, self.accounts.now()).await?;
        }
        Ok(by)
    }

    pub async fn proof_ways(&self) -> Result<ProofWays> {
        let has_password = auth::has_password(&self.accounts, self.holder.number).await?;
        let password_hint = has_password.then(|| match self.demo {
            Some(_) => t!(self.language, "demo-password-hint", password = demo::PASSWORD).into(),
            None => t!(self.language, "order-password-hint").into(),
        });
        Ok(ProofWays {
            number: self.holder.number,
            password_hint,
            sms: self.site.sends.sms && self.holder.takes_sms(),
            mail: self.site.sends.mail && self.holder.profile.email.is_some(),
            sent: self.code_sent(self.holder.number),
        })
    }
}
