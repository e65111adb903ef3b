//! Recomputes every balance and allowance from history, and compares it with the stored state.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use charging::{
    Account, CLOCK_SKEW, EntryKind, Grant, Id, IssuedInvoice, LineNumber, Money, Timestamp,
};

use super::unreadable;
use crate::db::{Fallible, Json, Transaction, sql};
use crate::lines::Owed;
use crate::payments::Payment;
use crate::store::{Accounts, CaseKind, StoredEntry, StoredLine, StoredUsage};
use crate::{Error, Result, lines, store};

const LINES_AT_ONCE: u32 = 500;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Audit {
    pub lines: u64,
    pub entries: u64,
    pub records: u64,
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub line: Option<LineNumber>,
    pub message: String,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

/// Only reads, and may run while the portal serves.
pub async fn audit(accounts: &Accounts) -> Result<Audit> {
    let mut audit = Audit::default();
    let mut after = 0;
    // A demo's lines may skip ahead. If the mark cannot be read, that is a finding of its own.
    let is_demo = store::is_demo(accounts).await.unwrap_or(false);
    loop {
        let mut tx = accounts.db().snapshot().await?;
        let next = sql!(
            "SELECT line FROM lines WHERE line > $1 ORDER BY line LIMIT $2",
            after,
            LINES_AT_ONCE
        );
        let numbers: Vec<LineNumber> = next.all(&mut *tx).await?;
        let Some(last) = numbers.last() else {
            audit.whole(&mut tx).await?;
            audit.findings.extend(unreadable::find(&mut tx).await?);
            drop(tx);
            audit.prices(accounts).await?;
            return Ok(audit);
        };
        after = last.key();
        for number in numbers {
            let messages = match History::read(&mut tx, number).await {
                Ok(history) => {
                    let ahead = history.ahead_of(accounts.now()).filter(|_| !is_demo);
                    audit.count(&history).faults().into_iter().chain(ahead).collect()
                }
                Err(error @ Error::Corrupt(_)) => vec![error.to_string()],
                Err(error) => return Err(error),
            };
            audit.findings.extend(
                messages.into_iter().map(|message| Finding { line: Some(number), message }),
            );
        }
    }
}

/// The tariffs and products that lines still use and the catalogue lacks, with how many lines.
pub async fn missing_products(accounts: &Accounts) -> Result<BTreeMap<Id, u64>> {
    let (mut missing, mut after) = (BTreeMap::new(), 0);
    loop {
        let lines = lines::lines_after(accounts, after, LINES_AT_ONCE).await?;
        let Some((last, _)) = lines.last() else { return Ok(missing) };
        after = last.key();
        let lines = Vec::from_iter(lines.into_iter().filter_map(|(_, line)| line.or_log()));
        for id in lines.iter().filter_map(|line| line.state.missing_from(accounts.catalogue())) {
            *missing.entry(id.clone()).or_default() += 1;
        }
    }
}

impl Audit {
    fn count<'a>(&mut self, history: &'a History) -> &'a History {
        self.lines += 1;
        self.entries += history.entries.len() as u64;
        self.records += history.usage.len() as u64;
        history
    }

    async fn prices(&mut self, accounts: &Accounts) -> Result<()> {
        let edits = match store::price_edits(accounts).await {
            // It is among the unreadable rows.
            Err(Error::Corrupt(_)) => return Ok(()),
            edits => edits?,
        };
        let findings = edits.iter().map(|edit| Finding { line: None, message: edit.to_string() });
        self.findings.extend(findings);
        Ok(())
    }

    /// What no single line shows.
    async fn whole(&mut self, tx: &mut Transaction) -> Result<()> {
        let mut find = |message| self.findings.push(Finding { line: None, message });
        let numbers = "SELECT COUNT(*) + (SELECT value FROM counters WHERE name = 'purged-invoices'), COALESCE(MAX(number), 0), \
                       (SELECT value FROM counters WHERE name = 'invoice') FROM invoices";
        let (count, highest, given): (i64, i64, i64) = sql!(numbers).one(&mut **tx).await?;
        if count != given || highest > given {
            find(format!(
                "{given} invoice numbers were given out, but there are {count} invoices up to {highest}"
            ));
        }
        // Money that came in by card stands in the ledger, or waits in a case.
        for payment in Payment::uncredited(tx).await? {
            let Payment { id, line, .. } = &payment;
            let cases = sql!("SELECT matter FROM cases WHERE line = $1", *line);
            let cases: Vec<Fallible<Json<CaseKind>>> = cases.all(&mut **tx).await?;
            let has_case = cases.iter().any(|Fallible(matter)| {
                matches!(matter, Ok(Json(CaseKind::UnplacedPayment { payment, .. })) if payment == id)
            });
            if !(payment.is_unplaced() && has_case) {
                find(format!("payment {id} of {line} is paid, but was never booked"));
            }
        }
        for table in ["entries", "usage", "grants", "invoices", "holders"] {
            let strays = format!(
                "SELECT COUNT(*) FROM {table} t WHERE NOT EXISTS (SELECT 1 FROM lines WHERE line = t.line)"
            );
            let strays: i64 = sql!(strays).one(&mut **tx).await?;
            if strays > 0 {
                find(format!("{strays} rows of {table} belong to no line"));
            }
        }
        Ok(())
    }
}

