//! What a service's description must keep to, so that the code that follows it does the right thing.

use charging::service::{Barred, Detail, Effect, FeeRule, Fulfilment};
use charging::{Service, ServiceOrder};
use strum::IntoEnumIterator;

fn services_with(quality: impl Fn(Service) -> bool) -> Vec<Service> {
    Service::iter().filter(|&service| quality(service)).collect()
}

/// A line holds one deposit, one hotline password and one set of forwardings, and the orders with
/// a quote or a new contract name no service.
#[test]
fn what_is_built_for_one_service_describes_no_other() {
    let effect = |effect| services_with(|service| service.effect() == effect);
    assert_eq!(effect(Effect::Loan), [Service::LoanPhone]);
    assert_eq!(effect(Effect::Forwarding), [Service::CallForwarding]);
    assert_eq!(effect(Effect::Bar(Barred::Everything)), [Service::BarLine]);
    let fee_rule = |fee_rule| services_with(|service| service.fee_rule() == fee_rule);
    assert_eq!(fee_rule(FeeRule::Quote), [Service::SimUnlock]);
    assert_eq!(fee_rule(FeeRule::NewContract), [Service::ToPostpaid]);
    let secret =
        |service: Service| service.form().is_some_and(|form| form.detail == Detail::Secret);
    assert_eq!(services_with(secret), [Service::CustomerPassword]);
    for page in Service::iter().filter_map(Service::own_page) {
        assert_eq!(services_with(|service| service.own_page() == Some(page)).len(), 1, "{page:?}");
    }
}

/// The list links a service that is set to its lifting only if its form has no fields.
#[test]
fn what_a_customer_lifts_has_a_form_without_fields() {
    let is_lifted = |service: Service| service.is_bar() || service.effect() == Effect::Setting;
    for service in services_with(is_lifted) {
        assert!(service.form().is_none_or(|form| !form.has_fields()), "{service}");
    }
}

/// The network is sent the order and the address, and not the case's reference.
#[test]
fn the_network_learns_all_that_a_form_for_it_asks() {
    for service in services_with(|service| service.fulfilment() == Fulfilment::Network) {
        if service.form().is_some_and(|form| form.detail != Detail::Nothing) {
            let order = ServiceOrder::from_form(service, Some("typed"));
            assert_ne!(order, ServiceOrder::Plain(service));
        }
    }
}
