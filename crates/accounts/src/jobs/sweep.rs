//! Clears away what has run out.

use crate::store::{Accounts, Stale};
use crate::{Result, messaging, store, usage};

const LAPSED: [Stale; 5] = [
    Stale { table: "submissions", key: "browser", when: "expires <= $1" },
    Stale { table: "codes", key: "challenge_hash", when: "expires <= $1" },
    Stale { table: "sign_ins", key: "id_hash", when: "expires <= $1" },
    Stale { table: "known_browsers", key: "line, subject", when: "until <= $1" },
    Stale { table: "attempts", key: "subject", when: "until <= $1" },
];

/// Removes sign-ins, codes, messages and attempt counts that have run out.
pub async fn sweep(accounts: &Accounts) -> Result<()> {
    messaging::sweep_outbox(accounts).await?;
    usage::sweep_authorisations(accounts).await?;
    usage::sweep_connections(accounts).await?;
    for stale in LAPSED {
        store::delete_stale(accounts, stale, accounts.now()).await?;
    }
    Ok(())
}
