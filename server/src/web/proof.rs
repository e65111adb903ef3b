//! Proving again who one is, before something that a thief would want.
//!
//! It is always the holder who proves themselves, whichever line they are looking at.

use accounts::{AuthMethod, Error, Purpose, Recipient, Role, auth};
use app::Sends;
use app::paths::{self, Path};
use app::ui::{CodeSent, ProofWays};
use axum::response::Response;
use charging::{LineNumber, Timestamp};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use tower_sessions::Session;
use words::t;

use super::jar::Name;
use super::{Customer, Problem, RequestContext, Result, see_other, sign_ins, with_next};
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

    /// What barring the line must leave open: the last argument of `Accounts::bar_line`.
    pub async fn way_in(&self) -> Result<(Option<AuthMethod>, String)> {
        // The SIM is about to be worthless, so a better proof since then takes its place.
        let by = match sign_ins::method(&self.session).await? {
            Some(AuthMethod::Sms) => self.proof().await?,
            by => by,
        };
        Ok((by.filter(|_| self.role == Role::Own), self.sign_in_id()))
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

/// The steps that all forms with a password or a code share. Each reports its own problems. A
/// code's challenge travels in the form, so that a visitor needs no session for it.
impl RequestContext {
    /// Whom an attempt on a line counts against. A browser that has been in before has limits of
    /// its own: phones share their addresses and change them, so strangers can use up theirs.
    async fn requester_for(&self, line: LineNumber) -> Result<String> {
        Ok(match self.jar.get(Name::Device).map(|device| format!("device {device}")) {
            Some(device) if auth::knows(&self.accounts, line, &device).await? => device,
            _ => self.requester.clone(),
        })
    }

    pub async fn remember_device(&self, line: LineNumber) -> accounts::Result<()> {
        let device = self.jar.get(Name::Device).unwrap_or_else(|| self.accounts.entropy().token());
        auth::know(&self.accounts, line, &format!("device {device}")).await?;
        self.jar.set(Name::Device, device);
        Ok(())
    }

    pub fn wants_code(&self) -> bool {
        self.form.value("send").is_some()
    }

    pub fn awaits_code(&self) -> bool {
        !self.field("challenge").is_empty()
    }

    /// Sends a code the way that the form's `send` field names.
    pub async fn send_code(&mut self, number: LineNumber, purpose: Purpose) -> Result<()> {
        let by_mail = self.field("send") == "mail";
        let to = if by_mail { Recipient::ConfirmedEmail } else { Recipient::Sim };
        self.send_code_to(number, purpose, to).await
    }

    pub async fn send_code_to(
        &mut self,
        number: LineNumber,
        purpose: Purpose,
        to: Recipient,
    ) -> Result<()> {
        let Sends { sms, mail } = self.site.sends;
        let (via, offered) = if to == Recipient::Sim { ("sms", sms) } else { ("mail", mail) };
        if !offered {
            self.report(Problem::general(t!(self.language, "code-way-off")));
            return Ok(());
        }
        match auth::send_code(
            &self.accounts,
            number,
            purpose,
            to,
            &self.requester_for(number).await?,
        )
        .await
        {
            Ok(challenge) => {
                self.form.set("challenge", &challenge);
                self.form.set("via", via);
                self.form.set("code", "");
                Ok(())
            }
            Err(error) => self.explain(error),
        }
    }

    pub fn code_sent(&self, number: LineNumber) -> Option<CodeSent> {
        self.awaits_code().then(|| CodeSent {
            challenge: self.field("challenge").to_owned(),
            by_mail: self.field("via") == "mail",
            inbox: self.demo.is_some().then(|| {
                paths::demo::INBOX.query("number", number.national().replace(' ', "")).into()
            }),
        })
    }

    pub async fn check_code(
        &mut self,
        purpose: Purpose,
    ) -> Result<Option<(LineNumber, AuthMethod)>> {
        let code = self.required("code", "code-missing");
        let Some(code) = self.accept(code) else { return Ok(None) };
        let challenge = self.field("challenge");
        match auth::check_code(&self.accounts, challenge, &code, purpose).await {
            Ok(proven) => Ok(Some(proven)),
            Err(error) => self.explain(error).map(|()| None),
        }
    }

    /// `if_wrong` is the message for a password that does not fit.
    pub async fn check_password(
        &mut self,
        number: LineNumber,
        if_wrong: &str,
    ) -> Result<Option<AuthMethod>> {
        let password = self.required("password", "password-missing");
        let Some(password) = self.accept(password) else { return Ok(None) };
        match auth::check_password(
            &self.accounts,
            number,
            &password,
            &self.requester_for(number).await?,
        )
        .await
        {
            Ok(()) => return Ok(Some(AuthMethod::Password)),
            Err(Error::WrongCredentials) => {
                tracing::info!(requester = self.requester, "a password was wrong");
                self.report(Problem::at("password", self.language.message(if_wrong, &[])));
            }
            Err(error) => self.explain(error)?,
        }
        Ok(None)
    }
}
