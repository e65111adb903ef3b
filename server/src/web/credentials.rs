//! The steps that all forms with a password or a code share. Each reports its own problems.

use accounts::{AuthMethod, Error, Purpose, Recipient, auth};
use app::ui::CodeSent;
use app::{Sends, paths};
use charging::LineNumber;
use serde::Deserialize;
use words::t;

use super::jar::Name;
use super::{Problem, RequestContext, Result, field};

/// A code's challenge travels in the form, so that a visitor needs no session for it.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Credentials {
    password: String,
    /// Asks for a code, by `sms` or `mail`.
    send: Option<String>,
    /// How the code was sent.
    via: String,
    challenge: String,
    code: String,
}

impl RequestContext {
    fn credentials(&self) -> Credentials {
        self.read_text()
    }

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
        self.credentials().send.is_some()
    }

    pub fn awaits_code(&self) -> bool {
        !self.credentials().challenge.is_empty()
    }

    /// Sends a code the way that the form's `send` field names.
    pub async fn send_code(&mut self, number: LineNumber, purpose: Purpose) -> Result<()> {
        let by_mail = self.credentials().send.as_deref() == Some("mail");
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
        let Credentials { challenge, via, .. } = self.credentials();
        (!challenge.is_empty()).then(|| CodeSent {
            challenge,
            by_mail: via == "mail",
            inbox: self.demo.is_some().then(|| {
                paths::demo::INBOX.query("number", number.national().replace(' ', "")).into()
            }),
        })
    }

    pub async fn check_code(
        &mut self,
        purpose: Purpose,
    ) -> Result<Option<(LineNumber, AuthMethod)>> {
        let form = self.credentials();
        let code = field!(form.code).required(self, "code-missing");
        let Some(code) = self.accept(code) else { return Ok(None) };
        match auth::check_code(&self.accounts, &form.challenge, code, purpose).await {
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
        let form = self.credentials();
        let password = field!(form.password).required(self, "password-missing");
        let Some(password) = self.accept(password) else { return Ok(None) };
        match auth::check_password(
            &self.accounts,
            number,
            password,
            &self.requester_for(number).await?,
        )
        .await
        {
            Ok(()) => return Ok(Some(AuthMethod::Password)),
            Err(Error::WrongCredentials) => {
                tracing::info!(requester = self.requester, "a password was wrong");
                self.report(field!(form.password).problem(self, if_wrong));
            }
            Err(error) => self.explain(error)?,
        }
        Ok(None)
    }
}
