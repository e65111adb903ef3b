//! The services that carry a fee.

pub mod forwarding;
pub mod puk;

use charging::{Service, Status};

use super::prelude::*;

pub fn page(status: &Status) -> impl IntoView {
    let fee = |service| say::money(say::catalogue().service_fee(service, status.basis, status.now));
    let forwarding = t!("forwarding-state", count = status.forwardings.len());
    view! {
        <Page title=t!("nav-services") lead=t!("services-lead")>
            <Card>
                <Rows>
                    <Row href="/services/puk" icon=Icon::KEY title=t!("puk-title") detail=t!("puk-summary")>
                        {fee(Service::Puk)}
                    </Row>
                    <Row href="/services/forwarding" icon=Icon::FORWARD title=t!("forwarding-title") detail=forwarding>
                        {fee(Service::CallForwarding)}
                    </Row>
                </Rows>
            </Card>
        </Page>
    }
}
