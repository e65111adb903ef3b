//! Finding lines, and working the queue of cases.

use charging::{AccountEvent, Command, LineNumber, Money, Notice, Receipt};
use chrono::TimeDelta;

use crate::attempts::Limit;
use crate::batches::Fallible;
use crate::db::{Json, sql};
use crate::store::{StoredLine, UnitOfWork};
use crate::{Accounts, Case, CaseKind, CaseStatus, Error, Profile, Result};

const LINES_AT_ONCE: u32 = 500;
const HOTLINE: Limit = Limit { name: "hotline", most: 10, window: TimeDelta::hours(1) };

/// What staff, or the network, say to an open case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Verdict {
    /// The order is carried out, the proof accepted, the dispute upheld and refunded.
    Done,
    /// An order is taken back and its fee refunded; a proof or a dispute is turned down.
    Failed,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct QueueSizes {
    pub cases: u64,
    pub held_records: u64,
    pub failed_messages: u64,
    pub pending_messages: u64,
    pub due_lines: u64,
}

impl Accounts {
    /// Lines by a part of their number, holder's name, mail address or company.
    pub async fn find_lines(&self, text: &str, most: u32) -> Result<Vec<(LineNumber, Profile)>> {
        let text = Error::check_text("search", text, 100)?.to_lowercase();
        if let Ok(number) = text.parse::<LineNumber>() {
            let exact = sql!("SELECT profile FROM holders WHERE line = $1", number);
            if let Some(Json(profile)) = exact.optional(&self.db().readers).await? {
                return Ok(vec![(number, profile)]);
            }
        }
        let digits: String = text.chars().filter(|c| !" +/-".contains(*c)).collect();
        let digits = digits.trim_start_matches('0');
        // The databases fold only ASCII alike, so the query is a sieve and the decision is made here.
        let sieve: String =
            text.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '%' }).collect();
        let in_number = digits.parse::<u64>().ok().map(|_| format!("%{digits}%"));
        let (mut found, mut after) = (Vec::new(), 0_i64);
        while found.len() < most as usize {
            let query = sql!(
                "SELECT line, profile, c.name FROM lines JOIN holders USING (line) LEFT JOIN companies c ON c.id = company \
                 WHERE line > $3 AND (LOWER(profile) LIKE $1 OR LOWER(c.name) LIKE $1 OR CAST(line AS TEXT) LIKE $2) \
                 ORDER BY line LIMIT $4",
                format!("%{sieve}%"),
                in_number.as_deref(),
                after,
                LINES_AT_ONCE,
            );
            type Holder = (Json<Profile>, Option<String>);
            let page: Vec<(LineNumber, Fallible<Holder>)> = query.all(&self.db().readers).await?;
            let Some((last, ..)) = page.last() else { break };
            after = last.key();
            for (line, holder) in page {
                let Some((Json(profile), company)) = holder.or_log() else { continue };
                let fits = [&profile.name, &profile.email, &company]
                    .into_iter()
                    .flatten()
                    .any(|field| field.to_lowercase().contains(&text));
                if fits || (!digits.is_empty() && line.to_string().contains(digits)) {
                    found.push((line, profile));
                }
            }
        }
        found.truncate(most as usize);
        Ok(found)
    }

    /// The oldest first.
    pub async fn open_cases(&self, most: u32) -> Result<Vec<Case>> {
        let query = format!(
            "SELECT {} FROM cases WHERE status = 'open' ORDER BY opened, line, seq LIMIT $1",
            Case::COLUMNS
        );
        let cases = sql!(query, most).all(&self.db().readers).await?;
        Ok(cases.into_iter().filter_map(Fallible::or_log).collect())
    }

    pub async fn queue_sizes(&self) -> Result<QueueSizes> {
        let query = sql!(
            "SELECT (SELECT COUNT(*) FROM cases WHERE status = 'open'), (SELECT COUNT(*) FROM usage WHERE hold IS NOT NULL), \
             (SELECT COUNT(*) FROM outbox WHERE status = 'failed'), (SELECT COUNT(*) FROM outbox WHERE due IS NOT NULL), \
             (SELECT COUNT(*) FROM lines WHERE due <= $1)",
            self.now(),
        );
        let (cases, held_records, failed_messages, pending_messages, due_lines) =
            query.one(&self.db().readers).await?;
        Ok(QueueSizes { cases, held_records, failed_messages, pending_messages, due_lines })
    }

    /// Whether a caller knows the line's hotline password. `None` if it has none.
    pub async fn check_hotline_password(
        &self,
        line: LineNumber,
        password: &str,
    ) -> Result<Option<bool>> {
        let query = sql!("SELECT hotline_hash FROM holders WHERE line = $1", line);
        let hash = query.optional::<Option<String>>(&self.db().readers).await?.flatten();
        if hash.is_none() {
            return Ok(None);
        }
        let counted = self.attempt(&[(HOTLINE, &line.to_string())]).await?;
        let matches = self.password_matches(&password.trim().to_lowercase(), hash).await?;
        if matches {
            self.forgive(counted).await?;
        }
        Ok(Some(matches))
    }

    /// Closes a case with all that follows from the verdict, and tells the customer. The same
    /// verdict again changes nothing. `note` is for the customer.
    pub async fn close_case(
        &self,
        number: LineNumber,
        case: i64,
        verdict: Verdict,
        note: Option<&str>,
    ) -> Result<()> {
        let mut work = self.work().await?;
        let line = work.lock(number).await?;
        work.close_case(line, case, verdict, note).await
    }
}

