//! What cannot be ordered while another order is open.

use charging::service::Effect;
use charging::{Command, LineNumber, Service};

use crate::db::Fallible;
use crate::store::{Accounts, Case, CaseKind, Particulars};
use crate::{Error, Result};

/// [`Error::OrderOpen`] or [`Error::NewSimOpen`] if placing this order now would meet it.
pub async fn check_open_orders(
    accounts: &Accounts,
    line: LineNumber,
    command: &Command,
    particulars: &Particulars,
) -> Result<()> {
    let Some(mut matter) = CaseKind::of(command) else { return Ok(()) };
    if let CaseKind::Order { particulars: own, .. } = &mut matter {
        own.clone_from(particulars);
    }
    check_against(Case::all_open(line).all(&accounts.db().readers).await?, &matter)
}

/// A case that cannot be read stops nothing, least of all a bar.
pub(super) fn check_against(open: Vec<Fallible<Case>>, new: &CaseKind) -> Result<()> {
    let mut open = open.into_iter().filter_map(Fallible::or_log);
    open.find_map(|case| conflict(&case.matter, new)).map_or(Ok(()), Err)
}

fn conflict(open: &CaseKind, new: &CaseKind) -> Option<Error> {
    let CaseKind::Order { order: earlier, particulars: before } = open else { return None };
    let service = earlier.service();
    match new {
        // The lost SIM is the line's until the new one takes its place.
        CaseKind::Lift { service: Service::BarLine, .. } => {
            service.replaces_sim().then_some(Error::NewSimOpen { service })
        }
        // The engine sees to whatever stays set. A number is handed over once, wherever to, while
        // a paper for another month is another order.
        CaseKind::Order { order, particulars } => {
            let is_same = order == earlier
                && service.effect() == Effect::None
                && (service.hands_over() || particulars.reference == before.reference);
            is_same.then_some(Error::OrderOpen { service })
        }
        _ => None,
    }
}
