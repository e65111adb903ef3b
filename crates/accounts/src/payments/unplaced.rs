//! Money that came in for a line that could not take it. Staff have cases for as much of it as
//! is still to go back.

use charging::Receipt;

use super::top_ups::Payment;
use crate::Result;
use crate::lines::UnitOfWork;
use crate::store::{Case, CaseKind, CaseStatus, StoredLine};

/// Opens a case for what has come in, and takes off the open ones what the provider has returned,
/// so that nobody sends it a second time by hand.
pub(super) async fn follow(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    (before, after): (&Payment, &Payment),
) -> Result<()> {
    let unplaced = |amount| CaseKind::UnplacedPayment { payment: after.id.clone(), amount };
    let mut returned = before.left_to_return() - after.left_to_return();
    if returned.is_negative() {
        work.open_case(line, &unplaced(-returned), &Receipt::default());
    }
    if !returned.is_positive() {
        return Ok(());
    }
    for case in work.cases(line.number).await? {
        let CaseKind::UnplacedPayment { payment, amount } = case.matter.clone() else { continue };
        if payment != after.id || case.is_closed() || !returned.is_positive() {
            continue;
        }
        let case = match amount - returned {
            rest if rest.is_positive() => Case { matter: unplaced(rest), ..case },
            _ => Case { status: CaseStatus::Done, ..case },
        };
        work.update_case(&case).await?;
        returned -= amount;
    }
    Ok(())
}
