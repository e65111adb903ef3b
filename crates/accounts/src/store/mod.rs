//! The handle on the database, and the forms in which things are stored.
//!
//! May use: `db`.

mod accounts;
mod cases;
mod limits;
mod particulars;
mod prices;
mod profile;
mod records;
mod row_id;
mod rows;
mod secrets;
mod settings;
mod stale;

pub use accounts::{Accounts, Setup};
pub use cases::{Case, CaseKind, CaseStatus};
pub use particulars::{Particulars, TieKind};
pub use prices::{PriceEdit, accept_price_edits, price_edits};
pub use profile::{Channels, Profile, SimChange};
pub use row_id::RowId;
pub use settings::{Seller, is_demo, mark_as_demo, set_seller};

pub(crate) use limits::Limit;
pub(crate) use prices::{LastUse, PRICES, PRICES_USED, commit_priced};
pub(crate) use rows::{Counters, Extra, SignedIn, StoredEntry, StoredLine, StoredUsage};
pub(crate) use secrets::{
    LEAST, MOST, hash_password, hash_secret, password_matches, puk_context, seal_puk,
};
pub(crate) use settings::{setting, store_setting};
pub(crate) use stale::{Stale, change_stale, delete_stale};
