//! Passwords, codes, sign-ins and tokens, and who may see which line.
//!
//! May use: `lines`, `messaging`, `store`, `db`.

mod access;
mod attempts;
mod codes;
mod guessable;
mod passwords;
mod records;
mod revisions;
mod sign_ins;
mod sim_changes;
mod submissions;
mod tokens;

pub use access::{Reach, Role, add_line, line_for, reach, remove_line, shared_with};
pub use attempts::{know, knows};
pub use codes::{AuthMethod, Recipient, check_code, confirm_email, remove_email, send_code};
pub use passwords::{check_password, has_password, issue_password, set_password};
pub use revisions::{REVISIONS_AT_ONCE, revisions};
pub use sign_ins::{
    Device, SignIn, create_sign_in, devices, end_sign_in, extend_sign_in, sign_in_with_line,
    sign_out_device, sign_out_others, update_sign_in,
};
pub use sim_changes::{Kept, Undone, WaysIn, after_bar, ways_in};
pub use submissions::{EarlierAnswer, Submission};
pub use tokens::{
    Scope, Token, create_operator_token, create_personal_token, revoke_token, token, tokens,
};

pub(crate) use attempts::{attempt, forgive};
pub(crate) use sim_changes::{UNNOTICED, forget_old_sim_changes, secure, with_old_sim_changes};
