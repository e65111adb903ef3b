//! Decides for each record whether it is a new use, more of a known one, or nothing new.

use charging::{Kind, Money, Provenance, Rated, Record, Timestamp};

use super::anonymised::is_same_record;
use super::authorisations::{AuthorisationId, is_same_use};
use super::rating::UsageOutcome;
use super::reports::{self, RINGING, Report};
use super::uses::{State, Use, Uses};
use super::{progress, sessions};
use crate::lines::UnitOfWork;
use crate::store::{StoredLine, StoredUsage};
use crate::{Result, UsageRejection};

/// A checked record on its way to a locked line.
pub(super) struct Arrival<'a, 'w, 'db> {
    pub work: &'w mut UnitOfWork<'db>,
    pub line: &'w mut StoredLine,
    pub known: &'w mut Uses<'a>,
    pub now: Timestamp,
    pub source: &'a str,
    pub id: &'a str,
    pub record: Record,
    pub provenance: &'a Provenance,
    /// The other party is a line of the same company.
    pub in_vpn: bool,
}

impl Arrival<'_, '_, '_> {
    /// For an id that no record has. It may still be that of a row that was merged into one.
    pub async fn with_new_id(mut self) -> Result<UsageOutcome> {
        if let Some(place) = self.known.report(self.source, self.id) {
            let (earlier, _) = &self.known.reports[place];
            let is_same = earlier.quantity == self.record.quantity
                && (earlier.start - self.record.start).abs() <= RINGING;
            return Ok(if is_same { UsageOutcome::Duplicate } else { self.id_reused() });
        }
        if self.record.implausible().is_some() {
            return self.add(self.record.clone(), 0);
        }
        if self.known.has_reports() || *self.provenance != Provenance::default() {
            let report = self.report(0);
            if let Some(place) = self.known.same_use(&report, &self.record) {
                return self.merge(place, report).await;
            }
        }
        if self.record.kind == Kind::Data && self.record.quantity > 0 {
            let sessions = self.known.sessions.iter().enumerate();
            let connections = sessions.filter_map(|(place, (session, _))| {
                Some((session.connection_of(self.id, &self.record)?, place))
            });
            if let Some(((_, parts), place)) = connections.min() {
                return self.merge_with_connection(place, &parts).await;
            }
        }
        self.add(self.record.clone(), 0)
    }

    /// For an id under which this line has the record `first`.
    pub async fn with_known_id(
        mut self,
        first: &Record,
        was_authorised: bool,
    ) -> Result<UsageOutcome> {
        let own = self.known.report(self.source, self.id);
        let report = own.map(|place| &self.known.reports[place].0);
        // The record may have grown since, by the rows that were merged into it.
        let first = Record {
            quantity: report.map_or(first.quantity, |report| report.quantity),
            ..first.clone()
        };
        let is_switch = self.provenance.call.is_some() && first.start == self.record.start;
        if is_same_record(self.work.accounts, &first, &self.record)
            || ((was_authorised || is_switch) && is_same_use(&first, &self.record))
            || self.provenance.ends_in.is_some_and(|field| field.is_cut_from(&self.record, &first))
        {
            return Ok(UsageOutcome::Duplicate);
        }
        let completes = |report: &&Report| {
            report.ends_in.is_some_and(|field| field.is_cut_from(&first, &self.record))
        };
        let place = report.filter(completes).and_then(|report| self.known.place_of(report.record));
        let (Some(own), Some(place), None) = (own, place, self.record.implausible()) else {
            return Ok(self.id_reused());
        };
        let Some(charge) = self.rate_again(place, self.record.clone()).await? else {
            return Ok(self.id_reused());
        };
        let whole = self.report(self.known.uses[place].usage.seq);
        let (report, state) = &mut self.known.reports[own];
        *report = whole;
        state.change();
        Ok(UsageOutcome::Merged { charge })
    }

    fn id_reused(&self) -> UsageOutcome {
        UsageOutcome::Rejected(UsageRejection::IdReused(self.id.into()))
    }

    fn report(&self, seq: i64) -> Report {
        Report::of((self.source, self.id), seq, &self.record, self.provenance)
    }

    /// Stores `record` as a new use.
    fn add(&mut self, record: Record, merged: u32) -> Result<UsageOutcome> {
        self.line.counters.records += 1;
        let (seq, in_vpn) = (self.line.counters.records, self.in_vpn);
        let rating = self.work.transition_at(self.line, self.now, Some(seq), |transition| {
            record.implausible().map_or_else(|| transition.rate(&record, in_vpn), Err)
        })?;
        let mut usage = StoredUsage { seq, record, rating };
        usage.rating.iter_mut().for_each(|rated| rated.reason.merged = merged);
        let outcome = match &usage.rating {
            Ok(rated) => UsageOutcome::Rated { charge: rated.charge },
            Err(hold) => UsageOutcome::Held(*hold),
        };
        if *self.provenance != Provenance::default() || usage.record != self.record {
            self.known.reports.push((self.report(seq), State::New));
        }
        let (source, id) = (self.source.into(), self.id.into());
        self.known.uses.push(Use { source, id, usage, state: State::New });
        self.release()?;
        Ok(outcome)
    }

    async fn merge(mut self, place: usize, report: Report) -> Result<UsageOutcome> {
        self.known.merge(place, report);
        let StoredUsage { seq, record, .. } = &self.known.uses[place].usage;
        let quantity = reports::call_seconds(&self.known.reports_of(*seq), record.quantity);
        let whole = Record { quantity, ..record.clone() };
        let has_grown =
            quantity > record.quantity && whole.implausible() != Some(charging::Hold::TooLarge);
        let charge = if has_grown { self.rate_again(place, whole).await? } else { None };
        let Use { usage, state, .. } = &mut self.known.uses[place];
        usage.rating.iter_mut().for_each(|rated| rated.reason.merged += 1);
        state.change();
        self.release()?;
        Ok(UsageOutcome::Merged { charge: charge.unwrap_or_default() })
    }

    /// Charges only what goes beyond the connection's own records.
    async fn merge_with_connection(
        mut self,
        place: usize,
        parts: &[usize],
    ) -> Result<UsageOutcome> {
        let (session, _) = &self.known.sessions[place];
        let (_, billed) = progress::used_and_billed(&session.all, parts);
        let latest = parts.iter().rev().find_map(|&part| session.all[part].record);
        let rest =
            Record { quantity: self.record.quantity.saturating_sub(billed), ..self.record.clone() };
        let more = sessions::block_of(self.work.accounts, &rest).billed(rest.quantity);
        let (outcome, record) = if rest.quantity > 0 {
            let rest = if billed > 0 {
                Record { bytes_sent: None, bytes_received: None, ..rest }
            } else {
                rest
            };
            match self.add(rest, 1)? {
                UsageOutcome::Rated { charge } if billed > 0 => {
                    (UsageOutcome::Merged { charge }, None)
                }
                held @ UsageOutcome::Held(_) => return Ok(held),
                outcome => (outcome, None),
            }
        } else {
            self.known.reports.push((self.report(latest.map_or(0, |(_, seq)| seq)), State::New));
            self.release()?;
            (UsageOutcome::Merged { charge: Money::ZERO }, latest)
        };
        let (session, state) = &mut self.known.sessions[place];
        let first = &mut session.all[parts[0]];
        (first.is_matched, first.billed) = (true, first.billed + more);
        state.change();
        if more > 0 {
            let mark =
                Report::of_session(&session.key, (self.record.start, self.line.counters.records));
            self.known.reports.push((mark, State::New));
        }
        if let Some(record) = record {
            reports::count_merged(self.work, self.line.number, record).await?;
        }
        Ok(outcome)
    }

    /// Puts `whole` in the place of a use's record, and returns how much more that costs. `None`
    /// if it would cost less, or staff have written the use off.
    async fn rate_again(&mut self, place: usize, whole: Record) -> Result<Option<Money>> {
        let Use { usage, state, .. } = &mut self.known.uses[place];
        if usage
            .rating
            .as_ref()
            .is_ok_and(|Rated { reason, .. }| reason.billed == 0 && reason.used > 0)
        {
            return Ok(None);
        }
        self.work.recall_for(self.line, whole.start).await?;
        let in_vpn = super::rating::is_in_vpn(self.work, self.line, &whole).await?;
        let rating = self.work.transition_at(
            self.line,
            self.now,
            Some(usage.seq),
            |transition| match &usage.rating {
                Ok(earlier) => transition.rate_again(&whole, earlier, in_vpn).map(Ok),
                Err(_) => Some(transition.rate(&whole, in_vpn)),
            },
        )?;
        let Some(mut rating) = rating else { return Ok(None) };
        let earlier = usage.rating.as_ref().ok();
        rating.iter_mut().for_each(|rated| {
            rated.reason.merged = earlier.map_or(0, |earlier| earlier.reason.merged)
        });
        let charge = |rated: Option<&Rated>| rated.map_or(Money::ZERO, |rated| rated.charge);
        let more = charge(rating.as_ref().ok()) - charge(earlier);
        (usage.record, usage.rating) = (whole, rating);
        state.change();
        Ok(Some(more))
    }

    /// However a record comes, it ends the reservation that was made for it.
    fn release(&mut self) -> Result<()> {
        if !self.line.state.has_reservations() {
            return Ok(());
        }
        let key = AuthorisationId::new(self.source, self.id).key();
        self.work.transition_at(self.line, self.now, None, |transition| transition.release(&key))
    }
}