impl UnitOfWork<'_> {
    /// Closes a case of the locked line, and commits.
    pub async fn close_case(
        mut self,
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
        let case = self.case(number, case).await?;
        match case.status {
            CaseStatus::Open | CaseStatus::Waiting => {}
            closed if closed == status => return Ok(()),
            _ => return Err(Error::AlreadyClosed),
        }
        self.transition(&mut line, |_| ())?;
        match verdict {
            Verdict::Done => self.accept(&mut line, &case).await?,
            Verdict::Failed => self.turn_down(&mut line, &case).await?,
        }
        if !matches!(case.matter, CaseKind::UnusualUse { .. }) {
            self.notify(&mut line, Notice::Account { event });
        }
        self.withdraw_order(number, case.number).await?;
        // What was handed in has served its purpose.
        let forget =
            sql!("DELETE FROM documents WHERE line = $1 AND case_seq = $2", number, case.number);
        forget.execute(&mut *self.tx).await?;
        self.update_case(&Case { status, note: note.transpose()?, ..case }).await?;
        self.save(line)?;
        self.commit().await
    }

    async fn accept(&mut self, line: &mut StoredLine, case: &Case) -> Result<()> {
        let command = match &case.matter {
            CaseKind::Registration { name, .. } => {
                let profile =
                    Profile { name: Some(name.clone()), ..self.profile(line.number).await? };
                self.store_profile(line.number, &profile).await?;
                Command::Register
            }
            CaseKind::TieProof { .. } => Command::ProveTie,
            CaseKind::Dispute { row, .. } => match self.refund_of(line.number, *row).await? {
                Some(refund) => refund,
                None => return Ok(()),
            },
            _ => return Ok(()),
        };
        self.apply(line, &command, None).map(drop)
    }

    async fn turn_down(&mut self, line: &mut StoredLine, case: &Case) -> Result<()> {
        // The money has left the line, and must reach its owner one way or another.
        if matches!(case.matter, CaseKind::Payout { .. } | CaseKind::UnplacedPayment { .. }) {
            return Err(Error::Invalid { field: "verdict" });
        }
        let (cases, mut case) = (self.cases(line.number).await?, case.clone());
        if self.is_refunded(line.number, case.fee()).await? {
            case.receipt.charge = Money::ZERO;
        }
        for undo in case.undoing(&cases) {
            self.apply(line, &undo, None)?;
        }
        Ok(())
    }
}

impl Case {
    /// How staff can close it. An unlock request is done only by the customer accepting its quote.
    pub fn verdicts(&self) -> &'static [Verdict] {
        match self.matter {
            CaseKind::UnlockRequest { .. } => &[Verdict::Failed],
            CaseKind::Payout { .. }
            | CaseKind::UnplacedPayment { .. }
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
