//! The password and the mail address.

use accounts::{Purpose, Recipient, auth};
use app::pages::settings::credentials;
use app::paths;
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Result, Routes, WebError};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::PASSWORD, password)
        .post(paths::PASSWORD, set_password)
        .get(paths::EMAIL, email)
        .post(paths::EMAIL, set_email)
        .post(paths::REMOVE_EMAIL, remove_email)
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct PasswordForm {
    password: String,
    next: Option<String>,
}

/// With `next`, it is the offer that follows a sign-in by code.
async fn password(customer: Customer) -> Result {
    if let Err(ask) = customer.require_proof(paths::PASSWORD).await? {
        return Ok(ask);
    }
    let number = customer.holder.number;
    let has_one = auth::has_password(&customer.accounts, number).await?;
    Ok(customer.page(|| credentials::password(number, has_one, onward(&customer))))
}

fn onward(customer: &Customer) -> Option<&str> {
    customer.read_text::<PasswordForm>().next.map(|_| customer.next())
}

async fn set_password(mut customer: Customer) -> Result {
    let by = match customer.require_proof(paths::PASSWORD).await? {
        Ok(by) => by,
        Err(ask) => return Ok(ask),
    };
    let (number, new) = (customer.holder.number, customer.read_text::<PasswordForm>().password);
    if let Err(error) =
        auth::set_password(&customer.accounts, number, &new, by, &customer.sign_in_id()).await
    {
        customer.explain(error)?;
        return password(customer).await;
    }
    // A copy of this sign-in's cookie ends with the others.
    customer.session.cycle_id().await?;
    customer.remember_device(number).await?;
    Ok(customer.done(
        onward(&customer).unwrap_or(paths::SETTINGS.as_str()),
        t!(customer.language, "password-saved"),
    ))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct EmailForm {
    email: String,
    challenge: String,
    code: String,
}

/// Without mail, all that is left to do is to remove an address.
async fn email(customer: Customer) -> Result {
    if !customer.site.sends.mail && customer.holder.profile.email.is_none() {
        return Err(WebError::NotFound);
    }
    if let Err(ask) = customer.require_proof(paths::EMAIL).await? {
        return Ok(ask);
    }
    let form: EmailForm = customer.read_text();
    Ok(match customer.code_sent(customer.holder.number) {
        Some(sent) => customer.page(|| credentials::confirm_email(&form.email, sent)),
        None => customer.page(|| credentials::email(customer.holder.profile.email.as_deref())),
    })
}

async fn set_email(mut customer: Customer) -> Result {
    let by = match customer.require_proof(paths::EMAIL).await? {
        Ok(by) => by,
        Err(ask) => return Ok(ask),
    };
    let number = customer.holder.number;
    let form: EmailForm = customer.read_text();
    if customer.wants_code() || !customer.awaits_code() {
        let to = Recipient::NewEmail(form.email);
        customer.send_code_to(number, Purpose::NewEmail, to).await?;
        return email(customer).await;
    }
    if let Err(error) =
        auth::confirm_email(&customer.accounts, number, &form.challenge, &form.code, by).await
    {
        customer.explain(error)?;
        return email(customer).await;
    }
    Ok(customer.done(paths::SETTINGS, t!(customer.language, "email-saved")))
}

async fn remove_email(customer: Customer) -> Result {
    let by = match customer.require_proof(paths::EMAIL).await? {
        Ok(by) => by,
        Err(ask) => return Ok(ask),
    };
    auth::remove_email(&customer.accounts, customer.holder.number, by).await?;
    Ok(customer.done(paths::SETTINGS, t!(customer.language, "email-removed")))
}
