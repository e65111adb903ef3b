//! A lost phone's bar outlasts the network's failures: taking it back would give the line, and
//! its codes, to whoever has the phone.

use charging::{AccountEvent, Line, Service};

use crate::lines::UnitOfWork;
use crate::store::{Case, CaseStatus, StoredLine};
use crate::{Result, messaging};

impl Case {
    /// Whether this is the bar that a line in service is under, given all its cases.
    pub(crate) fn is_standing_bar(&self, line: &Line, cases: &[Self]) -> bool {
        let replaces_it = |later: &Self| {
            later.number > self.number
                && later.status != CaseStatus::Failed
                && later.matter.service() == Some(Service::BarLine)
        };
        self.matter.bars_line() && line.deactivated().is_none() && !cases.iter().any(replaces_it)
    }
}

/// Leaves the case open, asks the network again, and commits.
pub(super) async fn try_bar_again(
    mut work: UnitOfWork<'_>,
    mut line: StoredLine,
    case: Case,
    note: Option<String>,
) -> Result<()> {
    tracing::error!(line = line.number.masked(), case = case.number, "a lost phone was not barred");
    if messaging::send_bar_again(work.accounts, &mut work.tx, line.number, case.number).await? {
        work.notify_of_case(&mut line, case.number, AccountEvent::BarDelayed);
    }
    work.update_case(&Case { note: note.or(case.note), ..case }).await?;
    work.save(line)?;
    work.commit().await
}