struct History {
    line: StoredLine,
    entries: Vec<StoredEntry>,
    usage: Vec<StoredUsage>,
    /// As given, and as retired.
    grants: Vec<(Json<Grant>, Option<Json<Grant>>)>,
    /// With the payable column, and whether it is paid.
    invoices: Vec<(Json<IssuedInvoice>, Money, Option<i64>)>,
    owed: Owed,
}

impl History {
    async fn read(tx: &mut Transaction, number: LineNumber) -> Result<Self> {
        let of_line = |columns: &str, table: &str, order: &str| {
            sql!(format!("SELECT {columns} FROM {table} WHERE line = $1 ORDER BY {order}"), number)
        };
        let invoices = "invoices LEFT JOIN invoice_payments USING (line, number)";
        let line = of_line(StoredLine::COLUMNS, "lines", "line").one(&mut **tx).await?;
        Ok(Self {
            owed: Owed::read(tx, &line).await?,
            line,
            entries: of_line(StoredEntry::COLUMNS, "entries", "seq").all(&mut **tx).await?,
            usage: of_line(StoredUsage::COLUMNS, "usage", "seq").all(&mut **tx).await?,
            grants: of_line("given, rest", "grants", "id").all(&mut **tx).await?,
            invoices: of_line("document, payable, paid", invoices, "number").all(&mut **tx).await?,
        })
    }

    /// A record may take a line a little ahead, and so may another instance's clock.
    fn ahead_of(&self, now: Timestamp) -> Option<String> {
        let reached = self.line.state.now();
        (reached - now > CLOCK_SKEW * 2).then(|| {
            format!("it stands at {}, ahead of the clock", charging::calendar::rfc3339(reached))
        })
    }

    fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        let counters = self.line.counters;
        if !self.entries.iter().map(|stored| stored.seq).eq(1..=counters.entries) {
            faults.push(format!("the entries are not numbered 1 to {}", counters.entries));
        }
        if !self.usage.iter().map(|stored| stored.seq).eq(1..=counters.records) {
            faults.push(format!("the records are not numbered 1 to {}", counters.records));
        }
        self.check_balances(&mut faults);
        self.check_charges(&mut faults);
        self.check_allowances(&mut faults);
        self.check_invoices(&mut faults);
        for (amount, _) in &self.owed.without_case {
            faults.push(format!("{amount} is owed to the customer, but no case is open for it"));
        }
        faults
    }

    fn check_balances(&self, faults: &mut Vec<String>) {
        let entries = || self.entries.iter().map(|stored| &stored.entry);
        let sum = |account| entries().map(|entry| entry.change_of(account)).sum::<Money>();
        let open = self
            .invoices
            .iter()
            .filter(|(.., paid)| paid.is_none())
            .map(|(_, payable, _)| *payable);
        let state = &self.line.state;
        for (what, stored, recomputed) in [
            ("credit", state.credit().balance(), sum(Account::Credit)),
            ("bonus credit", state.credit().bonus(), entries().map(|entry| entry.bonus).sum()),
            ("the unbilled amount", state.unbilled(), -sum(Account::Unbilled)),
            ("the deposit", state.deposit(), sum(Account::Deposit)),
            ("the sum of open invoices", open.sum(), -sum(Account::Receivable)),
        ] {
            if stored != recomputed {
                faults.push(format!("{what} is {stored}, but the ledger gives {recomputed}"));
            }
        }
    }

    /// Each record's charge follows from its reason, and stands in the ledger exactly once.
    fn check_charges(&self, faults: &mut Vec<String>) {
        let mut booked = BTreeMap::<_, Money>::new();
        for StoredEntry { entry, record, .. } in &self.entries {
            if matches!(entry.kind, EntryKind::Usage { .. }) {
                *booked.entry((*record, entry.at)).or_default() +=
                    entry.change_of(Account::Revenue);
            }
        }
        for StoredUsage { seq, record, rating } in &self.usage {
            let booked = booked.remove(&(Some(*seq), record.start)).unwrap_or_default();
            let charge = rating.as_ref().map_or(Money::ZERO, |rated| rated.charge);
            if charge != booked {
                faults.push(format!("record {seq} costs {charge}, but the ledger has {booked}"));
            }
            if rating
                .as_ref()
                .is_ok_and(|r| r.reason.charge() != charge || r.reason.used != record.quantity)
            {
                faults.push(format!("record {seq} does not agree with its reason"));
            }
        }
        faults.extend(
            booked.values().map(|amount| format!("a usage charge of {amount} has no record")),
        );
    }

    fn check_allowances(&self, faults: &mut Vec<String>) {
        let mut replayed: BTreeMap<_, _> =
            self.grants.iter().map(|(Json(given), _)| (given.id, given.clone())).collect();
        let rated = self.usage.iter().filter_map(|usage| usage.rating.as_ref().ok());
        for draw in rated.flat_map(|rated| &rated.reason.draws) {
            match replayed.get_mut(&draw.grant) {
                Some(grant) => grant.draw(draw.allowance, draw.quantity),
                None => faults
                    .push(format!("a record draws on grant {}, which was never given", draw.grant)),
            }
        }
        let retired = self.grants.iter().filter_map(|(_, rest)| rest.as_ref().map(|json| &json.0));
        let mut unseen: BTreeSet<_> = replayed.keys().copied().collect();
        for Grant { id, product, allowances, .. } in self.line.state.grants().iter().chain(retired)
        {
            let agrees = replayed.get(id).is_some_and(|grant| grant.allowances == *allowances);
            if !unseen.remove(id) || !agrees {
                faults.push(format!(
                    "the allowances of {product} (grant {id}) do not follow from the records"
                ));
            }
            if allowances
                .iter()
                .any(|allowance| allowance.limit.is_some_and(|limit| allowance.used > limit))
            {
                faults.push(format!("an allowance of {product} (grant {id}) is overdrawn"));
            }
        }
        faults.extend(unseen.iter().map(|id| format!("grant {id} is neither running nor ended")));
    }

    fn check_invoices(&self, faults: &mut Vec<String>) {
        for (Json(IssuedInvoice { number, invoice, .. }), payable, _) in &self.invoices {
            let kind = EntryKind::Invoice { month: invoice.month };
            let entries =
                self.entries.iter().map(|stored| &stored.entry).filter(|entry| entry.kind == kind);
            let booked: Money = entries.map(|entry| entry.change_of(Account::Unbilled)).sum();
            let items: Money = invoice.items.iter().map(|item| item.amount).sum();
            let adds_up = Money::rounded_to_cent(items.euros()) == invoice.net
                && invoice.net + invoice.vat == invoice.total
                && invoice.payable() == *payable;
            if !adds_up || booked != invoice.total {
                faults
                    .push(format!("invoice {number} does not agree with its items or the ledger"));
            }
        }
    }
}
