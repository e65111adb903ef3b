//! Every service and its description. A new service needs no other Rust file.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString, IntoStaticStr};

use super::Ordered::{ByForm, ByStaff, OnPage};
use super::{Audience, Barred, Description, Detail, Effect, Form, FreeWay, Fulfilment};
use super::{FeeRule, Group, OwnPage, Position};
use crate::Kind;

/// A variant's name in kebab case is the service's id in the catalogue, the texts, the API and the
/// database, so a released one is never renamed or removed. The price list follows this order.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    Display,
    EnumIter,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Service {
    Puk,
    CallForwarding,
    VoicemailOff,
    CustomerPassword,
    BarLine,
    BarRoaming,
    BarData,
    BarPayments,
    BarPremium,
    SimSwap,
    Esim,
    PaperStatement,
    BalanceLetter,
    AccountOverview,
    InvoiceCopy,
    WarrantyCopy,
    PortingInfo,
    Porting,
    SimUnlock,
    LoanPhone,
    ToPostpaid,
    DunningStop,
    Reminder,
    FurtherReminder,
    BlockForBreach,
    ReturnedDebit,
}

impl Service {
    pub const fn description(self) -> Description {
        match self {
            Self::Puk => Description {
                ordered: OnPage(Position(Group::Sim, 1), OwnPage::Puk),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Immediate,
                hands_over: false,
            },
            Self::CallForwarding => Description {
                ordered: OnPage(Position(Group::Calls, 1), OwnPage::Forwarding),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Forwarding,
                fulfilment: Fulfilment::Network,
                hands_over: false,
            },
            // The code (3GPP TS 22.030) erases the conditional forwardings that lead to voicemail.
            Self::VoicemailOff => Description {
                ordered: ByForm(
                    Position(Group::Calls, 2),
                    Form::EMPTY.free(FreeWay::Dial("##004#")),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Setting,
                fulfilment: Fulfilment::Network,
                hands_over: false,
            },
            Self::CustomerPassword => Description {
                ordered: ByForm(
                    Position(Group::Contract, 1),
                    Form::EMPTY.asks(Detail::Secret).free(FreeWay::InSettings),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Immediate,
                hands_over: true,
            },
            Self::BarLine => Description {
                ordered: OnPage(Position(Group::Bars, 1), OwnPage::LostPhone),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Bar(Barred::Everything),
                fulfilment: Fulfilment::Network,
                hands_over: false,
            },
            Self::BarRoaming => Description {
                ordered: ByForm(Position(Group::Bars, 2), Form::EMPTY.free(FreeWay::OnPhone)),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Bar(Barred::Abroad),
                fulfilment: Fulfilment::Network,
                hands_over: false,
            },
            Self::BarData => Description {
                ordered: ByForm(Position(Group::Bars, 3), Form::EMPTY.free(FreeWay::OnPhone)),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Bar(Barred::Kind(Kind::Data)),
                fulfilment: Fulfilment::Network,
                hands_over: false,
            },
            Self::BarPayments => Description {
                ordered: ByForm(Position(Group::Bars, 5), Form::EMPTY),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Bar(Barred::Payments),
                fulfilment: Fulfilment::Network,
                hands_over: false,
            },
            Self::BarPremium => Description {
                ordered: ByForm(Position(Group::Bars, 4), Form::EMPTY),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Bar(Barred::PremiumNumbers),
                fulfilment: Fulfilment::Network,
                hands_over: false,
            },
            Self::SimSwap => Description {
                ordered: ByForm(Position(Group::Sim, 2), Form::EMPTY.by_post()),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Network,
                hands_over: true,
            },
            Self::Esim => Description {
                ordered: ByForm(Position(Group::Sim, 3), Form::EMPTY.asks(Detail::Text)),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Network,
                hands_over: true,
            },
            Self::PaperStatement => Description {
                ordered: ByForm(
                    Position(Group::Paper, 1),
                    Form::EMPTY.asks(Detail::Month).by_post().free(FreeWay::InStatements),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: false,
            },
            Self::BalanceLetter => Description {
                ordered: ByForm(
                    Position(Group::Paper, 2),
                    Form::EMPTY.by_post().free(FreeWay::OnOverview).only_for(Audience::Prepaid),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: false,
            },
            Self::AccountOverview => Description {
                ordered: ByForm(
                    Position(Group::Paper, 3),
                    Form::EMPTY
                        .asks(Detail::Month)
                        .by_post()
                        .free(FreeWay::InStatements)
                        .only_for(Audience::Managers),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: false,
            },
            Self::InvoiceCopy => Description {
                ordered: ByForm(
                    Position(Group::Paper, 4),
                    Form::EMPTY
                        .asks(Detail::Text)
                        .by_post()
                        .free(FreeWay::InStatements)
                        .only_for(Audience::Managers),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: false,
            },
            Self::WarrantyCopy => Description {
                ordered: ByForm(
                    Position(Group::Paper, 5),
                    Form::EMPTY.asks(Detail::Text).by_post(),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: false,
            },
            Self::PortingInfo => Description {
                ordered: ByForm(
                    Position(Group::Contract, 4),
                    Form::EMPTY.only_for(Audience::Managers),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: true,
            },
            Self::Porting => Description {
                ordered: ByForm(
                    Position(Group::Contract, 5),
                    Form::EMPTY.asks(Detail::Text).only_for(Audience::Managers),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: true,
            },
            Self::SimUnlock => Description {
                ordered: OnPage(Position(Group::Sim, 4), OwnPage::Unlock),
                fee_rule: FeeRule::Quote,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: false,
            },
            Self::LoanPhone => Description {
                ordered: ByForm(
                    Position(Group::Sim, 5),
                    Form::EMPTY.by_post().only_for(Audience::Managers),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::Loan,
                fulfilment: Fulfilment::Staff,
                hands_over: true,
            },
            Self::ToPostpaid => Description {
                ordered: OnPage(Position(Group::Contract, 2), OwnPage::Postpaid),
                fee_rule: FeeRule::NewContract,
                effect: Effect::None,
                fulfilment: Fulfilment::Immediate,
                hands_over: false,
            },
            Self::DunningStop => Description {
                ordered: ByForm(
                    Position(Group::Contract, 3),
                    Form::EMPTY.asks(Detail::OptionalText).only_for(Audience::Managers),
                ),
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Staff,
                hands_over: false,
            },
            Self::Reminder | Self::FurtherReminder | Self::BlockForBreach => Description {
                ordered: ByStaff,
                fee_rule: FeeRule::Fixed,
                effect: Effect::None,
                fulfilment: Fulfilment::Immediate,
                hands_over: false,
            },
            Self::ReturnedDebit => Description {
                ordered: ByStaff,
                fee_rule: FeeRule::FixedOrBankCharges,
                effect: Effect::None,
                fulfilment: Fulfilment::Immediate,
                hands_over: false,
            },
        }
    }
}
