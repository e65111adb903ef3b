//! Gathers payouts for the bank. Each goes into exactly one file.

use std::collections::BTreeSet;

use charging::{LineNumber, Money, Timestamp};
use serde::{Deserialize, Serialize};

use crate::db::{Fallible, Json, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, Case, CaseKind, CaseStatus};
use crate::{Error, Result};

const CASES_AT_ONCE: u32 = 500;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PayoutFile {
    #[serde(skip)]
    pub id: i64,
    pub created: Timestamp,
    pub transfers: Vec<Transfer>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Transfer {
    pub line: LineNumber,
    pub case: i64,
    pub account_holder: String,
    pub iban: String,
    pub amount: Money,
}

/// A file before it has its id.
#[derive(Debug)]
pub(crate) struct FileContent {
    pub created: Timestamp,
    pub transfers: Vec<Transfer>,
}

impl PayoutFile {
    pub const MOST_TRANSFERS: usize = 500;

    fn new(id: i64, FileContent { created, transfers }: FileContent) -> Self {
        Self { id, created, transfers }
    }
}

/// Those for the next file, the oldest first.
pub async fn open_payouts(accounts: &Accounts) -> Result<Vec<Case>> {
    let (mut payouts, mut after) = (Vec::new(), (i64::MIN, 0, 0));
    while payouts.len() < PayoutFile::MOST_TRANSFERS {
        let query = format!(
            "SELECT opened AS a, line AS b, seq AS c, {} FROM cases WHERE status = 'open' \
             AND (opened, line, seq) > ($1, $2, $3) ORDER BY opened, line, seq LIMIT $4",
            Case::COLUMNS
        );
        let page: Vec<((i64, i64, i64), Fallible<Case>)> =
            sql!(query, after.0, after.1, after.2, CASES_AT_ONCE)
                .all(&accounts.db().readers)
                .await?;
        let Some((last, _)) = page.last() else { break };
        after = *last;
        let cases = page.into_iter().filter_map(|(_, case)| case.or_log());
        payouts.extend(cases.filter(|case| matches!(case.matter, CaseKind::Payout { .. })));
    }
    payouts.truncate(PayoutFile::MOST_TRANSFERS);
    Ok(payouts)
}

/// Closes the [open payouts](open_payouts) into a new file. `None` if there are none.
pub async fn gather_payouts(accounts: &Accounts) -> Result<Option<PayoutFile>> {
    let open = open_payouts(accounts).await?;
    let mut work = UnitOfWork::begin(accounts).await?;
    // The money has left these lines, so their states are not read, and cannot fail the file.
    for line in BTreeSet::from_iter(open.iter().map(|case| case.line)) {
        let lock = format!("SELECT line FROM lines WHERE line = $1{}", accounts.db().for_update());
        sql!(lock, line).all::<i64>(&mut *work.tx).await?;
    }
    let mut transfers = Vec::new();
    for case in open {
        // Read again under the lock: a colleague may have been quicker.
        let case = work.case(case.line, case.number).await?;
        if let (CaseKind::Payout { iban, account_holder }, CaseStatus::Open, Some(amount)) =
            (case.matter.clone(), case.status, case.receipt.paid_out)
        {
            transfers.push(Transfer {
                line: case.line,
                case: case.number,
                account_holder,
                iban,
                amount,
            });
            work.update_case(&Case { status: CaseStatus::Done, ..case }).await?;
        }
    }
    if transfers.is_empty() {
        return Ok(None);
    }
    let file = FileContent { created: accounts.now(), transfers };
    let id = sql!("INSERT INTO payout_files (content) VALUES ($1) RETURNING id", Json(&file))
        .one(&mut *work.tx)
        .await?;
    work.commit().await.map(|()| Some(PayoutFile::new(id, file)))
}

/// The newest first.
pub async fn payout_files(accounts: &Accounts, most: u32) -> Result<Vec<PayoutFile>> {
    let rows = sql!("SELECT id, content FROM payout_files ORDER BY id DESC LIMIT $1", most)
        .all(&accounts.db().readers)
        .await?;
    Ok(rows.into_iter().map(|(id, Json(file))| PayoutFile::new(id, file)).collect())
}

/// The id of the file that holds this case's payout, unless it is open or was sent by hand.
pub async fn file_with_payout(accounts: &Accounts, case: &Case) -> Result<Option<i64>> {
    if !(case.is_closed() && matches!(case.matter, CaseKind::Payout { .. })) {
        return Ok(None);
    }
    let is_it = |transfer: &Transfer| (transfer.line, transfer.case) == (case.line, case.number);
    let mut files = payout_files(accounts, u32::MAX).await?.into_iter();
    Ok(files.find(|file| file.transfers.iter().any(is_it)).map(|file| file.id))
}

pub async fn payout_file(accounts: &Accounts, id: i64) -> Result<PayoutFile> {
    let file = sql!("SELECT content FROM payout_files WHERE id = $1", id)
        .optional(&accounts.db().readers)
        .await?;
    file.map(|Json(file)| PayoutFile::new(id, file)).ok_or(Error::NotFound("payout file"))
}
