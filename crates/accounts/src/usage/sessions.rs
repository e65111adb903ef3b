//! The stored connections of one session id, and their match with a record from another feed.
//!
//! A data record is the same use as a connection if it has the session's id, or begins with it. Each
//! connection matches one record at most. Together they cost what the larger of the two does.

use charging::units::Increment;
use charging::{Accounting, Kind, LineNumber, Record, Timestamp};

use super::progress::{self, ConnectionsWithId, JITTER, Progress};
use super::reports::{self, RINGING, Report};
use crate::Result;
use crate::db::{Bulk, Fallible, Json, Text, digest, row, sql};
use crate::lines::UnitOfWork;
use crate::store::Accounts;

/// Of the records that connections give.
pub(super) const SOURCE: &str = "accounting";

#[derive(Debug)]
pub(super) struct Session {
    pub line: LineNumber,
    pub key: String,
    pub all: Vec<Progress>,
}

/// A session's id may hold any bytes.
fn key_of(id: &str) -> String {
    digest(id)[..24].into()
}

impl Session {
    pub async fn read(work: &mut UnitOfWork<'_>, report: &Accounting, id: &str) -> Result<Self> {
        let (line, key) = (report.line, key_of(id));
        let read = sql!(
            "SELECT progress FROM connections WHERE line = $1 AND id = $2",
            line,
            key.as_str()
        );
        // Format 1 kept each gateway's connections apart.
        let former = "DELETE FROM connections WHERE line = $1 AND id = $2 RETURNING progress";
        let mut all = Vec::new();
        for query in [read, sql!(former, line, report.connection.as_str())] {
            let stored = query.optional::<Json<ConnectionsWithId>>(&mut *work.tx).await?;
            all.extend(stored.into_iter().flat_map(|Json(stored)| stored.into_all()));
        }
        Ok(Self { line, key, all })
    }

    /// Each line's sessions that were heard of since about that time.
    pub async fn since(
        work: &mut UnitOfWork<'_>,
        lines: impl Iterator<Item = (LineNumber, Timestamp)>,
    ) -> Result<Vec<Self>> {
        let query = Bulk::new(
            "SELECT c.line, c.id, c.progress FROM (VALUES",
            ") AS v JOIN connections c ON c.line = v.column1 AND c.changed >= v.column2",
        );
        let query = query.with(lines.map(|(line, since)| row![line, since - RINGING]));
        let rows: Vec<Fallible<(_, _, Json<ConnectionsWithId>)>> = work.select(query).await?;
        let session = |(line, key, Json(stored)): (_, _, Json<ConnectionsWithId>)| Self {
            line,
            key,
            all: stored.into_all(),
        };
        Ok(rows.into_iter().filter_map(Fallible::or_log).map(session).collect())
    }

    pub async fn store(&self, work: &mut UnitOfWork<'_>) -> Result<()> {
        let Some(all) = ConnectionsWithId::of(self.all.clone()) else { return Ok(()) };
        let store = "INSERT INTO connections (line, id, progress, changed) VALUES ($1, $2, $3, $4) \
                     ON CONFLICT (line, id) DO UPDATE SET progress = $3, changed = $4";
        let store = sql!(store, self.line, self.key.as_str(), Json(&all), work.accounts.now());
        store.execute(&mut *work.tx).await.map(drop)
    }

    /// The parts of the unmatched connection that a new record tells of, and how well they agree.
    pub fn connection_of(&self, id: &str, record: &Record) -> Option<((bool, i64), Vec<usize>)> {
        let apart = |part: &Progress| (part.started - record.start).abs();
        let nearest = self.all.iter().map(apart).min().filter(|&apart| apart <= RINGING)?;
        let has_its_id = key_of(id) == self.key;
        let connections = progress::connections(&self.all).into_iter();
        let mut unmatched =
            connections.filter(|parts| parts.iter().all(|&place| !self.all[place].is_matched));
        let parts = unmatched
            .find(|parts| parts.iter().any(|&place| apart(&self.all[place]) == nearest))?;
        (has_its_id || nearest <= JITTER).then_some(((!has_its_id, nearest.num_seconds()), parts))
    }

    /// Counts what another feed has been charged for this connection as billed, if one has.
    pub async fn match_with_a_record(
        &mut self,
        work: &mut UnitOfWork<'_>,
        parts: &[usize],
        id: &str,
    ) -> Result<()> {
        if parts.iter().any(|&place| self.all[place].is_matched) {
            return Ok(());
        }
        let first = &mut self.all[parts[0]];
        let query = sql!(
            "SELECT start, seq, quantity, place FROM usage u WHERE line = $1 AND start BETWEEN $2 - $3 AND $2 + $3 \
             AND kind = 'data' AND source <> $4 AND hold IS NULL AND (id = $5 OR ABS(start - $2) <= $6) \
             AND NOT EXISTS (SELECT 1 FROM usage_reports r WHERE r.line = $1 \
             AND r.start = u.start AND r.record = u.seq AND r.feed = $4) \
             ORDER BY id <> $5, ABS(start - $2), seq LIMIT 1",
            self.line,
            first.started,
            RINGING.num_seconds(),
            SOURCE,
            id,
            JITTER.num_seconds(),
        );
        let Some((start, seq, quantity, Text(place))) = query.optional(&mut *work.tx).await? else {
            return Ok(());
        };
        let block =
            block_of(work.accounts, &Record { place, ..Record::new(start, Kind::Data, quantity) });
        (first.is_matched, first.billed) = (true, first.billed + block.billed(quantity));
        let report = Report::of_session(&self.key, (start, seq));
        reports::store(work, &[(self.line, &report)]).await?;
        reports::count_merged(work, self.line, (start, seq)).await
    }
}

pub(super) fn block_of(accounts: &Accounts, record: &Record) -> Increment {
    let catalogue = accounts.catalogue();
    let country = catalogue.country_of(&record.place);
    let zone = country.map(|country| catalogue.zone(country, Kind::Data, record.start));
    catalogue.rules.data_blocks.of(zone.unwrap_or_default(), record.start).into()
}
