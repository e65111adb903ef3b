//! Reading cases, and closing them with all that follows from the verdict.

use charging::{AccountEvent, Command, LineNumber, Money, Receipt};

use super::failed_bars::try_bar_again;
use super::fees::{Refunds, give_back};
use crate::db::sql;
use crate::lines::UnitOfWork;
use crate::store::{Accounts, Case, CaseKind, CaseStatus, Profile, StoredLine};
use crate::{Error, Result, messaging};

/// What staff, or the network, say to an open case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Verdict {
    /// The order is carried out, the proof accepted, the dispute upheld and refunded.
    Done,
    /// An order is taken back and its fee refunded; a proof or a dispute is turned down. The bar of
    /// a lost phone stays, with its case open, and goes to the network again.
    Failed,
}

impl Case {
    /// How staff can close it. An unlock request is done only by the customer accepting its quote.
    pub fn verdicts(&self) -> &'static [Verdict] {
        match self.matter {
            CaseKind::UnlockRequest { .. } => &[Verdict::Failed],
            CaseKind::Payout { .. }
            | CaseKind::UnplacedPayment { .. }
            | CaseKind::Repayment { .. }
            | CaseKind::UnusualUse { .. } => &[Verdict::Done],
            _ => &[Verdict::Done, Verdict::Failed],
        }
    }

    pub fn is_closed(&self) -> bool {
        matches!(self.status, CaseStatus::Done | CaseStatus::Failed)
    }

    /// What takes this order back, given all the line's cases from the first. While a later order
    /// builds on a failed one, only the fee goes back; the rest follows if that one fails too.
    fn undoing(&self, cases: &[Self]) -> Vec<Command> {
        let is_built_on = |own: &Self| {
            cases.iter().any(|later| {
                later.number > own.number
                    && later.number != self.number
                    && later.status != CaseStatus::Failed
                    && later.matter.concerns_the_same(&own.matter)
            })
        };
        let mut all = Vec::from_iter(self.matter.undo(self.receipt.clone(), !is_built_on(self)));
        let mut since = self.opened;
        for earlier in cases.iter().rev().filter(|other| other.number < self.number) {
            if earlier.status == CaseStatus::Failed
                && earlier.changed >= since
                && earlier.matter.concerns_the_same(&self.matter)
                && !is_built_on(earlier)
            {
                let refunded = Receipt { charge: Money::ZERO, ..earlier.receipt.clone() };
                all.extend(earlier.matter.undo(refunded, true));
                since = earlier.opened;
            }
        }
        all
    }
}

impl CaseKind {
    fn undo(&self, receipt: Receipt, revert: bool) -> Option<Command> {
        let order = match self.clone() {
            Self::Order { order, .. } => Command::Order { order },
            Self::Lift { service, when } => Command::Lift { service, when },
            _ => return None,
        };
        Some(Command::Undo { order: order.into(), receipt, revert })
    }

    /// The same service and, for a forwarding, the same kind of it.
    fn concerns_the_same(&self, other: &Self) -> bool {
        let when = |matter: &Self| match matter {
            Self::Order { order: charging::ServiceOrder::Forward { when, .. }, .. } => Some(*when),
            Self::Lift { when, .. } => *when,
            _ => None,
        };
        self.service() == other.service() && when(self).zip(when(other)).is_none_or(|(a, b)| a == b)
    }
}

pub async fn case(accounts: &Accounts, line: LineNumber, number: i64) -> Result<Case> {
    Case::one(line, number).optional(&accounts.db().readers).await?.ok_or(Error::NotFound("case"))
}

/// The newest first.
pub async fn cases(accounts: &Accounts, line: LineNumber, most: u32) -> Result<Vec<Case>> {
    let query =
        format!("SELECT {} FROM cases WHERE line = $1 ORDER BY seq DESC LIMIT $2", Case::COLUMNS);
    sql!(query, line, most).all(&accounts.db().readers).await
}

/// Closes a case with all that follows from the verdict, and tells the customer. The same
/// verdict again changes nothing. `note` is for the customer.
pub async fn close_case(
    accounts: &Accounts,
    number: LineNumber,
    case: i64,
    verdict: Verdict,
    note: Option<&str>,
) -> Result<()> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let line = work.lock(number).await?;
    close_locked_case(work, line, case, verdict, note).await
}

