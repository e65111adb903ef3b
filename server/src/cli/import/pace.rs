//! How many rows go into one transaction, and the pause after it.

use std::time::Duration;

/// SQLite has one writer and no queue: a waiting portal tries every 2 ms. Without a longer gap
/// between batches, a top-up could miss its turn again and again.
pub(super) const GAP: Duration = Duration::from_millis(5);

/// How long a batch may take. A longer one makes its commit cheaper, and a customer's wait longer.
const BATCH_TIME: Duration = Duration::from_millis(150);
const FEWEST_ROWS: usize = 250;
const MOST_ROWS: usize = 10_000;

/// The size of the next batch, which follows the speed of the last.
#[derive(Clone, Copy)]
pub(super) struct Pace {
    pub rows: usize,
}

impl Pace {
    pub const START: Self = Self { rows: 1_000 };

    /// Growth is gradual, since the next lines may be slower ones.
    pub fn after(self, rows: usize, took: Duration) -> Self {
        let fitting = rows as u128 * BATCH_TIME.as_micros() / took.as_micros().max(1);
        let rows = usize::try_from(fitting).unwrap_or(usize::MAX).min(self.rows * 3 / 2);
        Self { rows: rows.clamp(FEWEST_ROWS, MOST_ROWS) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_shrink_at_once_and_grow_by_half_within_their_bounds() {
        let next = |rows, took| Pace { rows }.after(rows, took).rows;
        assert_eq!(next(4_000, BATCH_TIME), 4_000);
        assert_eq!(next(4_000, 4 * BATCH_TIME), 1_000);
        assert_eq!(next(4_000, BATCH_TIME / 4), 6_000);
        assert_eq!(next(4_000, 100 * BATCH_TIME), FEWEST_ROWS);
        assert_eq!(next(9_000, Duration::ZERO), MOST_ROWS);
    }
}
