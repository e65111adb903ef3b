//! A statement by day, and the choice of its rows. It knows no more than the statement does, so
//! no total betrays a hidden record; and it never groups by number (EEN-V 2025).

use chrono::NaiveDate;
use strum::{Display, EnumIter, EnumString};

use crate::statement::{Item, Refund, Row, Statement};
use crate::units::MINUTE;
use crate::{EntryKind, Kind, Money, VatBasis, calendar};

/// What a chart can show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumIter, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Measure {
    #[default]
    Data,
    Minutes,
    Sms,
    Costs,
}

/// What some rows add up to. Quantities are as billed, so that they agree with the allowances.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Figures {
    pub bytes: u64,
    pub seconds: u64,
    pub sms: u64,
    /// Costs with VAT and without are kept apart: a line can change its tariff within a month.
    pub gross: Money,
    pub net: Money,
}

impl Figures {
    pub fn of<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Self {
        let mut figures = Self::default();
        rows.into_iter().for_each(|row| figures.count(row));
        figures
    }

    /// Each started minute counts.
    pub fn minutes(&self) -> u64 {
        self.seconds.div_ceil(MINUTE)
    }

    /// For comparing one day with another.
    pub fn size(&self, measure: Measure) -> u64 {
        match measure {
            Measure::Data => self.bytes,
            Measure::Minutes => self.seconds,
            Measure::Sms => self.sms,
            Measure::Costs => (self.gross + self.net).units().unsigned_abs(),
        }
    }

    fn count(&mut self, row: &Row) {
        match row.basis {
            _ if !row.is_cost() => {}
            VatBasis::Gross => self.gross += row.charge,
            VatBasis::Net => self.net += row.charge,
        }
        let Item::Usage { usage, .. } = &row.item else { return };
        let sum = match usage.kind {
            Kind::Data => &mut self.bytes,
            Kind::Call => &mut self.seconds,
            Kind::Sms => &mut self.sms,
            Kind::Mms | Kind::Receipt => return,
        };
        *sum = sum.saturating_add(usage.reason.billed);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumIter, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Topic {
    Calls,
    /// SMS, MMS and delivery receipts.
    Messages,
    Data,
    /// Fees, top-ups and all else that is no usage.
    Money,
}

impl Row {
    pub fn topic(&self) -> Topic {
        let Item::Usage { usage, .. } = &self.item else { return Topic::Money };
        match usage.kind {
            Kind::Call => Topic::Calls,
            Kind::Sms | Kind::Mms | Kind::Receipt => Topic::Messages,
            Kind::Data => Topic::Data,
        }
    }

    /// Whether it is a price paid. A payout or a deposit lowers the credit too, but buys nothing.
    pub fn is_cost(&self) -> bool {
        use EntryKind::{CreditApplied, Deposit, Forfeit, Payout, Reversal};
        let only_moved = matches!(
            self.item,
            Item::Entry { kind: CreditApplied | Deposit | Forfeit | Payout | Reversal, .. }
        );
        self.charge.is_positive() && !only_moved
    }
}

/// By default it lets every row through.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Filter {
    pub topic: Option<Topic>,
    pub only_costs: bool,
    pub day: Option<NaiveDate>,
}

impl Statement {
    /// For adding up costs: a refunded charge was still use, but has cost nothing.
    #[must_use]
    pub fn without_refunded_costs(&self, refunds: &[Refund]) -> Self {
        let mut statement = self.clone();
        (statement.rows.iter_mut())
            .filter(|row| refunds.iter().any(|refund| refund.is_for(row)))
            .for_each(|row| row.charge = Money::ZERO);
        statement
    }

    /// Every date that the statement touches, the quiet ones too.
    pub fn by_day(&self) -> Vec<(NaiveDate, Figures)> {
        let last = calendar::date_of(self.period.last_second());
        let dates = calendar::date_of(self.period.start).iter_days();
        let mut days: Vec<_> =
            dates.take_while(|&date| date <= last).map(|date| (date, Figures::default())).collect();
        for row in &self.rows {
            if let Ok(index) = days.binary_search_by_key(&calendar::date_of(row.at), |day| day.0) {
                days[index].1.count(row);
            }
        }
        days
    }

    /// The newest first.
    pub fn matching(&self, filter: Filter) -> impl Iterator<Item = &Row> {
        self.rows.iter().rev().filter(move |row| {
            filter.topic.is_none_or(|topic| topic == row.topic())
                && filter.day.is_none_or(|day| day == calendar::date_of(row.at))
                && (!filter.only_costs || row.is_cost())
        })
    }
}
