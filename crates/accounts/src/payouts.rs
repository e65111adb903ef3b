//! Gathers payouts for the bank. Each goes into exactly one file.

use charging::{Instant, LineNumber, Money};
use serde::{Deserialize, Serialize};

use crate::db::{Json, sql};
use crate::{Accounts, Case, CaseStatus, Error, Matter, Result};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PayoutFile {
    #[serde(skip)]
    pub id: i64,
    pub created: Instant,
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

impl Accounts {
    /// The oldest first.
    pub async fn open_payouts(&self) -> Result<Vec<Case>> {
        let is_payout = |case: &Case| matches!(case.matter, Matter::Payout { .. });
        Ok(self.open_cases(u32::MAX).await?.into_iter().filter(is_payout).collect())
    }

    /// Closes all open payouts into a new file. `None` if there are none.
    pub async fn gather_payouts(&self) -> Result<Option<PayoutFile>> {
        let open = self.open_payouts().await?;
        let mut work = self.work().await?;
        work.lock_all(open.iter().map(|case| case.line)).await?;
        let mut transfers = Vec::new();
        for case in open {
            // Read again under the lock: a colleague may have been quicker.
            let case = work.case(case.line, case.number).await?;
            if let (Matter::Payout { iban, account_holder }, CaseStatus::Open, Some(amount)) =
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
        let file = PayoutFile { id: 0, created: self.now(), transfers };
        let id = sql!("INSERT INTO payout_files (content) VALUES ($1) RETURNING id", Json(&file))
            .one(&mut *work.tx)
            .await?;
        work.commit().await.map(|()| Some(PayoutFile { id, ..file }))
    }

    /// The newest first.
    pub async fn payout_files(&self, most: u32) -> Result<Vec<PayoutFile>> {
        let rows = sql!("SELECT id, content FROM payout_files ORDER BY id DESC LIMIT $1", most)
            .all(&self.db().readers)
            .await?;
        Ok(rows.into_iter().map(|(id, Json(file))| PayoutFile { id, ..file }).collect())
    }

    pub async fn payout_file(&self, id: i64) -> Result<PayoutFile> {
        let file = sql!("SELECT content FROM payout_files WHERE id = $1", id)
            .optional(&self.db().readers)
            .await?;
        file.map(|Json(file)| PayoutFile { id, ..file }).ok_or(Error::NotFound("payout file"))
    }
}
