//! Whether the lines that open pages show have changed, and whether their sign-ins still hold.

use std::collections::HashMap;

use charging::LineNumber;

use crate::Result;
use crate::db::{Param, Sql, digest};
use crate::store::Accounts;

/// So many are asked about in one query.
pub const REVISIONS_AT_ONCE: usize = 512;

/// For each sign-in's id and the line that it looks at: that line's revision, or `None` if the
/// sign-in has ended. It does not check that the sign-in may see the line.
pub async fn revisions(
    accounts: &Accounts,
    watched: &[(&str, LineNumber)],
) -> Result<Vec<Option<i64>>> {
    let mut revisions = Vec::with_capacity(watched.len());
    // Outside a transaction, a pooler may prepare a statement on one connection and run it on another.
    let mut tx = accounts.db().snapshot().await?;
    for chunk in watched.chunks(REVISIONS_AT_ONCE) {
        let keys: Vec<_> = chunk.iter().map(|&(id, line)| (digest(id), line)).collect();
        let rows: Vec<((String, LineNumber), i64)> = query(accounts, &keys).all(&mut *tx).await?;
        let found: HashMap<_, _> = rows.into_iter().collect();
        revisions.extend(keys.iter().map(|key| found.get(key).copied()));
    }
    tx.commit().await?;
    Ok(revisions)
}

/// The keys are repeated up to a power of two, so that only a few statements are ever prepared.
fn query(accounts: &Accounts, keys: &[(String, LineNumber)]) -> Sql {
    let (mut places, mut values) = (Vec::new(), vec![accounts.now().value()]);
    for (id_hash, line) in keys.iter().cycle().take(keys.len().next_power_of_two()) {
        values.extend([id_hash.as_str().value(), line.value()]);
        places.push(format!("(${}, ${})", values.len() - 1, values.len()));
    }
    let text = format!(
        "SELECT id_hash, lines.line, revision FROM (VALUES {}) AS watched \
         JOIN sign_ins ON id_hash = watched.column1 JOIN lines ON lines.line = watched.column2 \
         WHERE expires > $1",
        places.join(", ")
    );
    Sql::new(text, values)
}
