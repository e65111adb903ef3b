//! The cheapest package for a line's own use.

use charging::advice::Advice;
use charging::{Destination, LineNumber, Number, Opening, Period, Record, calendar};

use crate::db::sql;
use crate::lines::LineView;
use crate::store::{Accounts, StoredUsage};
use crate::{Result, lines};

const PERIODS: u32 = 3;
/// For a line that has had no package.
const PERIOD_DAYS: u32 = 28;

/// The last three periods under each package. `None` for a postpaid line, and for one with no
/// whole period of use behind it.
pub async fn advice(accounts: &Accounts, line: &LineView) -> Result<Option<Advice>> {
    let status = &line.status;
    let had = lines::package_periods(accounts, line.number)
        .await?
        .into_iter()
        .map(|booked| booked.period);
    let mut periods: Vec<_> =
        had.filter(|period| period.end <= status.now).take(PERIODS as usize).collect();
    if periods.is_empty() {
        let back = |count| {
            Period::of_days(calendar::days_earlier(status.now, count * PERIOD_DAYS), PERIOD_DAYS)
        };
        periods.extend((1..=PERIODS).map(back).filter(|period| period.start >= status.activated));
    }
    periods.reverse();
    let (Some(first), Some(last), Some(_)) = (periods.first(), periods.last(), status.credit)
    else {
        return Ok(None);
    };
    let query = format!(
        "SELECT {} FROM usage WHERE line = $1 AND start >= $2 AND start < $3 AND hold IS NULL ORDER BY start, seq",
        StoredUsage::COLUMNS,
    );
    let usage: Vec<StoredUsage> =
        sql!(query, line.number, first.start, last.end).all(&accounts.db().readers).await?;
    let records: Vec<_> =
        usage.into_iter().map(|stored| with_stand_in(stored, line.number)).collect();
    let opening = Opening { tie: status.tie, ..Opening::new(&status.tariff) };
    let own = status.package.as_ref().map(|package| &package.product);
    Ok((!records.is_empty())
        .then(|| Advice::new(accounts.catalogue(), &opening, own, (periods, &records), status.now)))
}

/// An anonymised record has lost its number, but its reason still knows what kind it was. Special
/// numbers cost the same under every package, so they can be left out.
fn with_stand_in(stored: StoredUsage, own: LineNumber) -> Record {
    let stand_in = || match stored.rating.ok()?.reason.to? {
        Destination::Ordinary | Destination::Vpn => Some(own.into()),
        Destination::Abroad(country) => Number::example_in(country),
        Destination::Emergency | Destination::Free | Destination::Special(_) => None,
    };
    Record { peer: stored.record.peer.or_else(stand_in), ..stored.record }
}
