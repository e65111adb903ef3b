//! Reserve before a call or data connection, extend, then commit or let it expire.

use charging::{Authorised, Denial, LineNumber, Money, Record, Request, Timestamp};
use chrono::TimeDelta;

use super::rating::{NewUsage, UsageOutcome, is_in_vpn, rate_usage};
use super::reports::RINGING;
use crate::db::{Json, Sql, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, Stale};
use crate::{Error, Result, UsageRejection, store};

/// How long after its start an authorisation can be committed. Later, the record comes by itself.
const KEPT: TimeDelta = TimeDelta::days(7);

/// The identity that the usage record will have, whether it comes by a commit or in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AuthorisationId<'a> {
    source: &'a str,
    id: &'a str,
}

impl<'a> AuthorisationId<'a> {
    pub fn new(source: &'a str, id: &'a str) -> Self {
        Self { source, id }
    }

    pub(crate) fn key(self) -> String {
        format!("{}:{}:{}", self.source.len(), self.source, self.id)
    }

    fn select(self) -> Sql {
        sql!(
            "SELECT line, request FROM authorisations WHERE source = $1 AND id = $2",
            self.source,
            self.id
        )
    }
}

pub type Decision = Result<Authorised, Denial>;

/// Whether a commit and the network's own record, which knows more, tell of the same use.
pub(crate) fn is_same_use(one: &Record, other: &Record) -> bool {
    let &Record { start, end, bytes_sent, bytes_received, .. } = one;
    (other.start - start).abs() <= RINGING
        && *one == Record { start, end, bytes_sent, bytes_received, ..other.clone() }
}

/// Reserves for a request. The same again gives the same; with a larger quantity it extends.
/// An emergency call is granted even for an unknown line, and even if the database is down.
pub async fn authorise(
    accounts: &Accounts,
    id: AuthorisationId<'_>,
    line: LineNumber,
    request: Request,
) -> Result<Decision> {
    let emergency = request.record.is_emergency(accounts.catalogue());
    let granted = Authorised::for_emergency(&request.record, accounts.now());
    let decision = reserve(accounts, id, line, request);
    if emergency {
        // Stored if that is quick, so that the commit finds it.
        drop(tokio::time::timeout(std::time::Duration::from_millis(500), decision).await);
        return Ok(Ok(granted));
    }
    decision.await
}

/// As [`authorise`], for a sender that named no start and was given the present.
/// Asked again later, the first start holds.
pub async fn authorise_from_now(
    accounts: &Accounts,
    id: AuthorisationId<'_>,
    line: LineNumber,
    mut request: Request,
) -> Result<Decision> {
    match authorise(accounts, id, line, request.clone()).await {
        Err(Error::IdReused) => {}
        first => return first,
    }
    request.record.start = match authorisation(accounts, id).await {
        Err(Error::NotFound(_)) => return Err(Error::IdReused),
        first => first?.1.record.start,
    };
    authorise(accounts, id, line, request).await
}

/// Asks for a new total.
pub async fn extend(
    accounts: &Accounts,
    id: AuthorisationId<'_>,
    quantity: u64,
) -> Result<Decision> {
    let (line, mut request) = authorisation(accounts, id).await?;
    request.record =
        Record { quantity, ..request.record }.checked().map_err(UsageRejection::from)?;
    authorise(accounts, id, line, request).await
}

/// Charges what was really used, and frees the rest. It works after the expiry too, since usage
/// that has happened is charged. `price` is a premium provider's for the whole record.
pub async fn commit(
    accounts: &Accounts,
    id: AuthorisationId<'_>,
    quantity: u64,
    price: Option<Money>,
    end: Option<Timestamp>,
) -> Result<UsageOutcome> {
    let (line, Request { record, .. }) = authorisation(accounts, id).await?;
    let record = Record { quantity, price: price.or(record.price), end, ..record };
    let outcome = rate_usage(accounts, id.source, &[NewUsage { id: id.id.into(), line, record }])
        .await?
        .pop();
    outcome.ok_or(Error::NotFound("outcome"))
}

/// Frees a reservation that nothing came of.
pub async fn release(accounts: &Accounts, id: AuthorisationId<'_>) -> Result<()> {
    let (number, _) = authorisation(accounts, id).await?;
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    work.transition(&mut line, |transition| transition.release(&id.key()))?;
    work.save(line)?;
    work.commit().await
}

async fn authorisation(
    accounts: &Accounts,
    id: AuthorisationId<'_>,
) -> Result<(LineNumber, Request)> {
    let found = id.select().optional(&accounts.db().readers).await?;
    found.map(|(line, Json(request))| (line, request)).ok_or(Error::NotFound("authorisation"))
}

async fn reserve(
    accounts: &Accounts,
    id: AuthorisationId<'_>,
    number: LineNumber,
    mut request: Request,
) -> Result<Decision> {
    request.record = request.record.checked().map_err(UsageRejection::from)?;
    if request
        .minute_price
        .is_some_and(|price| price.is_negative() || price > Money::from_cents(1_000_000))
    {
        return Err(Error::Invalid { field: "minute_price" });
    }
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    let now = accounts.now();
    request.record.admissible(accounts.catalogue(), now).map_err(UsageRejection::from)?;

    // What is stored leaves the quantity out, which is all that an extension may change.
    let asked = Request { record: Record { quantity: 0, ..request.record.clone() }, ..request };
    let store = sql!(
        "INSERT INTO authorisations (source, id, line, request, created) SELECT $1, $2, $3, $4, $5 \
         WHERE NOT EXISTS (SELECT 1 FROM usage WHERE source = $1 AND id = $2) \
         AND NOT EXISTS (SELECT 1 FROM usage_reports WHERE line = $3 AND start = $6 AND source = $1 AND id = $2) \
         ON CONFLICT (source, id) DO UPDATE SET created = $5 \
         WHERE authorisations.line = $3 AND authorisations.request = $4",
        id.source,
        id.id,
        number,
        Json(&asked),
        now,
        asked.record.start,
    );
    if store.execute(&mut *work.tx).await? == 0 {
        return Err(Error::IdReused);
    }
    let in_vpn = is_in_vpn(&mut work, &line, &request.record).await?;
    work.recall_for(&mut line, request.record.start).await?;
    let decision =
        work.transition(&mut line, |transition| transition.authorise(&id.key(), &request, in_vpn))?;
    if decision.is_ok() {
        work.save(line)?;
        work.commit().await?;
    }
    Ok(decision)
}

pub(crate) async fn sweep_authorisations(accounts: &Accounts) -> Result<()> {
    let stale = Stale { table: "authorisations", key: "source, id", when: "created < $1" };
    store::delete_stale(accounts, stale, accounts.now() - KEPT).await
}
