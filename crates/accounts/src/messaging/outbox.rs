//! Messages are written in the transaction that causes them, and delivered afterwards.

use std::collections::HashMap;

use charging::{LineNumber, Notice, Timestamp};
use chrono::TimeDelta;
use strum::{Display, EnumString, IntoStaticStr};
use words::Language;

use super::codes::Purpose;
use super::network_orders::{bar_pause, give_up_overdue_orders, is_open_bar, urgent_bars};
use crate::db::Transaction;
use crate::db::{Bulk, Fallible, Json, Text, Value, row, sql};
use crate::store::{Accounts, Limit, Profile, Stale};
use crate::{Error, Result, store};

/// A claimed message is another instance's after this long. Every delivery times out sooner.
const LEASE: TimeDelta = TimeDelta::minutes(2);
pub(super) const FIRST_PAUSE: TimeDelta = TimeDelta::seconds(5);
const MOST_ATTEMPTS: u32 = 12;
/// After this a notice would only confuse, and stays in the portal; an order is given up.
const LIFETIME: TimeDelta = TimeDelta::days(3);
const KEEP_FINISHED: TimeDelta = TimeDelta::days(30);
/// So that nobody runs up the operator's SMS bill by switching something on and off.
const FREE_SMS: Limit = Limit { name: "free-sms", most: 30, window: TimeDelta::days(1) };
pub(crate) const INSERT: &str = "INSERT INTO outbox \
    (line, channel, message, priority, case_seq, created, due, expires, attempts, status) VALUES";

