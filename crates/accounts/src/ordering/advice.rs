//! The cheapest package for a line's own use.

use charging::advice::{Advice, History, PastFee, PastUse};
use charging::{Account, Destination, LineNumber, Money, Number, Record, Timestamp};

use super::fees::refunds;
use crate::db::{Text, sql};
use crate::lines::LineView;
use crate::store::{Accounts, RowId, StoredEntry, StoredUsage};
use crate::{Result, lines};

/// Recent periods under each package and under none. `None` for a postpaid line, and for one with
/// no whole period of use behind it.
pub async fn advice(accounts: &Accounts, line: &LineView) -> Result<Option<Advice>> {
    let (number, status, readers) = (line.number, &line.status, &accounts.db().readers);
    if status.credit.is_none() {
        return Ok(None);
    }
    let first = "SELECT MIN(at) FROM (SELECT MIN(at) AS at FROM entries WHERE line = $1 \
                 UNION ALL SELECT MIN(start) FROM usage WHERE line = $1 AND hold IS NULL) AS firsts";
    let known_since: Option<Timestamp> = sql!(first, number).one(readers).await?;
    let Some(known_since) = known_since else { return Ok(None) };
    let packages = lines::package_periods(accounts, number).await?;
    let packages = packages.into_iter().map(|had| (had.product, had.period)).collect();
    let mut history = History { known_since, packages, ..History::default() };
    let Some(since) = history.since(accounts.catalogue(), status.now) else { return Ok(None) };

    let refunds = refunds(accounts, number).await?;
    let fees = format!(
        "SELECT {} FROM entries WHERE line = $1 AND to_account = $2 AND record IS NULL",
        StoredEntry::COLUMNS,
    );
    let fees: Vec<StoredEntry> = sql!(fees, number, Text(Account::Revenue)).all(readers).await?;
    history.fees.extend(fees.into_iter().map(|StoredEntry { seq, entry, .. }| {
        let paid = if refunds.is_refunded(RowId::Entry(seq)) { Money::ZERO } else { entry.amount };
        PastFee { at: entry.at, kind: entry.kind, paid }
    }));
    let usage = format!(
        "SELECT {} FROM usage WHERE line = $1 AND start >= $2 AND hold IS NULL ORDER BY start, seq",
        StoredUsage::COLUMNS,
    );
    let usage: Vec<StoredUsage> = sql!(usage, number, since).all(readers).await?;
    // A charge that was given back is taken for a use that never was.
    let kept = usage.into_iter().filter(|stored| !refunds.is_refunded(RowId::Usage(stored.seq)));
    history.usage.extend(kept.filter_map(|stored| past_use(stored, number)));

    let own = status.package.as_ref().map(|package| &package.product);
    Ok(Advice::from_history(accounts.catalogue(), &line.state, own, &history))
}

/// An anonymised record has lost its number, but its reason still knows what kind it was. Special
/// numbers cost the same under every package, so they need no stand-in.
fn past_use(stored: StoredUsage, own: LineNumber) -> Option<PastUse> {
    let rated = stored.rating.ok()?;
    let stand_in = || match rated.reason.to.as_ref()? {
        Destination::Ordinary | Destination::Vpn => Some(own.into()),
        Destination::Abroad(country) => Number::example_in(*country),
        Destination::Emergency | Destination::Free | Destination::Special(_) => None,
    };
    let record = Record { peer: stored.record.peer.or_else(stand_in), ..stored.record };
    Some(PastUse { record, charge: rated.charge, stopped: rated.reason.stopped })
}
