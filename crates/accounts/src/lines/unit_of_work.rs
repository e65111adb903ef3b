//! A transaction on lines, as one explicit value.

use std::collections::BTreeSet;

use charging::{
    Account, AccountEvent, Effects, Grant, LineNumber, Notice, Receipt, Timestamp, Transition,
};

use super::writes::Writes;
use crate::db::{Bulk, Dialect, Fallible, Json, Param, Row, Transaction};
use crate::messaging::ToSend;
use crate::store::{Accounts, CaseKind, StoredLine, StoredUsage};
use crate::{Error, Result, messaging, store};

/// Locks lines, changes them, and writes all that came of it at once. Dropped without
/// [`commit`](Self::commit), it changes nothing. It refuses to commit while a line that it changed
/// has not been [saved](Self::save).
#[derive(Debug)]
pub(crate) struct UnitOfWork<'a> {
    pub accounts: &'a Accounts,
    pub tx: Transaction,
    pub(super) writes: Writes,
    unsaved: BTreeSet<LineNumber>,
    /// The deactivated lines among those saved.
    ended: Vec<LineNumber>,
    /// Whether it holds a record or a charge that the catalogue has priced.
    priced: bool,
}

impl<'a> UnitOfWork<'a> {
    pub async fn begin(accounts: &'a Accounts) -> Result<Self> {
        let tx = accounts.db().write().await?;
        Ok(Self {
            accounts,
            tx,
            writes: Writes::new(),
            unsaved: BTreeSet::new(),
            ended: Vec::new(),
            priced: false,
        })
    }

    fn dialect(&self) -> Dialect {
        self.accounts.db().dialect
    }

    pub async fn select<const N: usize, R: Row>(&mut self, query: Bulk<N>) -> Result<Vec<R>> {
        query.all(self.dialect(), "", &mut self.tx).await
    }

    pub async fn write<const N: usize>(&mut self, rows: Bulk<N>) -> Result<()> {
        rows.execute(self.dialect(), &mut self.tx).await
    }

    pub async fn lock(&mut self, number: LineNumber) -> Result<StoredLine> {
        self.lock_all([number]).await?.pop().ok_or(Error::NoSuchLine(number))
    }

    /// Those of the lines that exist, in the order of their numbers. Everyone locks in that order,
    /// so nobody waits in a circle.
    pub async fn lock_all(
        &mut self,
        numbers: impl IntoIterator<Item = LineNumber>,
    ) -> Result<Vec<StoredLine>> {
        self.lock_each(numbers).await?.into_iter().map(|(_, Fallible(line))| line).collect()
    }

    /// Like [`lock_all`](Self::lock_all), but a line that cannot be read fails alone.
    pub async fn lock_each(
        &mut self,
        numbers: impl IntoIterator<Item = LineNumber>,
    ) -> Result<Vec<(LineNumber, Fallible<StoredLine>)>> {
        let mut numbers: Vec<_> = numbers.into_iter().collect();
        numbers.sort_unstable();
        numbers.dedup();
        self.accounts.db().lock_lines(&mut self.tx, StoredLine::SELECT_IN, &numbers).await
    }

    /// Gives the line the retired grants that a record from `start` may draw on.
    pub async fn recall_for(&mut self, line: &mut StoredLine, start: Timestamp) -> Result<()> {
        let since = line.state.needs_recall(start).then_some((line.number, start));
        self.recall(std::slice::from_mut(line), since.into_iter().collect()).await
    }

    /// Gives back to each line the retired grants that end after its instant.
    pub async fn recall(
        &mut self,
        lines: &mut [StoredLine],
        since: Vec<(LineNumber, Timestamp)>,
    ) -> Result<()> {
        let query = Bulk::new(
            "SELECT g.line, g.rest FROM (VALUES",
            ") AS v JOIN grants g ON g.line = v.column1 AND g.ends > v.column2 WHERE g.rest IS NOT NULL",
        );
        let query = query.with(since.into_iter().map(|(number, at)| [number.value(), at.value()]));
        for (number, Json(grant)) in self.select::<2, (LineNumber, Json<Grant>)>(query).await? {
            if let Ok(place) = lines.binary_search_by_key(&number, |line| line.number) {
                lines[place].state.recall(grant);
            }
        }
        Ok(())
    }

