//! Each browser's latest form, and what it was answered, so that the same form again gets the same
//! answer and does nothing.

use chrono::TimeDelta;

use crate::Result;
use crate::db::sql;
use crate::store::Accounts;

/// Long enough for a reload, and no longer than a code or a proof lasts.
const KEPT: TimeDelta = TimeDelta::minutes(10);
/// A form that has no answer by then has died with its instance.
const LEASE: TimeDelta = TimeDelta::seconds(40);

/// One form from one browser, as keyed hashes: a form may hold a password.
#[derive(Clone, Debug)]
pub struct Submission {
    browser: String,
    form: String,
}

#[derive(Debug, PartialEq, Eq)]
pub enum EarlierAnswer {
    /// This form is not the browser's latest.
    None,
    Pending,
    Given(Vec<u8>),
}

impl Submission {
    /// `browser` is a secret that only the sender has.
    pub async fn new(accounts: &Accounts, browser: &str, form: &str) -> Result<Self> {
        let keys = accounts.keys().await?;
        Ok(Self { browser: keys.tag("browser", browser), form: keys.tag("form", form) })
    }

    /// Whether the caller is to carry the form out. One that was refused may be tried again.
    pub async fn claim(&self, accounts: &Accounts) -> Result<bool> {
        let claim = sql!(
            "INSERT INTO submissions (browser, form, refused, expires) VALUES ($1, $2, 0, $4) \
             ON CONFLICT (browser) DO UPDATE SET form = $2, sealed_answer = NULL, refused = 0, expires = $4 \
             WHERE submissions.form <> $2 OR submissions.refused = 1 OR submissions.expires <= $3",
            self.browser.as_str(),
            self.form.as_str(),
            accounts.now(),
            accounts.now() + LEASE,
        );
        Ok(accounts.db().change(claim).await? == 1)
    }

    /// It is stored encrypted, since it may hold a sign-in's cookie or a new token.
    pub async fn answer(&self, accounts: &Accounts, answer: &[u8], refused: bool) -> Result<()> {
        let sealed = accounts.keys().await?.seal(&self.form, answer, accounts.entropy())?;
        let update = sql!(
            "UPDATE submissions SET sealed_answer = $3, refused = $4, expires = $5 WHERE browser = $1 AND form = $2",
            self.browser.as_str(),
            self.form.as_str(),
            sealed,
            refused,
            accounts.now() + KEPT,
        );
        accounts.db().change(update).await.map(drop)
    }

    pub async fn earlier_answer(&self, accounts: &Accounts) -> Result<EarlierAnswer> {
        let query = "SELECT sealed_answer FROM submissions WHERE browser = $1 AND form = $2 AND expires > $3";
        let query = sql!(query, self.browser.as_str(), self.form.as_str(), accounts.now());
        Ok(match query.optional::<Option<String>>(&accounts.db().readers).await? {
            None => EarlierAnswer::None,
            Some(None) => EarlierAnswer::Pending,
            Some(Some(sealed)) => {
                EarlierAnswer::Given(accounts.keys().await?.unseal_bytes(&self.form, &sealed)?)
            }
        })
    }
}
