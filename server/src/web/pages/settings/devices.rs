use accounts::auth;
use app::pages::settings::devices::{self, Device};
use app::paths;
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Result, Routes, sign_ins};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::DEVICES, page).post(paths::DEVICES, sign_out)
}

async fn page(customer: Customer) -> Result {
    let stored =
        auth::devices(&customer.accounts, customer.holder.number, &customer.sign_in_id()).await?;
    let shown = stored.into_iter().map(|device| Device {
        name: sign_ins::device_name(&device),
        since: device.created,
        handle: (!device.is_current).then_some(device.handle),
    });
    let mut shown: Vec<_> = shown.collect();
    shown.sort_by_key(|device| device.handle.is_some());
    Ok(customer.page(|| devices::page(shown)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct SignOutForm {
    /// Without one, all the others.
    device: Option<String>,
}

async fn sign_out(customer: Customer) -> Result {
    let (accounts, number) = (&customer.accounts, customer.holder.number);
    let message = if let Some(handle) = &customer.read_text::<SignOutForm>().device {
        auth::sign_out_device(accounts, number, handle).await?;
        t!(customer.language, "devices-signed-out")
    } else {
        auth::sign_out_others(accounts, number, &customer.sign_in_id()).await?;
        t!(customer.language, "devices-others-signed-out")
    };
    Ok(customer.done(paths::DEVICES, message))
}