    /// Brings the line up to now, lets `act` do more, and notes the effects for the commit.
    pub fn transition<T>(
        &mut self,
        line: &mut StoredLine,
        act: impl FnOnce(&mut Transition<'_>) -> T,
    ) -> Result<T> {
        self.transition_at(line, self.accounts.now(), None, act)
    }

    /// `record` is the usage record that the transition rates, if it rates one.
    pub fn transition_at<T>(
        &mut self,
        line: &mut StoredLine,
        now: Timestamp,
        record: Option<i64>,
        act: impl FnOnce(&mut Transition<'_>) -> T,
    ) -> Result<T> {
        let mut transition = line.state.at(self.accounts.catalogue(), now)?;
        let result = act(&mut transition);
        let effects = transition.finish();
        self.note(line, effects, record);
        Ok(result)
    }

    pub fn note(&mut self, line: &mut StoredLine, effects: Effects, record: Option<i64>) {
        self.unsaved.insert(line.number);
        let Effects { entries, notices, grants, invoices } = effects;
        self.priced |= entries.iter().any(|entry| entry.to == Account::Revenue);
        entries.iter().for_each(|entry| self.writes.entry(line, entry, record));
        grants.iter().for_each(|grant| self.writes.grant(line.number, grant));
        self.writes.invoices.extend(invoices.into_iter().map(|invoice| (line.number, invoice)));
        for (at, notice) in notices {
            if let Notice::UnusualUse { allowance, threshold, .. } = notice {
                self.open_case(
                    line,
                    &CaseKind::UnusualUse { allowance, threshold },
                    &Receipt::default(),
                );
            }
            self.notify_at(line, at, notice);
        }
    }

    pub fn notify(&mut self, line: &mut StoredLine, notice: Notice) {
        self.notify_at(line, line.state.now(), notice);
    }

    fn notify_at(&mut self, line: &mut StoredLine, at: Timestamp, notice: Notice) {
        self.unsaved.insert(line.number);
        line.counters.notices += 1;
        // The terms promise this one by SMS, as the line's last.
        let is_last = matches!(notice, Notice::Deactivated { .. }) && !line.state.is_barred();
        self.writes.notices.push(ToSend {
            line: line.number,
            number: line.counters.notices,
            at,
            notice,
            case: None,
            by_sms: line.state.takes_sms() || is_last,
            in_company: line.company.is_some(),
        });
    }

    /// Tells the customer what has become of a case.
    pub fn notify_of_case(&mut self, line: &mut StoredLine, case: i64, event: AccountEvent) {
        self.notify(line, Notice::Account { event });
        self.link_notices(line.number, case);
    }

    /// The engine knows no cases, so what it has just said of an order gets its case here.
    fn link_notices(&mut self, line: LineNumber, case: i64) {
        let own = |it: &&mut ToSend| it.line == line && it.notice.is_about_a_case();
        for notice in self.writes.notices.iter_mut().filter(own) {
            notice.case.get_or_insert(case);
        }
    }

    /// Returns the case's number.
    pub fn open_case(
        &mut self,
        line: &mut StoredLine,
        matter: &CaseKind,
        receipt: &Receipt,
    ) -> i64 {
        self.unsaved.insert(line.number);
        let case = self.writes.case(line, matter, receipt);
        self.link_notices(line.number, case);
        if matter.is_for_the_network() {
            self.writes.network_order(line.number, case, self.accounts.now());
        }
        case
    }

    pub fn add_usage(&mut self, line: LineNumber, source: &str, id: &str, usage: &StoredUsage) {
        self.unsaved.insert(line);
        self.priced = true;
        self.writes.usage(line, source, id, usage);
    }

    /// Stores a record anew that has been rated since, or has grown. Its start stays.
    pub async fn change_usage(&mut self, line: LineNumber, usage: &StoredUsage) -> Result<()> {
        Writes::changed_usage(line, usage).execute(&mut *self.tx).await.map(drop)
    }

    pub fn has_changed(&self, line: LineNumber) -> bool {
        self.unsaved.contains(&line)
    }

    pub fn save(&mut self, mut line: StoredLine) -> Result<()> {
        let now = line.state.now();
        let due = line.state.at(self.accounts.catalogue(), now)?.next_due();
        line.state.retire().iter().for_each(|grant| self.writes.retire(line.number, grant));
        self.writes.line(&line, due);
        self.unsaved.remove(&line.number);
        self.ended.extend(line.state.deactivated().map(|_| line.number));
        Ok(())
    }

    pub async fn commit(mut self) -> Result<()> {
        if let Some(&line) = self.unsaved.first() {
            return Err(Error::UnsavedLine(line));
        }
        let invoices = std::mem::take(&mut self.writes.invoices);
        let dialect = self.dialect();
        let to_send =
            std::mem::replace(&mut self.writes, Writes::new()).flush(dialect, &mut self.tx).await?;
        messaging::send_notices(self.accounts, &mut self.tx, to_send).await?;
        self.issue(invoices).await?;
        let ended = std::mem::take(&mut self.ended);
        if !ended.is_empty() {
            self.follow_what_is_owed(ended).await?;
            self.writes.flush(dialect, &mut self.tx).await?;
        }
        match self.priced {
            true => store::commit_priced(self.accounts, self.tx).await,
            false => self.tx.commit().await,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use charging::{Catalogue, Command, Money, Opening};

    use super::*;
    use crate::lines::{self, NewLine};
    use crate::{Clock, Entropy, KeySource, Location, Setup};

    #[tokio::test]
    async fn a_changed_line_that_was_not_saved_refuses_the_commit() {
        let folder = tempfile::tempdir().unwrap();
        let setup = Setup {
            database: Location::Sqlite(folder.path().join("takt.db")),
            key: KeySource::File(folder.path().join("key")),
            catalogue: Arc::new(Catalogue::built_in().unwrap()),
            clock: Clock::fixed("2026-12-01T10:00:00Z".parse().unwrap()),
            entropy: Entropy::system(),
        };
        let accounts = Accounts::open(setup).await.unwrap();
        let number: LineNumber = "+436761234567".parse().unwrap();
        let new = NewLine::new(number, Opening::new("prepaid-base"));
        lines::open_lines(&accounts, &[new]).await.unwrap();

        let mut work = UnitOfWork::begin(&accounts).await.unwrap();
        let mut line = work.lock(number).await.unwrap();
        work.apply(&mut line, &Command::TopUp { amount: Money::from_cents(1000) }, None).unwrap();
        assert!(matches!(work.commit().await, Err(Error::UnsavedLine(line)) if line == number));

        let after = lines::line(&accounts, number).await.unwrap();
        assert_eq!(after.state.credit().balance(), Money::ZERO);
    }
}
