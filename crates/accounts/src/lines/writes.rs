//! The rows that a transaction has yet to write.

use std::collections::HashMap;

use charging::{Entry, EntryKind, Grant, Invoice, LineNumber, Receipt, Timestamp};

use crate::Result;
use crate::db::{Bulk, Dialect, Json, Sql, Text, Transaction, row, sql};
use crate::messaging::{INSERT, Stored, ToSend};
use crate::store::{CaseKind, Counters, Extra, StoredLine, StoredUsage};

#[derive(Debug)]
pub(super) struct Writes {
    new_lines: Bulk<9>,
    lines: Bulk<9>,
    entries: Bulk<10>,
    usage: Bulk<15>,
    grants: Bulk<4>,
    retired: Bulk<4>,
    cases: Bulk<10>,
    outbox: Bulk<10>,
    /// The entry of the fee that each line was last charged, until the order's case takes it.
    fees: HashMap<LineNumber, i64>,
    /// Likewise the entry of each line's last refund, for the case that gave it.
    pub refunds: HashMap<LineNumber, i64>,
    /// They get their numbers last, so that the counter is locked for the shortest time.
    pub invoices: Vec<(LineNumber, Invoice)>,
    pub notices: Vec<ToSend>,
}

impl Writes {
    pub fn new() -> Self {
        Self {
            new_lines: Bulk::insert(
                "INSERT INTO lines (line, company, due, revision, entries, records, notices, cases, state) VALUES",
            ),
            lines: Bulk::new(
                "UPDATE lines SET company = v.column2, due = v.column3, revision = v.column4, \
                 entries = v.column5, records = v.column6, notices = v.column7, cases = v.column8, \
                 state = v.column9 FROM (VALUES",
                ") AS v WHERE lines.line = v.column1",
            ),
            entries: Bulk::insert(
                "INSERT INTO entries (line, seq, at, booked, kind, from_account, to_account, amount, bonus, record) VALUES",
            ),
            usage: Bulk::insert(
                "INSERT INTO usage (line, start, seq, source, id, kind, direction, peer, quantity, place, \
                 extra, charge, listing, reason, hold) VALUES",
            ),
            grants: Bulk::insert("INSERT INTO grants (line, id, ends, given) VALUES"),
            retired: Bulk::new(
                "UPDATE grants SET ends = v.column3, rest = v.column4 FROM (VALUES",
                ") AS v WHERE grants.line = v.column1 AND grants.id = v.column2",
            ),
            cases: Bulk::insert(
                "INSERT INTO cases (line, seq, opened, matter, receipt, status, changed, note, fee_entry, refund_entry) VALUES",
            ),
            outbox: Bulk::insert(INSERT),
            fees: HashMap::new(),
            refunds: HashMap::new(),
            invoices: Vec::new(),
            notices: Vec::new(),
        }
    }

    pub fn line(&mut self, line: &StoredLine, due: Option<Timestamp>) {
        let Counters { entries, records, notices, cases } = line.counters;
        let rows = if line.revision == 0 { &mut self.new_lines } else { &mut self.lines };
        let (revision, state) = (line.revision + 1, Json(&line.state));
        rows.push(row![
            line.number,
            line.company,
            due,
            revision,
            entries,
            records,
            notices,
            cases,
            state
        ]);
    }

    pub fn entry(&mut self, line: &mut StoredLine, entry: &Entry, record: Option<i64>) {
        line.counters.entries += 1;
        if let EntryKind::Service { .. } = entry.kind {
            self.fees.insert(line.number, line.counters.entries);
        }
        if entry.kind == EntryKind::Refund {
            self.refunds.insert(line.number, line.counters.entries);
        }
        let record = record.filter(|_| matches!(entry.kind, EntryKind::Usage { .. }));
        self.entries.push(row![
            line.number,
            line.counters.entries,
            entry.at,
            line.state.now(),
            Json(&entry.kind),
            Text(entry.from),
            Text(entry.to),
            entry.amount,
            entry.bonus,
            record,
        ]);
    }

    pub fn usage(&mut self, line: LineNumber, source: &str, id: &str, usage: &StoredUsage) {
        let StoredUsage { seq, record, rating } = usage;
        let rated = rating.as_ref().ok();
        self.usage.push(row![
            line,
            record.start,
            *seq,
            source,
            id,
            <&str>::from(record.kind),
            <&str>::from(record.direction),
            record.peer.as_ref().map(charging::Number::as_str),
            record.quantity,
            Text(&record.place),
            Extra::of(record).as_ref().map(Json),
            rated.map(|rated| rated.charge),
            rated.map(|rated| <&str>::from(rated.listing)),
            rated.map(|rated| Json(&rated.reason)),
            rating.as_ref().err().map(<&str>::from),
        ]);
    }

    pub fn changed_usage(
        line: LineNumber,
        StoredUsage { seq, record, rating }: &StoredUsage,
    ) -> Sql {
        let rated = rating.as_ref().ok();
        sql!(
            "UPDATE usage SET peer = $4, quantity = $5, place = $6, extra = $7, charge = $8, listing = $9, \
             reason = $10, hold = $11 WHERE line = $1 AND start = $2 AND seq = $3",
            line,
            record.start,
            *seq,
            record.peer.as_ref().map(charging::Number::as_str),
            record.quantity,
            Text(&record.place),
            Extra::of(record).as_ref().map(Json),
            rated.map(|rated| rated.charge),
            rated.map(|rated| <&str>::from(rated.listing)),
            rated.map(|rated| Json(&rated.reason)),
            rating.as_ref().err().map(<&str>::from),
        )
    }

    pub fn grant(&mut self, line: LineNumber, grant: &Grant) {
        self.grants.push(row![line, grant.id, grant.period.end, Json(grant)]);
    }

    pub fn retire(&mut self, line: LineNumber, grant: &Grant) {
        self.retired.push(row![line, grant.id, grant.period.end, Json(grant)]);
    }

    pub fn case(&mut self, line: &mut StoredLine, matter: &CaseKind, receipt: &Receipt) -> i64 {
        line.counters.cases += 1;
        let (seq, now, status) =
            (line.counters.cases, line.state.now(), Text(matter.first_status()));
        let fee = match matter {
            CaseKind::Order { .. } => self.fees.remove(&line.number),
            _ => None,
        };
        self.cases.push(row![
            line.number,
            seq,
            now,
            Json(matter),
            Json(receipt),
            status,
            now,
            None::<String>,
            fee,
            matter.row().and_then(|_| self.refunds.remove(&line.number)),
        ]);
        seq
    }

    pub fn network_order(&mut self, line: LineNumber, case: i64, now: Timestamp) {
        self.outbox.push(Stored::network_order(case).row(line, now, now));
    }

    /// Returns the notices, which have yet to be sent.
    pub async fn flush(self, dialect: Dialect, tx: &mut Transaction) -> Result<Vec<ToSend>> {
        self.new_lines.execute(dialect, tx).await?;
        self.lines.execute(dialect, tx).await?;
        self.entries.execute(dialect, tx).await?;
        self.usage.execute(dialect, tx).await?;
        self.grants.execute(dialect, tx).await?;
        self.retired.execute(dialect, tx).await?;
        let notices = (self.notices.iter())
            .map(|it| row![it.line, it.number, it.at, Json(&it.notice), it.case]);
        let insert = Bulk::insert("INSERT INTO notices (line, seq, at, notice, case_seq) VALUES");
        let notices = insert.with(notices);
        notices.execute(dialect, tx).await?;
        self.cases.execute(dialect, tx).await?;
        self.outbox.execute(dialect, tx).await?;
        Ok(self.notices)
    }
}
