//! The services that carry a fee (prepaid terms 7 to 9).
//!
//! [`Service::description`] says how each is listed, ordered, priced and carried out, and code
//! elsewhere asks the description. The amounts are in the catalogue.

mod description;
mod list;
mod order;

pub use description::{Audience, Barred, Description, Detail, Effect, Form, FreeWay, Fulfilment};
pub use description::{FeeRule, Group, Ordered, OwnPage, Position};
pub use list::Service;
pub use order::{ForwardWhen, ServiceOrder};
use strum::IntoEnumIterator;

impl Service {
    /// The services of one group of the list, in their order.
    pub fn in_group(group: Group) -> impl Iterator<Item = Self> {
        let listed = Self::iter().filter_map(|service| match service.description().ordered {
            Ordered::ByForm(position, _) | Ordered::OnPage(position, _) => {
                (position.0 == group).then_some((position, service))
            }
            Ordered::ByStaff => None,
        });
        let mut listed: Vec<_> = listed.collect();
        listed.sort_unstable();
        listed.into_iter().map(|(_, service)| service)
    }

    /// `None` unless it is ordered with the standard form.
    pub fn form(self) -> Option<Form> {
        match self.description().ordered {
            Ordered::ByForm(_, form) => Some(form),
            Ordered::OnPage(..) | Ordered::ByStaff => None,
        }
    }

    pub fn own_page(self) -> Option<OwnPage> {
        match self.description().ordered {
            Ordered::OnPage(_, page) => Some(page),
            Ordered::ByForm(..) | Ordered::ByStaff => None,
        }
    }

    /// See [`Ordered::ByStaff`].
    pub fn is_staff_only(self) -> bool {
        self.description().ordered == Ordered::ByStaff
    }

    pub fn fee_rule(self) -> FeeRule {
        self.description().fee_rule
    }

    pub fn effect(self) -> Effect {
        self.description().effect
    }

    pub fn fulfilment(self) -> Fulfilment {
        self.description().fulfilment
    }

    /// See [`Description::hands_over`].
    pub fn hands_over(self) -> bool {
        self.description().hands_over
    }

    /// The network hands the number over to another SIM.
    pub fn replaces_sim(self) -> bool {
        self.hands_over() && self.fulfilment() == Fulfilment::Network
    }

    /// Set once and lifted for free.
    pub fn is_setting(self) -> bool {
        match self.effect() {
            Effect::Setting | Effect::Bar(_) | Effect::Loan => true,
            Effect::None | Effect::Forwarding => false,
        }
    }

    pub fn is_bar(self) -> bool {
        matches!(self.effect(), Effect::Bar(_))
    }

    /// A stolen phone is barred whatever the credit, and staff's claims do not ask.
    pub(crate) fn needs_credit(self) -> bool {
        self.effect() != Effect::Bar(Barred::Everything) && !self.is_staff_only()
    }
}
