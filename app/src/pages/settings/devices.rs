//! Where the customer is signed in.

use charging::Timestamp;

use crate::frame::language;
use crate::pages::prelude::*;

#[derive(Debug)]
pub struct Device {
    pub name: Option<String>,
    pub since: Timestamp,
    /// What signs it out. The device in use has none.
    pub handle: Option<String>,
}

pub fn page(devices: Vec<Device>) -> impl IntoView {
    let others = (devices.len() > 1).then(|| {
        view! { <Actions><Button look=Look::Secondary icon=Icon::LEAVE>{t!("devices-sign-out-others")}</Button></Actions> }
    });
    let rows = devices.into_iter().map(row).collect_view();
    view! {
        <Page title=t!("devices-title") lead=t!("devices-lead") back=paths::SETTINGS>
            <Card><Form action=paths::DEVICES><Rows>{rows}</Rows>{others}</Form></Card>
        </Page>
    }
}

fn row(Device { name, since, handle }: Device) -> impl IntoView {
    let title = name.unwrap_or_else(|| t!("devices-unknown"));
    let detail = t!("devices-since", at = language().date_time(since));
    let end = match handle {
        Some(handle) => {
            let label = format!("{}: {title}, {detail}", t!("sign-out"));
            view! { <Button look=Look::Secondary submit=("device", handle) label>{t!("sign-out")}</Button> }.into_any()
        }
        None => view! { <span class="badge good">{t!("devices-this")}</span> }.into_any(),
    };
    view! { <Row title detail>{end}</Row> }
}
