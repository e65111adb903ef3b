//! A statement with its values, and rows read into the domain's types.

use std::borrow::{BorrowMut, Cow};

use futures_util::TryStreamExt;
use sqlx::any::{AnyArguments, AnyRow};
use sqlx::{Any, Arguments, AssertSqlSafe};

use super::transaction::OpenTransaction;
use super::{Column, Pool, Transaction, Value};
use crate::{Error, Result};

/// `sql!("SELECT … WHERE line = $1", line)`. The text is ours; whatever comes from outside is a value.
macro_rules! sql {
    ($text:expr $(, $value:expr)* $(,)?) => {
        $crate::db::Sql::new($text, vec![$($crate::db::Param::value($value)),*])
    };
}
pub(crate) use sql;

/// Where a query reads: a pool, or a transaction as `&mut *tx`.
pub(crate) enum Source<'a> {
    Pool(&'a Pool),
    Transaction(&'a mut OpenTransaction),
}

impl<'a> From<&'a Pool> for Source<'a> {
    fn from(pool: &'a Pool) -> Self {
        Self::Pool(pool)
    }
}

impl<'a> From<&'a mut OpenTransaction> for Source<'a> {
    fn from(tx: &'a mut OpenTransaction) -> Self {
        Self::Transaction(tx)
    }
}

#[derive(Clone, Debug)]
#[must_use]
pub(crate) struct Sql {
    text: Cow<'static, str>,
    values: Vec<Value>,
}

impl Sql {
    pub fn new(text: impl Into<Cow<'static, str>>, values: Vec<Value>) -> Self {
        Self { text: text.into(), values }
    }

    pub(super) fn query(self) -> Result<sqlx::query::Query<'static, Any, AnyArguments>> {
        let mut arguments = AnyArguments::default();
        arguments.reserve(self.values.len(), 0);
        for value in self.values {
            match value {
                Value::Integer(integer) => arguments.add(integer),
                Value::Text(text) => arguments.add(text),
                Value::Unfit(why) => Err(why.into()),
            }
            .map_err(sqlx::Error::Encode)?;
        }
        Ok(match self.text {
            Cow::Borrowed(text) => sqlx::query_with(text, arguments),
            Cow::Owned(text) => sqlx::query_with(AssertSqlSafe(text), arguments),
        })
    }

    /// Returns how many rows it changed.
    pub async fn execute(self, mut tx: impl BorrowMut<OpenTransaction>) -> Result<u64> {
        let tx = tx.borrow_mut();
        let outcome = self.query()?.execute(tx.connection()?).await;
        Ok(tx.wrote(outcome)?.rows_affected())
    }

    pub async fn all<R: Row>(self, db: impl Into<Source<'_>>) -> Result<Vec<R>> {
        let rows = match db.into() {
            Source::Pool(pool) => pool.read(&self).await?,
            Source::Transaction(tx) => {
                let outcome = self.query()?.fetch_all(tx.connection()?).await;
                tx.wrote(outcome)?
            }
        };
        rows.iter().map(R::read).collect()
    }

    /// For more rows than fit in memory.
    pub async fn each<R: Row>(self, tx: &mut Transaction, mut take: impl FnMut(R)) -> Result<()> {
        let mut rows = self.query()?.fetch(tx.connection()?);
        while let Some(row) = rows.try_next().await? {
            take(R::read(&row)?);
        }
        Ok(())
    }

    pub async fn optional<R: Row>(self, db: impl Into<Source<'_>>) -> Result<Option<R>> {
        Ok(self.all(db).await?.into_iter().next())
    }

    pub async fn one<R: Row>(self, db: impl Into<Source<'_>>) -> Result<R> {
        self.optional(db).await?.ok_or(Error::Database(sqlx::Error::RowNotFound))
    }
}

/// A column, a tuple of rows side by side, or a struct that reads itself from such a tuple.
pub(crate) trait Row: Sized {
    /// Reads from column `next` on, and moves `next` past what it has read.
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self>;

    fn read(row: &AnyRow) -> Result<Self> {
        Self::read_at(row, &mut 0)
    }
}

impl<T: Column> Row for T {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        *next += 1;
        T::required(row, *next - 1)
    }
}

macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<$first: Row, $($rest: Row),+> Row for ($first, $($rest),+) {
            fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
                Ok(($first::read_at(row, next)?, $($rest::read_at(row, next)?),+))
            }
        }
        tuples!($($rest)+);
    };
}
tuples!(A B C D E F G H I J);