/// As [`close_case`], for a person who has acted on the case: they must learn that it was closed
/// before, even with the same verdict, since money may then have gone twice.
pub async fn close_open_case(
    accounts: &Accounts,
    number: LineNumber,
    case: i64,
    verdict: Verdict,
    note: Option<&str>,
) -> Result<()> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let line = work.lock(number).await?;
    if work.case(number, case).await?.is_closed() {
        return Err(Error::AlreadyClosed);
    }
    close_locked_case(work, line, case, verdict, note).await
}

/// Closes a case of the locked line, and commits.
pub(crate) async fn close_locked_case(
    mut work: UnitOfWork<'_>,
    mut line: StoredLine,
    case: i64,
    verdict: Verdict,
    note: Option<&str>,
) -> Result<()> {
    let note = note
        .filter(|note| !note.trim().is_empty())
        .map(|note| Error::check_text("note", note, 1000));
    let (status, event) = match verdict {
        Verdict::Done => (CaseStatus::Done, AccountEvent::CaseDone),
        Verdict::Failed => (CaseStatus::Failed, AccountEvent::CaseFailed),
    };
    let number = line.number;
    let case = work.case(number, case).await?;
    match case.status {
        CaseStatus::Open | CaseStatus::Waiting => {}
        closed if closed == status => return Ok(()),
        _ => return Err(Error::AlreadyClosed),
    }
    work.transition(&mut line, |_| ())?;
    if verdict == Verdict::Failed && case.is_standing_bar(&line.state, &work.cases(number).await?) {
        return try_bar_again(work, line, case, note.transpose()?).await;
    }
    match verdict {
        Verdict::Done => accept(&mut work, &mut line, &case).await?,
        Verdict::Failed => turn_down(&mut work, &mut line, &case).await?,
    }
    if !matches!(case.matter, CaseKind::UnusualUse { .. }) {
        work.notify_of_case(&mut line, case.number, event);
    }
    messaging::withdraw_order(&mut work.tx, number, case.number).await?;
    // What was handed in has served its purpose.
    let forget =
        sql!("DELETE FROM documents WHERE line = $1 AND case_seq = $2", number, case.number);
    forget.execute(&mut *work.tx).await?;
    work.update_case(&Case { status, note: note.transpose()?, ..case }).await?;
    work.save(line)?;
    work.commit().await
}

async fn accept(work: &mut UnitOfWork<'_>, line: &mut StoredLine, case: &Case) -> Result<()> {
    let command = match &case.matter {
        CaseKind::Registration { name, .. } => {
            let profile = Profile { name: Some(name.clone()), ..work.profile(line.number).await? };
            work.store_profile(line.number, &profile).await?;
            Command::Register
        }
        CaseKind::TieProof { .. } => Command::ProveTie,
        // The old PUK would only use up the new SIM's tries.
        CaseKind::Order { order, .. } if order.service().replaces_sim() => {
            let forget = sql!("UPDATE holders SET sealed_puk = NULL WHERE line = $1", line.number);
            return forget.execute(&mut *work.tx).await.map(drop);
        }
        CaseKind::Dispute { row, .. } => return give_back(work, line, *row).await.map(drop),
        &CaseKind::Repayment { invoice: Some(invoice), .. } => {
            return work.settle_invoice(line, invoice).await.map(drop);
        }
        &CaseKind::Repayment { amount, invoice: None } => {
            return Ok(work.transition(line, |transition| transition.repay(amount))??);
        }
        _ => return Ok(()),
    };
    work.apply(line, &command, None).map(drop)
}

async fn turn_down(work: &mut UnitOfWork<'_>, line: &mut StoredLine, case: &Case) -> Result<()> {
    // The money has left the line, and must reach its owner one way or another.
    if case.matter.is_money_to_send() {
        return Err(Error::Invalid { field: "verdict" });
    }
    let (cases, mut case) = (work.cases(line.number).await?, case.clone());
    if Refunds::read(work, line.number).await?.is_fee_refunded(&case) {
        case.receipt.charge = Money::ZERO;
    }
    for undo in case.undoing(&cases) {
        work.apply(line, &undo, None)?;
    }
    Ok(())
}
