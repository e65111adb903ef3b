//! The desk: staff and their log, search, the queues, and refunds.
//!
//! May use: `billing`, `payments`, `ordering`, `usage`, `auth`, `lines`, `messaging`, `store`, `db`.

mod desk;
mod members;
mod refunds;
mod sign_ins;

pub use desk::{
    QueueSizes, check_hotline_password, find_lines, open_cases, queue_sizes, unconfirmed_bars,
};
pub use members::{
    LogEntry, StaffSecrets, check_staff, disable_staff, set_up_staff, staff, staff_acts, staff_log,
    staff_reason,
};
pub use refunds::{recent_refunds, refund_charge, refund_on};
pub use sign_ins::{StaffSignIn, begin_staff_sign_in, end_staff_sign_in, staff_sign_in};
