//! How the holder signs in. All of it is about their own line, whichever they are looking at.

mod credentials;
mod devices;
mod tokens;

use accounts::{Error, auth, billing};
use app::pages::settings::{self, Summary};
use app::paths;
use charging::calendar;
use words::t;

use crate::web::{Customer, Problem, Result, Routes, attachment};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::SETTINGS, page)
        .get(paths::EXPORT, export)
        .get(paths::DOWNLOAD_EXPORT, download)
        .merge(credentials::routes())
        .merge(devices::routes())
        .merge(tokens::routes())
}

async fn page(customer: Customer) -> Result {
    let (accounts, number) = (&customer.accounts, customer.holder.number);
    let summary = Summary {
        number,
        elsewhere: customer.line.number != number,
        has_password: auth::has_password(accounts, number).await?,
        email: customer.holder.profile.email.clone(),
        devices: auth::devices(accounts, number, "").await?.len(),
        shared_with: auth::shared_with(accounts, number).await?.len(),
        tokens: auth::tokens(accounts, Some(number)).await?.len(),
    };
    let messages_in = customer.holder.profile.language.unwrap_or_default();
    Ok(customer.page(|| settings::page_with_hint(summary, messages_in)))
}

async fn export(customer: Customer) -> Result {
    if let Err(ask) = customer.require_proof(paths::EXPORT).await? {
        return Ok(ask);
    }
    Ok(customer.page(|| settings::export(customer.holder.number)))
}

async fn download(mut customer: Customer) -> Result {
    if let Err(ask) = customer.require_proof(paths::EXPORT).await? {
        return Ok(ask);
    }
    let (holder, _permit) = (&customer.holder, customer.download_permit().await?);
    let data = match billing::export(&customer.accounts, holder, holder.may_manage(holder)).await {
        Ok(data) => data,
        Err(Error::TooManyRows { .. }) => {
            let problem = Problem::general(t!(customer.language, "export-too-large"));
            customer.report(problem);
            return export(customer).await;
        }
        Err(error) => return Err(error.into()),
    };
    let name = format!("{}-{}.json", holder.number.key(), calendar::date_of(holder.status.now));
    Ok(attachment(&name, "application/json", serde_json::to_vec_pretty(&data)?))
}