const COLUMNS: &str = "id, line, channel, created, attempts, status, error, message";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Channel {
    Sms,
    Mail,
    /// Orders for the network: bars, forwarding, voicemail, SIMs.
    Network,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum OutgoingStatus {
    Pending,
    Sent,
    /// Given up, for staff to look at.
    Failed,
    /// Of no use any more: an old notice or code, or an order whose case is closed.
    Expired,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outgoing {
    pub id: i64,
    pub line: LineNumber,
    pub channel: Channel,
    pub message: Message,
    pub created: Timestamp,
    pub attempts: u32,
    pub status: OutgoingStatus,
    pub error: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// For mail.
    pub address: Option<String>,
    pub language: Language,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    Notice(Notice),
    /// The code is in clear. It goes to its recipient alone: not to staff, and not to a log.
    Code {
        purpose: Purpose,
        code: String,
    },
    /// The order of the line's case with this number.
    Network {
        case: i64,
    },
    /// It is never claimed, and only ever listed as failed.
    Unreadable,
}

/// Why a delivery did not happen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    Passing(String),
    Final(String),
}

/// A [`Message`] as the database holds it.
#[derive(Debug)]
pub(crate) struct Stored {
    pub address: Option<String>,
    pub language: Option<Language>,
    pub content: StoredContent,
}

#[derive(Debug)]
pub(crate) enum StoredContent {
    Notice(Notice),
    CaseNotice { notice: Notice, case: i64 },
    Code { purpose: Purpose, sealed: String },
    Network { case: i64 },
}

impl Stored {
    pub fn network_order(case: i64) -> Self {
        Self { address: None, language: None, content: StoredContent::Network { case } }
    }

    pub fn row(&self, line: LineNumber, at: Timestamp, now: Timestamp) -> [Value; 10] {
        let channel = if self.address.is_some() { Channel::Mail } else { Channel::Sms };
        let (channel, priority, case, lifetime) = match self.content {
            StoredContent::Code { .. } => (channel, 0_i64, None, super::codes::LIFETIME),
            StoredContent::Notice(_) | StoredContent::CaseNotice { .. } => {
                (channel, 1, None, LIFETIME)
            }
            StoredContent::Network { case } => (Channel::Network, 1, Some(case), LIFETIME),
        };
        row![
            line,
            Text(channel),
            Json(self),
            priority,
            case,
            at,
            now,
            at + lifetime,
            0_i64,
            Text(OutgoingStatus::Pending)
        ]
    }
}

/// A notice that has yet to find its channels.
#[derive(Debug)]
pub(crate) struct ToSend {
    pub line: LineNumber,
    /// Counts the line's notices.
    pub number: i64,
    pub at: Timestamp,
    pub notice: Notice,
    pub case: Option<i64>,
    /// The SIM is in its owner's hands, and in service or being told that it is not.
    pub by_sms: bool,
    pub in_company: bool,
}

pub(crate) async fn send(
    accounts: &Accounts,
    tx: &mut Transaction,
    line: LineNumber,
    message: Stored,
) -> Result<()> {
    let now = accounts.now();
    Bulk::insert(INSERT)
        .with([message.row(line, now, now)])
        .execute(accounts.db().dialect, tx)
        .await
}

/// The order of a case that is being closed is sent no more, and leaves the list of failures.
pub(crate) async fn withdraw_order(
    tx: &mut Transaction,
    line: LineNumber,
    case: i64,
) -> Result<()> {
    let update = "UPDATE outbox SET due = NULL, status = 'expired' \
                  WHERE line = $1 AND case_seq = $2 AND status <> 'sent'";
    sql!(update, line, case).execute(&mut **tx).await.map(drop)
}

pub(crate) async fn send_notices(
    accounts: &Accounts,
    tx: &mut Transaction,
    notices: Vec<ToSend>,
) -> Result<()> {
    let query = Bulk::new("SELECT line, profile FROM holders WHERE line IN (", ")");
    let profiles = query
        .with(notices.iter().map(|notice| row![notice.line]))
        .all(accounts.db().dialect, "", tx)
        .await?;
    let profiles: HashMap<LineNumber, Json<Profile>> = profiles.into_iter().collect();
    let mut rows = Bulk::insert(INSERT);
    for ToSend { line, at, notice, case, by_sms, in_company, .. } in notices {
        let Some(Json(profile)) = profiles.get(&line) else { continue };
        let Profile { email, language, channels, manages_company, .. } = profile;
        if matches!(notice, Notice::InvoiceIssued { .. }) && in_company && !manages_company {
            continue;
        }
        let compulsory = notice.is_compulsory();
        let sms = by_sms
            && (channels.sms || compulsory)
            && affords_sms(accounts, tx, line, &notice).await?;
        let mail = email.clone().filter(|_| channels.mail || compulsory || !by_sms).map(Some);
        for address in sms.then_some(None).into_iter().chain(mail) {
            let content = match (notice.clone(), case) {
                (notice, Some(case)) => StoredContent::CaseNotice { notice, case },
                (notice, None) => StoredContent::Notice(notice),
            };
            let message = Stored { address, language: *language, content };
            rows.push(message.row(line, at, accounts.now()));
        }
    }
    rows.execute(accounts.db().dialect, tx).await
}

async fn affords_sms(
    accounts: &Accounts,
    tx: &mut Transaction,
    line: LineNumber,
    notice: &Notice,
) -> Result<bool> {
    if !notice.confirms_free_action() {
        return Ok(true);
    }
    match FREE_SMS.count_for(line, accounts.now(), tx).await {
        Err(Error::TooManyAttempts { .. }) => Ok(false),
        counted => counted.map(|()| true),
    }
}

type StoredOutgoing = (
    i64,
    LineNumber,
    Text<Channel>,
    Timestamp,
    u32,
    Text<OutgoingStatus>,
    Option<String>,
    Fallible<Json<Stored>>,
);

impl Outgoing {
    /// `unseal` gives what stands for a code.
    fn of(row: StoredOutgoing, unseal: impl Fn(&str) -> Result<String>) -> Self {
        let (id, line, Text(channel), created, attempts, Text(status), error, Fallible(stored)) =
            row;
        let message = stored.and_then(|Json(Stored { address, language, content })| {
            let content = match content {
                StoredContent::Notice(notice) | StoredContent::CaseNotice { notice, .. } => {
                    Content::Notice(notice)
                }
                StoredContent::Network { case } => Content::Network { case },
                StoredContent::Code { purpose, sealed } => {
                    Content::Code { purpose, code: unseal(&sealed)? }
                }
            };
            Ok(Message { address, language: language.unwrap_or_default(), content })
        });
        let message = message.unwrap_or(Message {
            address: None,
            language: Language::default(),
            content: Content::Unreadable,
        });
        Self { id, line, channel, message, created, attempts, status, error }
    }
}

async fn unsealed(accounts: &Accounts, rows: Vec<StoredOutgoing>) -> Result<Vec<Outgoing>> {
    let keys = accounts.keys().await?;
    let unseal = |sealed: &str| keys.unseal("code", sealed);
    Ok(rows.into_iter().map(|row| Outgoing::of(row, unseal)).collect())
}

/// Takes up to `most` due messages for delivery: codes and lost phones' bars, and then the oldest.
/// No other instance gets them, unless this one dies before it [reports](report_delivery).
pub async fn claim_outgoing(
    accounts: &Accounts,
    channel: Channel,
    most: u32,
) -> Result<Vec<Outgoing>> {
    let now = accounts.now();
    let mut urgent = Vec::new();
    if channel == Channel::Network {
        give_up_overdue_orders(accounts).await?;
        urgent = urgent_bars(accounts, most).await?;
    }
    let due = format!(
        "SELECT id FROM outbox o WHERE channel = $1 AND due <= $2 AND expires > $2 AND {}",
        super::network_orders::IS_NEXT_IN_ORDER
    );
    // Looked for first, so that an idle worker takes no write lock.
    let first = sql!(format!("{due} LIMIT 1"), Text(channel), now);
    if urgent.is_empty() && first.optional::<i64>(&accounts.db().readers).await?.is_none() {
        return Ok(Vec::new());
    }
    let claim = |which: &str, value: i64| {
        let claim = format!(
            "UPDATE outbox SET due = $3, attempts = attempts + 1 \
             WHERE channel = $1 AND due <= $2 AND id IN ({which}) RETURNING {COLUMNS}"
        );
        sql!(claim, Text(channel), now, now + LEASE, value)
    };
    let (mut tx, mut rows, mut room) = (accounts.db().write().await?, Vec::new(), i64::from(most));
    for id in urgent {
        rows.extend(claim("$4", id).all(&mut *tx).await?);
        room -= 1;
    }
    rows.extend(claim(&format!("{due} ORDER BY priority, id LIMIT $4"), room).all(&mut *tx).await?);
    tx.commit().await?;
    let (unreadable, mut claimed): (Vec<_>, Vec<_>) = (unsealed(accounts, rows).await?.into_iter())
        .partition(|outgoing| outgoing.message.content == Content::Unreadable);
    for outgoing in &unreadable {
        tracing::error!(id = outgoing.id, "a message cannot be read, and is given up");
        report_delivery(accounts, outgoing, Err(Failure::Final("it cannot be read".into())))
            .await?;
    }
    claimed.sort_by_key(|outgoing| outgoing.id);
    Ok(claimed)
}

/// A passing failure is tried again, each time after twice the pause. A lost phone's bar is not
/// given up for such failures, however many.
pub async fn report_delivery(
    accounts: &Accounts,
    outgoing: &Outgoing,
    outcome: Result<(), Failure>,
) -> Result<()> {
    if let Err(Failure::Passing(error)) = &outcome
        && is_open_bar(accounts, outgoing).await?
    {
        let due = accounts.now() + bar_pause(outgoing.attempts);
        let update = "UPDATE outbox SET due = $2, expires = $3, error = $4 WHERE id = $1 AND status = 'pending'";
        let update = sql!(update, outgoing.id, due, due + LIFETIME, error.as_str());
        return accounts.db().change(update).await.map(drop);
    }
    let (status, due, error) = match outcome {
        Ok(()) => (OutgoingStatus::Sent, None, None),
        Err(Failure::Passing(error)) if outgoing.attempts < MOST_ATTEMPTS => {
            let pause = FIRST_PAUSE * (1 << outgoing.attempts.saturating_sub(1));
            (OutgoingStatus::Pending, Some(accounts.now() + pause), Some(error))
        }
        Err(Failure::Passing(error) | Failure::Final(error)) => {
            (OutgoingStatus::Failed, None, Some(error))
        }
    };
    let update =
        "UPDATE outbox SET status = $2, due = $3, error = $4 WHERE id = $1 AND status = 'pending'";
    accounts.db().change(sql!(update, outgoing.id, Text(status), due, error)).await.map(drop)
}

/// What was given up, the newest first, with any code struck out.
pub async fn failed_outgoing(accounts: &Accounts, most: u32) -> Result<Vec<Outgoing>> {
    let query =
        format!("SELECT {COLUMNS} FROM outbox WHERE status = 'failed' ORDER BY id DESC LIMIT $1");
    let rows = sql!(query, most).all(&accounts.db().readers).await?;
    Ok(rows
        .into_iter()
        .map(|row| Outgoing::of(row, |_| Ok("*".repeat(super::codes::DIGITS))))
        .collect())
}

/// Tries a failed message again from the start, or with `again` false takes it off the list.
pub async fn reconsider_outgoing(accounts: &Accounts, id: i64, again: bool) -> Result<()> {
    let (status, due) = if again {
        (OutgoingStatus::Pending, Some(accounts.now()))
    } else {
        (OutgoingStatus::Expired, None)
    };
    let update = "UPDATE outbox SET status = $2, due = $3, expires = $4, attempts = 0 WHERE id = $1 AND status = 'failed'";
    let changed = accounts
        .db()
        .change(sql!(update, id, Text(status), due, accounts.now() + LIFETIME))
        .await?;
    if changed == 0 { Err(Error::NotFound("failed message")) } else { Ok(()) }
}

/// What a demo would have sent, codes and all, the newest first. Empty on a real database.
pub async fn demo_inbox(
    accounts: &Accounts,
    line: Option<LineNumber>,
    most: u32,
) -> Result<Vec<Outgoing>> {
    if !store::is_demo(accounts).await? {
        return Ok(Vec::new());
    }
    let query = format!(
        "SELECT {COLUMNS} FROM outbox WHERE line = COALESCE($1, line) AND channel <> 'network' ORDER BY id DESC LIMIT $2"
    );
    unsealed(accounts, sql!(query, line, most).all(&accounts.db().readers).await?).await
}

pub(crate) async fn sweep_outbox(accounts: &Accounts) -> Result<()> {
    let stale = |when| Stale { table: "outbox", key: "id", when };
    // An order that was never tried is left for the network's worker, where there is one.
    let expired = "due IS NOT NULL AND expires <= $1 AND (case_seq IS NULL OR error IS NOT NULL)";
    let give_up = "UPDATE outbox SET due = NULL, status = CASE WHEN error IS NULL THEN 'expired' ELSE 'failed' END";
    store::change_stale(accounts, give_up, stale(expired), accounts.now()).await?;
    let finished = "due IS NULL AND created < $1 AND NOT EXISTS \
                    (SELECT 1 FROM cases c WHERE c.line = outbox.line AND c.seq = case_seq AND c.status = 'open')";
    store::delete_stale(accounts, stale(finished), accounts.now() - KEEP_FINISHED).await
}
