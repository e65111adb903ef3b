//! Many rows in few statements, which is ten to twenty times faster than one each.

use std::fmt::Write;

use super::{Dialect, Row, Sql, Transaction, Value};
use crate::Result;

/// Statements come in these few sizes, so that each is prepared once.
const SIZES: [usize; 4] = [256, 32, 4, 1];

/// One row of a [`Bulk`].
macro_rules! row {
    ($($value:expr),* $(,)?) => { [$($crate::db::Param::value($value)),*] };
}
pub(crate) use row;

/// Rows for a statement that has a list of tuples between `head` and `tail`.
#[derive(Debug)]
pub(crate) struct Bulk<const COLUMNS: usize> {
    head: &'static str,
    tail: &'static str,
    rows: Vec<[Value; COLUMNS]>,
}

impl<const COLUMNS: usize> Bulk<COLUMNS> {
    pub const fn new(head: &'static str, tail: &'static str) -> Self {
        Self { head, tail, rows: Vec::new() }
    }

    pub const fn insert(head: &'static str) -> Self {
        Self::new(head, "")
    }

    pub fn with(mut self, rows: impl IntoIterator<Item = [Value; COLUMNS]>) -> Self {
        self.rows.extend(rows);
        self
    }

    pub fn push(&mut self, row: [Value; COLUMNS]) {
        self.rows.push(row);
    }

    pub async fn execute(self, dialect: Dialect, tx: &mut Transaction) -> Result<()> {
        for statement in self.statements(dialect, "") {
            statement.execute(&mut **tx).await?;
        }
        Ok(())
    }

    /// `suffix` ends each statement, as a locking clause does.
    pub async fn all<R: Row>(
        self,
        dialect: Dialect,
        suffix: &str,
        tx: &mut Transaction,
    ) -> Result<Vec<R>> {
        let mut found = Vec::new();
        for statement in self.statements(dialect, suffix) {
            found.extend(statement.all(&mut **tx).await?);
        }
        Ok(found)
    }

    fn statements(self, dialect: Dialect, suffix: &str) -> impl Iterator<Item = Sql> {
        let Self { head, tail, rows } = self;
        let mut rows = rows.into_iter();
        std::iter::from_fn(move || {
            let size = SIZES.into_iter().find(|&size| size <= rows.len())?;
            let text = format!("{head} {} {tail}{suffix}", placeholders(dialect, size, COLUMNS));
            Some(Sql::new(text, rows.by_ref().take(size).flatten().collect()))
        })
    }
}

fn placeholders(dialect: Dialect, rows: usize, columns: usize) -> String {
    let mut text = String::with_capacity(rows * columns * 6);
    for n in 0..rows * columns {
        text.push_str(match n {
            0 => "(",
            _ if n % columns == 0 => "),(",
            _ => ",",
        });
        match dialect {
            // SQLite looks a named parameter up by walking all the others.
            Dialect::Sqlite => text.push('?'),
            Dialect::Postgres => drop(write!(text, "${}", n + 1)),
        }
    }
    text + ")"
}
