//! Finding lines, and the size of the queues.

use charging::{LineNumber, Service};
use chrono::TimeDelta;

use crate::db::{Fallible, Json, sql};
use crate::store::{Accounts, Case, Limit, Profile};
use crate::{Error, Result, auth, store};

const LINES_AT_ONCE: u32 = 500;
const HOTLINE: Limit = Limit { name: "hotline", most: 10, window: TimeDelta::hours(1) };

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct QueueSizes {
    pub cases: u64,
    pub held_records: u64,
    pub failed_messages: u64,
    pub pending_messages: u64,
    pub due_lines: u64,
}

/// Lines by a part of their number, holder's name, mail address or company.
pub async fn find_lines(
    accounts: &Accounts,
    text: &str,
    most: u32,
) -> Result<Vec<(LineNumber, Profile)>> {
    let text = Error::check_text("search", text, 100)?.to_lowercase();
    if let Ok(number) = text.parse::<LineNumber>() {
        let exact = sql!("SELECT profile FROM holders WHERE line = $1", number);
        if let Some(Json(profile)) = exact.optional(&accounts.db().readers).await? {
            return Ok(vec![(number, profile)]);
        }
    }
    let digits: String = text.chars().filter(|c| !" +/-".contains(*c)).collect();
    let digits = digits.trim_start_matches('0');
    // The databases fold only ASCII alike, so the query is a sieve and the decision is made here.
    let sieve: String =
        text.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '%' }).collect();
    let in_number = digits.parse::<u64>().ok().map(|_| format!("%{digits}%"));
    let (mut found, mut after) = (Vec::new(), 0_i64);
    while found.len() < most as usize {
        let query = sql!(
            "SELECT line, profile, c.name FROM lines JOIN holders USING (line) LEFT JOIN companies c ON c.id = company \
             WHERE line > $3 AND (LOWER(profile) LIKE $1 OR LOWER(c.name) LIKE $1 OR CAST(line AS TEXT) LIKE $2) \
             ORDER BY line LIMIT $4",
            format!("%{sieve}%"),
            in_number.as_deref(),
            after,
            LINES_AT_ONCE,
        );
        type Holder = (Json<Profile>, Option<String>);
        let page: Vec<(LineNumber, Fallible<Holder>)> = query.all(&accounts.db().readers).await?;
        let Some((last, ..)) = page.last() else { break };
        after = last.key();
        for (line, holder) in page {
            let Some((Json(profile), company)) = holder.or_log() else { continue };
            let fits = [&profile.name, &profile.email, &company]
                .into_iter()
                .flatten()
                .any(|field| field.to_lowercase().contains(&text));
            if fits || (!digits.is_empty() && line.to_string().contains(digits)) {
                found.push((line, profile));
            }
        }
    }
    found.truncate(most as usize);
    Ok(found)
}

/// The oldest first.
pub async fn open_cases(accounts: &Accounts, most: u32) -> Result<Vec<Case>> {
    let query = format!(
        "SELECT {} FROM cases WHERE status = 'open' ORDER BY opened, line, seq LIMIT $1",
        Case::COLUMNS
    );
    let cases = sql!(query, most).all(&accounts.db().readers).await?;
    Ok(cases.into_iter().filter_map(Fallible::or_log).collect())
}

/// The open orders to bar a lost phone, however long the queue is. The oldest first.
pub async fn unconfirmed_bars(accounts: &Accounts) -> Result<Vec<Case>> {
    // The pattern only sieves; the decision is made here.
    let query = format!(
        "SELECT {} FROM cases WHERE status = 'open' AND matter LIKE $1 ORDER BY opened, line, seq",
        Case::COLUMNS
    );
    let cases: Vec<Fallible<Case>> =
        sql!(query, format!("%{}%", Service::BarLine)).all(&accounts.db().readers).await?;
    let cases = cases.into_iter().filter_map(Fallible::or_log);
    Ok(cases.filter(|case| case.matter.bars_line()).collect())
}

pub async fn queue_sizes(accounts: &Accounts) -> Result<QueueSizes> {
    let query = sql!(
        "SELECT (SELECT COUNT(*) FROM cases WHERE status = 'open'), (SELECT COUNT(*) FROM usage WHERE hold IS NOT NULL), \
         (SELECT COUNT(*) FROM outbox WHERE status = 'failed'), (SELECT COUNT(*) FROM outbox WHERE due IS NOT NULL), \
         (SELECT COUNT(*) FROM lines WHERE due <= $1)",
        accounts.now(),
    );
    let (cases, held_records, failed_messages, pending_messages, due_lines) =
        query.one(&accounts.db().readers).await?;
    Ok(QueueSizes { cases, held_records, failed_messages, pending_messages, due_lines })
}

/// Whether a caller knows the line's hotline password. `None` if it has none.
pub async fn check_hotline_password(
    accounts: &Accounts,
    line: LineNumber,
    password: &str,
) -> Result<Option<bool>> {
    let query = sql!("SELECT hotline_hash FROM holders WHERE line = $1", line);
    let hash = query.optional::<Option<String>>(&accounts.db().readers).await?.flatten();
    if hash.is_none() {
        return Ok(None);
    }
    let counted = auth::attempt(accounts, &[(HOTLINE, &line.to_string())]).await?;
    let matches = store::password_matches(accounts, &password.trim().to_lowercase(), hash).await?;
    if matches {
        auth::forgive(accounts, counted).await?;
    }
    Ok(Some(matches))
}
