//! The staff's desk.

mod acts;
mod cases;
mod held;
mod index;
mod lines;
mod log;
mod payouts;
mod queue;
mod refunds;
mod sign_in;

pub(super) use self::sign_in::enter;
use crate::web::Routes;

pub(super) fn routes() -> Routes {
    Routes::default()
        .merge(acts::routes())
        .merge(cases::routes())
        .merge(held::routes())
        .merge(index::routes())
        .merge(lines::routes())
        .merge(log::routes())
        .merge(payouts::routes())
        .merge(queue::routes())
        .merge(refunds::routes())
        .merge(sign_in::routes())
}
