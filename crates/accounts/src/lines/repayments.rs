//! Money that is owed on an ended line, and that its customer has no way to ask for. Whatever
//! changes such a line, the commit leaves open cases for exactly that money.

use charging::{LineNumber, Money, Receipt};

use super::unit_of_work::UnitOfWork;
use crate::Result;
use crate::db::{Transaction, sql};
use crate::store::{Case, CaseKind, CaseStatus, StoredLine};

/// How a line's open cases differ from what it is owed.
#[derive(Debug, Default)]
pub(crate) struct Owed {
    /// Each amount, with its credit note's number if it is not credit.
    pub without_case: Vec<(Money, Option<i64>)>,
    /// Cases for money that is not owed, as they are to be closed.
    outdated: Vec<Case>,
}

impl Owed {
    pub async fn read(tx: &mut Transaction, line: &StoredLine) -> Result<Self> {
        let mut owed = Self::default();
        if line.state.deactivated().is_none() {
            return Ok(owed);
        }
        let notes = "SELECT -payable, number FROM invoices LEFT JOIN invoice_payments USING (line, number) \
                     WHERE line = $1 AND paid IS NULL AND payable < 0 ORDER BY number";
        owed.without_case = sql!(notes, line.number).all(&mut **tx).await?;
        let open = format!(
            "SELECT {} FROM cases WHERE line = $1 AND status = 'open' ORDER BY seq",
            Case::COLUMNS
        );
        let mut credit = line.state.credit_to_repay();
        // A case's amount never changes, since staff may be sending it at this moment.
        for case in sql!(open, line.number).all::<Case>(&mut **tx).await? {
            let CaseKind::Repayment { amount, invoice } = case.matter else { continue };
            let note = owed.without_case.iter().position(|note| *note == (amount, invoice));
            match (invoice, note) {
                (Some(_), Some(note)) => _ = owed.without_case.remove(note),
                (Some(_), None) => owed.outdated.push(Case { status: CaseStatus::Done, ..case }),
                (None, _) if amount <= credit => credit -= amount,
                (None, _) => owed.outdated.push(Case { status: CaseStatus::Failed, ..case }),
            }
        }
        owed.without_case.extend(credit.is_positive().then_some((credit, None)));
        Ok(owed)
    }
}

impl UnitOfWork<'_> {
    /// For lines whose changes and invoices have been written.
    pub(super) async fn follow_what_is_owed(&mut self, ended: Vec<LineNumber>) -> Result<()> {
        for mut line in self.lock_all(ended).await? {
            let Owed { without_case, outdated } = Owed::read(&mut self.tx, &line).await?;
            for case in &outdated {
                self.update_case(case).await?;
            }
            if without_case.is_empty() {
                continue;
            }
            for (amount, invoice) in without_case {
                let matter = CaseKind::Repayment { amount, invoice };
                self.open_case(&mut line, &matter, &Receipt::default());
            }
            self.save(line)?;
        }
        Ok(())
    }
}
