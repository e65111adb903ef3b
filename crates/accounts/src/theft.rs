//! A stolen phone. Until the line is barred, its SIM proves the thief to be the customer, so
//! barring also undoes what the SIM alone has lately been proof for. Orders may be the owner's,
//! so those are only shown, to be checked.

use charging::{Command, LineNumber, Money, Service, ServiceOrder};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use crate::attempts::forget_browsers;
use crate::db::sql;
use crate::orders::SideEffect;
use crate::profile::ProfileChange;
use crate::sign_ins::end_others;
use crate::store::UnitOfWork;
use crate::{
    Accounts, AuthMethod, Case, CaseKind, CaseStatus, Done, Error, IdempotencyKey, LineView,
};
use crate::{Order, Result, Verdict};

/// How long a loss may go unnoticed.
const UNNOTICED: TimeDelta = TimeDelta::days(3);
/// Of an order in the outbox. One that was tried may have arrived, whatever the answer was.
const UNTRIED: &str = "attempts = 0 AND error IS NULL";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SimChange {
    Password,
    Email { before: Option<String> },
    Link { holder: LineNumber },
}

impl ProfileChange<'_> {
    /// Notes a change for which the SIM was the proof, or something that the SIM has lately set up.
    pub fn made_by(&mut self, by: AuthMethod, change: SimChange) -> Result<()> {
        if by == AuthMethod::Sms && !self.line.state.takes_sms() {
            return Err(Error::WrongCode);
        }
        let (now, changes) = (self.line.state.now(), &mut self.profile.changes_by_sim);
        changes.retain(|(at, _)| now - *at < UNNOTICED);
        if by == AuthMethod::Sms || changes.iter().any(|(_, earlier)| earlier.is_proof(by)) {
            changes.push((now, change));
        }
        Ok(())
    }

    /// A thief who was first to bar the line has kept a way in, and may have opened more with it.
    /// Nothing tells those from the owner's, so a barred line loses them all.
    pub async fn reclaim_if_barred(&mut self) -> Result<()> {
        if !self.work.transition(&mut self.line, |transition| {
            transition.status().set.contains(&Service::BarLine)
        })? {
            return Ok(());
        }
        self.profile.email = None;
        self.profile.changes_by_sim.clear();
        let line = self.line.number;
        let undo = [
            sql!("DELETE FROM codes WHERE line = $1", line),
            sql!("DELETE FROM tokens WHERE line = $1", line),
            sql!("DELETE FROM links WHERE line = $1", line),
            sql!("UPDATE holders SET hotline_hash = NULL WHERE line = $1", line),
        ];
        for statement in undo {
            statement.execute(&mut *self.work.tx).await?;
        }
        Ok(())
    }
}

impl SimChange {
    fn is_proof(&self, by: AuthMethod) -> bool {
        matches!(
            (self, by),
            (Self::Password, AuthMethod::Password) | (Self::Email { .. }, AuthMethod::Mail)
        )
    }
}

/// An order on a barred line that may be a thief's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suspect {
    pub case: Case,
    /// It is open, and has not been on its way to the network.
    pub can_withdraw: bool,
}

impl Accounts {
    /// Orders that [hand something over](Service::hands_over) and are open, or were carried out
    /// since shortly before the bar. The newest first; none unless the line is barred.
    pub async fn suspect_orders(&self, line: &LineView) -> Result<Vec<Suspect>> {
        if !line.is_barred() {
            return Ok(Vec::new());
        }
        let mut orders = self.cases(line.number, u32::MAX).await?;
        orders.retain(|case| {
            matches!(case.matter, CaseKind::Order { .. }) && case.status != CaseStatus::Failed
        });
        let bar = orders.iter().find(|case| case.matter.service() == Some(Service::BarLine));
        let since = bar.map_or(line.status.now, |bar| bar.opened) - UNNOTICED;
        orders.retain(|case| {
            case.matter.service().is_some_and(Service::hands_over)
                && (!case.is_closed() || case.changed > since)
        });
        let tried = format!(
            "SELECT case_seq FROM outbox WHERE line = $1 AND case_seq IS NOT NULL AND NOT ({UNTRIED})"
        );
        let tried: Vec<i64> = sql!(tried, line.number).all(&self.db().readers).await?;
        let suspect = |case: Case| Suspect {
            can_withdraw: !case.is_closed() && !tried.contains(&case.number),
            case,
        };
        Ok(orders.into_iter().map(suspect).collect())
    }

