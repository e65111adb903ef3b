//! Lets time pass for lines that nobody is looking at.

use charging::LineNumber;

use crate::db::sql;
use crate::{Accounts, Result};

impl Accounts {
    /// Brings up to `most` lines up to now that have something due, and returns how many there
    /// were. Several instances may run it at once: what one has done is not due for the other.
    pub async fn run_due(&self, most: u32) -> Result<usize> {
        let due = sql!(
            "SELECT line FROM lines WHERE due <= $1 ORDER BY due, line LIMIT $2",
            self.now(),
            most
        );
        let due: Vec<LineNumber> = due.all(&self.db().readers).await?;
        if due.is_empty() {
            return Ok(0);
        }
        let mut work = self.work().await?;
        for mut line in work.lock_all(due.iter().copied()).await? {
            work.turn(&mut line, |_| ())?;
            work.save(line)?;
        }
        work.commit().await?;
        Ok(due.len())
    }

    /// Removes sign-ins, codes, messages and attempt counts that have run out.
    pub async fn sweep(&self) -> Result<()> {
        self.sweep_outbox().await?;
        self.sweep_authorisations().await?;
        self.sweep_connections().await?;
        self.db().change(sql!("DELETE FROM codes WHERE expires <= $1", self.now())).await?;
        self.db().change(sql!("DELETE FROM sign_ins WHERE expires <= $1", self.now())).await?;
        self.db().change(sql!("DELETE FROM attempts WHERE until <= $1", self.now())).await.map(drop)
    }
}
