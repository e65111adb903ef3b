//! The monthly fee follows the yearly consumer price index (business terms, "Wertsicherung").

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::Transition;
use super::contract::Contract;
use crate::catalogue::Postpaid;
use crate::{Account, EntryKind, FeeChange, Money, Month, Notice, Refusal, VatBasis, is_default};

/// The yearly index, by year.
pub type IndexValues = BTreeMap<i32, Decimal>;

const APRIL: u32 = 4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Indexation {
    /// The year whose index is the base.
    pub base_year: i32,
    /// The last year that was compared with the base.
    pub compared: i32,
    /// The rise that may still be taken, from the month it names.
    #[serde(default, skip_serializing_if = "is_default")]
    pub allowed: Option<FeeChange>,
    /// Earlier rises that were not taken. They lessen a fall.
    #[serde(default, skip_serializing_if = "is_default")]
    pub forgone: Money,
    #[serde(default, skip_serializing_if = "is_default")]
    pub changes: Vec<FeeChange>,
    /// How many of `changes` an invoice has told of.
    #[serde(default, skip_serializing_if = "is_default")]
    pub announced: usize,
}

impl Indexation {
    /// The first adjustment comes in the year after signing, and compares that year's index with
    /// the one before.
    pub fn signed_in(year: i32) -> Self {
        let (base_year, compared) = (year - 1, year - 1);
        Self {
            base_year,
            compared,
            allowed: None,
            forgone: Money::ZERO,
            changes: Vec::new(),
            announced: 0,
        }
    }

    pub fn fee(&self, terms: &Postpaid, month: Month) -> Money {
        let in_force = self.changes.iter().filter(|change| change.from <= month);
        *terms.monthly_fee.at(month.start()) + in_force.map(|c| c.new_fee - c.old_fee).sum()
    }

    pub fn allowed_rise(&self) -> Option<&FeeChange> {
        self.allowed.as_ref()
    }

    /// What the invoice for `month` tells of: changes that are new, or still ahead.
    pub fn announce(&mut self, month: Month) -> Vec<FeeChange> {
        let known = std::mem::replace(&mut self.announced, self.changes.len());
        let told = self.changes.iter().enumerate().filter(|(n, c)| *n >= known || c.from > month);
        told.map(|(_, change)| change.clone()).collect()
    }

    /// Compares the next year with the base. Returns a fall, which is compulsory.
    fn compare(
        &mut self,
        terms: &Postpaid,
        band: Decimal,
        values: &IndexValues,
    ) -> Result<Option<FeeChange>, Refusal> {
        let year = self.compared + 1;
        let value = |year| {
            let known =
                values.get(&year).filter(|v| (Decimal::ONE..=Decimal::ONE_THOUSAND).contains(v));
            known.copied().ok_or(Refusal::IndexMissing { year })
        };
        let (old_index, new_index) = (value(self.base_year)?, value(year)?);
        let from = Month::new(year + 1, APRIL).ok_or(Refusal::IndexMissing { year })?;
        self.compared = year;
        self.forgone += self.allowed.take().map_or(Money::ZERO, |rise| rise.new_fee - rise.old_fee);
        if (new_index - old_index).abs() * Decimal::ONE_HUNDRED < band * old_index {
            return Ok(None);
        }
        self.base_year = year;
        let old_fee = self.fee(terms, from);
        let new_fee = Money::rounded_to_cent(old_fee.euros() * new_index / old_index);
        let mut change = FeeChange { from, old_fee, new_fee, old_index, new_index };
        if new_fee > old_fee {
            self.allowed = Some(change);
            return Ok(None);
        }
        let offset = self.forgone.min(old_fee - new_fee);
        self.forgone -= offset;
        change.new_fee += offset;
        Ok((change.new_fee < old_fee).then_some(change))
    }
}

impl Transition<'_> {
    fn contract_mut(&mut self) -> Result<&mut Contract, Refusal> {
        self.line.contract.as_mut().ok_or(Refusal::PostpaidOnly)
    }

    pub(super) fn index(&mut self, values: &IndexValues) -> Result<(), Refusal> {
        let terms = self.postpaid_terms()?;
        let Some(band) = terms.index_band_percent else { return Ok(()) };
        let ended = Month::of(self.now()).year() - 1;
        let latest = values.keys().copied().filter(|&year| year <= ended).max();
        while latest > Some(self.contract_mut()?.indexation.compared) {
            let contract = self.contract_mut()?;
            let Some(fall) = contract.indexation.compare(terms, band, values)? else { continue };
            // Entered late, a fall still counts from April.
            let invoiced = u64::try_from(contract.month.since(fall.from)).unwrap_or(0);
            let owed = (fall.old_fee - fall.new_fee).times(invoiced);
            self.give_back(
                EntryKind::IndexCredit,
                Account::Revenue,
                VatBasis::Net,
                owed,
                Money::ZERO,
            );
            self.change_fee(fall)?;
        }
        Ok(())
    }

    /// From April to December, and only so far ahead that an invoice in the month before tells of it.
    pub(super) fn raise_fee(&mut self, from: Month) -> Result<(), Refusal> {
        let contract = self.contract_mut()?;
        let told_in_time = from.since(contract.month) >= 2;
        let fits = |rise: &mut FeeChange| {
            told_in_time && rise.from <= from && rise.from.year() == from.year()
        };
        let rise =
            contract.indexation.allowed.take_if(fits).ok_or(Refusal::NoRiseAllowed { from })?;
        self.change_fee(FeeChange { from, ..rise })
    }

    fn change_fee(&mut self, change: FeeChange) -> Result<(), Refusal> {
        self.contract_mut()?.indexation.changes.push(change.clone());
        self.notify(Notice::FeeChanges { change });
        Ok(())
    }

    /// An extension counts like a signing: nothing more changes in this calendar year.
    pub(super) fn extend_contract(&mut self) -> Result<(), Refusal> {
        let Contract { month, indexation, .. } = self.contract_mut()?;
        let mut changes = std::mem::take(&mut indexation.changes);
        changes.retain(|change| change.from <= *month);
        let announced = indexation.announced.min(changes.len());
        *indexation = Indexation { changes, announced, ..Indexation::signed_in(month.year()) };
        Ok(())
    }
}