    /// Takes a [suspect order](Self::suspect_orders) back and refunds it. [`Error::AlreadyClosed`]
    /// if it is too late for that.
    pub async fn withdraw_suspect_order(&self, line: &LineView, case: i64) -> Result<()> {
        let suspect = self
            .suspect_orders(line)
            .await?
            .into_iter()
            .find(|suspect| suspect.case.number == case);
        let matter = suspect.ok_or(Error::NotFound("order"))?.case.matter;
        let mut work = self.work().await?;
        let stored = work.lock(line.number).await?;
        // As a write, so that a worker cannot claim the order at the same time.
        let hold =
            format!("UPDATE outbox SET due = NULL WHERE line = $1 AND case_seq = $2 AND {UNTRIED}");
        if matter.is_for_the_network()
            && sql!(hold, line.number, case).execute(&mut *work.tx).await? == 0
        {
            return Err(Error::AlreadyClosed);
        }
        work.close_case(stored, case, Verdict::Failed, None).await
    }

    /// Bars a line and signs out all its devices but the `current` one. `by` is how whoever bars it
    /// got into this line's own sign-in, and that way in stays open; staff and other lines give none.
    pub async fn bar_line(
        &self,
        line: LineNumber,
        identity: IdempotencyKey,
        agreed: Option<Money>,
        (by, current): (Option<AuthMethod>, &str),
    ) -> Result<Done> {
        let command = Command::Order { order: ServiceOrder::Plain(Service::BarLine) };
        let order = Order { line, identity, command, agreed };
        self.order_with(&order, CaseKind::of(&order.command), SideEffect::Secure { by, current })
            .await
    }
}

impl UnitOfWork<'_> {
    pub async fn secure(
        &mut self,
        line: LineNumber,
        by: Option<AuthMethod>,
        current: &str,
    ) -> Result<()> {
        let since = self.accounts.now() - UNNOTICED;
        let mut profile = self.profile(line).await?;
        let mut undo = vec![
            end_others(line, current),
            forget_browsers(line),
            sql!("DELETE FROM codes WHERE line = $1", line),
            sql!("DELETE FROM tokens WHERE line = $1 AND created > $2", line, since),
            sql!(
                "UPDATE outbox SET due = NULL, status = 'expired' WHERE channel = 'sms' AND due IS NOT NULL AND line = $1",
                line
            ),
        ];
        // What is spared stays noted, or a thief would make it their own by barring and lifting.
        let (spared, undone): (Vec<_>, Vec<_>) = std::mem::take(&mut profile.changes_by_sim)
            .into_iter()
            .filter(|(at, _)| *at > since)
            .partition(|(_, change)| by.is_some_and(|by| change.is_proof(by)));
        profile.changes_by_sim = spared;
        for (_, change) in undone.into_iter().rev() {
            match change {
                SimChange::Password => {
                    undo.push(sql!("UPDATE holders SET password_hash = NULL WHERE line = $1", line))
                }
                SimChange::Email { before } => profile.email = before,
                SimChange::Link { holder } => {
                    undo.push(sql!(
                        "DELETE FROM links WHERE holder = $1 AND line = $2",
                        holder,
                        line
                    ));
                }
            }
        }
        for statement in undo {
            statement.execute(&mut *self.tx).await?;
        }
        self.store_profile(line, &profile).await
    }
}
