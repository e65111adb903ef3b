//! What a customer hands in for staff to check: a SIM's registration, proof of the tie.

use charging::{AccountEvent, LineNumber, Receipt, calendar};
use chrono::{Datelike, NaiveDate};

use super::fees::Refunds;
use crate::db::sql;
use crate::lines::{Done, IdempotencyKey, Operation, UnitOfWork};
use crate::store::{Accounts, CaseKind, CaseStatus, TieKind};
use crate::{Error, Result};

/// A photo or a scan.
#[derive(Clone, PartialEq, Eq)]
pub struct Document {
    media_type: &'static str,
    bytes: Vec<u8>,
}

impl std::fmt::Debug for Document {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Document({}, {} bytes)", self.media_type, self.bytes.len())
    }
}

impl Document {
    pub const MOST_BYTES: usize = 8 << 20;
    const KINDS: [(&[u8], &str); 3] = [
        (b"%PDF-", "application/pdf"),
        (b"\xff\xd8\xff", "image/jpeg"),
        (b"\x89PNG\r\n\x1a\n", "image/png"),
    ];

    /// Its kind is taken from its content, never from its name.
    pub fn new(bytes: Vec<u8>) -> Result<Self> {
        let kind = Self::KINDS
            .iter()
            .find(|(start, _)| bytes.starts_with(start) && bytes.len() <= Self::MOST_BYTES);
        kind.map(|&(_, media_type)| Self { media_type, bytes })
            .ok_or(Error::Invalid { field: "document" })
    }

    pub fn media_type(&self) -> &'static str {
        self.media_type
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

fn context(line: LineNumber) -> String {
    format!("document {line}")
}

pub async fn hand_in_registration(
    accounts: &Accounts,
    line: LineNumber,
    identity: &IdempotencyKey,
    (name, born): (&str, NaiveDate),
    document: &Document,
) -> Result<Done> {
    if born.year() < 1900 || born >= calendar::date_of(accounts.now()) {
        return Err(Error::Invalid { field: "born" });
    }
    let matter = CaseKind::Registration { name: Error::check_text("name", name, 120)?, born };
    hand_in(accounts, line, identity, matter, Some(document)).await
}

pub async fn hand_in_tie_proof(
    accounts: &Accounts,
    line: LineNumber,
    identity: &IdempotencyKey,
    kind: TieKind,
    document: &Document,
) -> Result<Done> {
    hand_in(accounts, line, identity, CaseKind::TieProof { kind }, Some(document)).await
}

/// Opens a case that costs nothing. A line has one of a kind open at a time.
pub(crate) async fn hand_in(
    accounts: &Accounts,
    number: LineNumber,
    identity: &IdempotencyKey,
    matter: CaseKind,
    document: Option<&Document>,
) -> Result<Done> {
    let keys = accounts.keys().await?;
    let seal = |own: &Document| {
        Ok::<_, Error>((
            own.media_type,
            keys.seal(&context(number), &own.bytes, accounts.entropy())?,
        ))
    };
    let sealed = document.map(seal).transpose()?;
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    let operation = Operation::new(number, identity, &matter)?;
    if let Some(done) = work.done_before(&operation).await? {
        return Ok(done);
    }
    let doubles = |earlier: &crate::Case| match (&earlier.matter, &matter) {
        (CaseKind::Dispute { row: other, .. }, CaseKind::Dispute { row, .. }) => other == row,
        (other, _) => {
            earlier.status == CaseStatus::Open
                && std::mem::discriminant(other) == std::mem::discriminant(&matter)
        }
    };
    if work.cases(number).await?.iter().any(doubles) {
        return Err(Error::AlreadyOpen);
    }
    if let Some(row) = matter.row()
        && Refunds::read(&mut work, number).await?.is_refunded(row)
    {
        return Err(Error::AlreadyClosed);
    }
    work.transition(&mut line, |_| ())?;
    let case = work.open_case(&mut line, &matter, &Receipt::default());
    if let Some((media_type, sealed)) = sealed {
        let insert =
            "INSERT INTO documents (line, case_seq, media_type, sealed) VALUES ($1, $2, $3, $4)";
        sql!(insert, number, case, media_type, sealed).execute(&mut *work.tx).await?;
    }
    work.notify_of_case(&mut line, case, AccountEvent::HandedIn);
    work.finish(line, &operation, Receipt::default()).await
}

pub async fn document(accounts: &Accounts, line: LineNumber, case: i64) -> Result<Document> {
    let query = sql!("SELECT sealed FROM documents WHERE line = $1 AND case_seq = $2", line, case);
    let sealed: String =
        query.optional(&accounts.db().readers).await?.ok_or(Error::NotFound("document"))?;
    Document::new(accounts.keys().await?.unseal_bytes(&context(line), &sealed)?)
}
