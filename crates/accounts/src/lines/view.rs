//! A line as of now, and quotes on it.

use std::sync::Arc;

use charging::service::Effect;
use charging::{Catalogue, Command, Line, LineNumber, ServiceOrder, Status, Summary, Timestamp};

use super::unit_of_work::UnitOfWork;
use crate::db::{Fallible, Json, digest, sql};
use crate::store::{Accounts, Case, CaseKind, Profile, StoredLine};
use crate::{Error, Quote, Result, store};

#[derive(Clone, Debug)]
pub struct LineView {
    pub number: LineNumber,
    pub profile: Profile,
    pub company: Option<i64>,
    pub status: Status,
    /// Changes whenever the line does.
    pub revision: i64,
    /// How many notices the line has had.
    pub notices: i64,
    pub(crate) state: Line,
    pub(crate) catalogue: Arc<Catalogue>,
}

impl LineView {
    /// A dry run of the code that an order runs.
    pub fn quote(&self, command: &Command) -> Result<Quote> {
        let mut line = self.state.clone();
        let mut transition = line.at(&self.catalogue, self.status.now)?;
        let receipt = transition.apply(command)?;
        Ok(Quote { receipt, after: transition.status() })
    }

    /// Stands for what a quoted order settles besides its price. A confirmation carries it.
    pub fn summary_digest(&self, command: &Command, quote: &Quote) -> Result<String> {
        summary_digest(&Summary::of(command, &quote.receipt, &self.status, &quote.after))
    }

    /// Whether a code by SMS would be sent, and count.
    pub fn takes_sms(&self) -> bool {
        self.state.takes_sms()
    }

    pub fn is_barred(&self) -> bool {
        self.state.is_barred()
    }
}

pub(crate) fn summary_digest(summary: &Summary) -> Result<String> {
    Ok(digest(&serde_json::to_string(summary).map_err(Error::corrupt)?))
}

/// The line as of now, even if no worker has run for a month. One query, unless something has
/// fallen due: that is stored first, so whatever is read next agrees with it. A line with a bar, a
/// forwarding or the like takes a second, for whether that is confirmed.
pub async fn line(accounts: &Accounts, number: LineNumber) -> Result<LineView> {
    let query = format!(
        "SELECT {}, profile FROM lines JOIN holders USING (line) WHERE line = $1",
        StoredLine::COLUMNS
    );
    let row = sql!(query, number).optional(&accounts.db().readers).await?;
    let (line, Json(profile)) = row.ok_or(Error::NoSuchLine(number))?;
    view_of(accounts, line, profile).await
}

/// A line that does not exist, for telling a visitor what a tariff and package cost.
pub fn example_line(accounts: &Accounts, tariff: &str, package: Option<&str>) -> Result<LineView> {
    let prepaid = accounts.catalogue().tariffs.get(tariff).is_some_and(|it| it.postpaid.is_none());
    let opening = charging::Opening {
        // So much that no answer depends on it.
        credit: if prepaid {
            accounts.catalogue().rules.largest_amount
        } else {
            Default::default()
        },
        package: package.map(Into::into),
        ..charging::Opening::new(tariff)
    };
    let opened = Line::open(accounts.catalogue(), &opening, accounts.now());
    let (state, _) = opened.map_err(|_| Error::NotFound("tariff or package"))?;
    let number = LineNumber::from_key(436_760_000_000).map_err(Error::corrupt)?;
    let line =
        StoredLine { number, company: None, revision: 0, counters: Default::default(), state };
    view_as_it_is(accounts, line, Profile::default())
}

pub(crate) async fn view_of(
    accounts: &Accounts,
    mut line: StoredLine,
    profile: Profile,
) -> Result<LineView> {
    let (now, stored) = (accounts.now(), line.state.now());
    if line.state.at(accounts.catalogue(), stored)?.next_due().is_some_and(|due| due <= now) {
        line = advance(accounts, line.number, now).await?;
    }
    let mut view = view_as_it_is(accounts, line, profile)?;
    if !view.status.set.is_empty() || !view.status.forwardings.is_empty() {
        view.status.unconfirmed = unconfirmed(accounts, view.number).await?;
    }
    Ok(view)
}

async fn unconfirmed(accounts: &Accounts, line: LineNumber) -> Result<Vec<ServiceOrder>> {
    let open: Vec<Fallible<Case>> = Case::all_open(line).all(&accounts.db().readers).await?;
    let orders = open.into_iter().filter_map(|case| match case.or_log()?.matter {
        CaseKind::Order { order, .. } if order.service().effect() != Effect::None => Some(order),
        _ => None,
    });
    Ok(orders.collect())
}

fn view_as_it_is(accounts: &Accounts, line: StoredLine, profile: Profile) -> Result<LineView> {
    let StoredLine { number, company, revision, counters, mut state } = line;
    let status = state.at(accounts.catalogue(), accounts.now())?.status();
    let catalogue = Arc::clone(accounts.catalogue());
    Ok(LineView {
        number,
        profile,
        company,
        status,
        revision,
        notices: counters.notices,
        state,
        catalogue,
    })
}

pub(crate) async fn advance(
    accounts: &Accounts,
    number: LineNumber,
    to: Timestamp,
) -> Result<StoredLine> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    work.transition_at(&mut line, to, None, |_| ())?;
    work.save(line.clone())?;
    work.commit().await?;
    Ok(StoredLine { revision: line.revision + 1, ..line })
}

/// Takes one line of a demo into the future. It waits there until the clock catches up.
pub async fn fast_forward(accounts: &Accounts, number: LineNumber, to: Timestamp) -> Result<()> {
    if !store::is_demo(accounts).await? {
        return Err(Error::NotFound("demo"));
    }
    advance(accounts, number, to).await.map(drop)
}

pub async fn count_lines(accounts: &Accounts) -> Result<u64> {
    sql!("SELECT COUNT(*) FROM lines").one(&accounts.db().readers).await
}

/// A page of all lines as they are stored, in the order of their numbers.
pub(crate) async fn lines_after(
    accounts: &Accounts,
    after: i64,
    most: u32,
) -> Result<Vec<(LineNumber, Fallible<StoredLine>)>> {
    let query = format!(
        "SELECT line AS own, {} FROM lines WHERE line > $1 ORDER BY line LIMIT $2",
        StoredLine::COLUMNS
    );
    sql!(query, after, most).all(&accounts.db().readers).await
}
