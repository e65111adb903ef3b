//! The terms in which a service is described.

use strum::{Display, EnumIter};

use crate::Kind;

/// All that the engine, the desk and the pages know about a service, apart from its amounts, which
/// are in the catalogue, and its texts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Description {
    pub ordered: Ordered,
    pub fee_rule: FeeRule,
    pub effect: Effect,
    pub fulfilment: Fulfilment,
    /// It hands over the number, the hotline's trust or a phone, so a thief would order it. The
    /// standard form asks for proof, and the owner of a barred line is asked to check the order.
    pub hands_over: bool,
}

/// Where a service is ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ordered {
    /// With the standard form and confirmation, which need no code of the service's own.
    ByForm(Position, Form),
    OnPage(Position, OwnPage),
    /// Staff charge it for the customer's fault. It is never ordered and never automatic.
    ByStaff,
}

/// A group of the list of services, and the rank in it. The lowest rank comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position(pub Group, pub u8);

/// In the order of the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub enum Group {
    Sim,
    Calls,
    Bars,
    Paper,
    Contract,
}

/// The pages that are written for one service each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OwnPage {
    Puk,
    Forwarding,
    LostPhone,
    Unlock,
    Postpaid,
}

/// What the standard form asks and says for a service.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub detail: Detail,
    /// Something is sent by post.
    pub needs_address: bool,
    /// Needs the text `service-ID-free`.
    pub free_way: Option<FreeWay>,
    pub audience: Audience,
}

impl Form {
    /// Asks nothing, knows no free way, and is open to every line.
    pub const EMPTY: Self = Self {
        detail: Detail::Nothing,
        needs_address: false,
        free_way: None,
        audience: Audience::Everyone,
    };

    pub const fn asks(self, detail: Detail) -> Self {
        Self { detail, ..self }
    }

    pub const fn by_post(self) -> Self {
        Self { needs_address: true, ..self }
    }

    pub const fn free(self, way: FreeWay) -> Self {
        Self { free_way: Some(way), ..self }
    }

    pub const fn only_for(self, audience: Audience) -> Self {
        Self { audience, ..self }
    }

    /// Without fields, an order starts at its confirmation.
    pub fn has_fields(self) -> bool {
        self.detail != Detail::Nothing || self.needs_address
    }
}

/// What a form asks for besides an address. A field needs the texts `service-ID-label` and
/// `service-ID-invalid`, and one that is typed into also `service-ID-hint`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Nothing,
    Month,
    Text,
    OptionalText,
    /// The hotline password. It is stored as a hash, and no case keeps it.
    Secret,
}

/// How to get the same for nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FreeWay {
    /// In the phone's settings.
    OnPhone,
    Dial(&'static str),
    OnOverview,
    InStatements,
    InSettings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Audience {
    Everyone,
    Prepaid,
    /// Not a company's employees: it shows the company's invoices, or binds the company.
    Managers,
}

/// How the price follows from the catalogue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FeeRule {
    /// The service's fee, unless one of its free cases applies.
    Fixed,
    /// The fee or the bank's charges, whichever is more.
    FixedOrBankCharges,
    /// What staff quote, up to the fee.
    Quote,
    /// The activation fee of the contract that the line changes to. It has no fee of its own.
    NewContract,
}

/// What an order leaves set on the line. Lifting it is free.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    None,
    /// The customer lifts it, with a button that says `service-ID-lift`.
    Setting,
    /// It guards against costs, so lifting it takes a manager and proof.
    Bar(Barred),
    Forwarding,
    /// It holds a deposit, which goes back when staff lift it, also on a deactivated line.
    Loan,
}

/// The usage that a bar refuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Barred {
    Everything,
    Abroad,
    Kind(Kind),
    PremiumNumbers,
    Payments,
}

/// Who carries an order out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fulfilment {
    /// Nothing is left to do, so its case is closed from the start.
    Immediate,
    /// Its case waits in the desk's queue.
    Staff,
    /// Its case is also sent to the network, whose answer closes it.
    Network,
}
