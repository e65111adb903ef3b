//! What waits at the demo's desk. It has customers of its own, so that the others can still try
//! every order themselves.

use accounts::{
    Accounts, Channel, Clock, Document, Failure, IdempotencyKey, NewLine, NewUsage, billing, lines,
    messaging, ordering, usage,
};
use accounts::{Order, Particulars, RowId};
use anyhow::{Context, Result};
use charging::{Command, Kind, LineNumber, Money, Opening, Record, Service, ServiceOrder};
use chrono::{NaiveDate, TimeDelta};

use super::PASSWORD;
use super::customers::number;

/// The outbox must be empty, so that the message that fails is one of these.
pub(super) async fn fill(accounts: &Accounts) -> Result<()> {
    let yesterday = accounts.with_clock(Clock::fixed(accounts.now() - TimeDelta::days(1)));
    payout(&yesterday).await?;
    for mail in messaging::claim_outgoing(&yesterday, Channel::Mail, 1).await? {
        let failure = Failure::Final("550 5.1.1 mailbox unavailable".into());
        messaging::report_delivery(&yesterday, &mail, Err(failure)).await?;
    }
    orders_and_calls(&yesterday).await?;
    registration(&yesterday).await
}

fn identity(accounts: &Accounts) -> IdempotencyKey {
    IdempotencyKey::new("demo", &accounts.entropy().token())
}

fn order(accounts: &Accounts, line: LineNumber, command: Command) -> Order {
    Order { line, identity: identity(accounts), command, agreed: None }
}

/// With a name, the line is registered and has credit.
async fn open(accounts: &Accounts, digits: u8, name: Option<&str>) -> Result<LineNumber> {
    let opening = Opening { registered: name.is_some(), ..Opening::new("prepaid-base") };
    let mut line = NewLine::new(number(digits), opening);
    line.profile.name = name.map(Into::into);
    line.profile.email = Some(format!("demo{digits}@example.org"));
    line.password = Some(PASSWORD.into());
    lines::open_lines(accounts, &[line]).await?;
    if name.is_some() {
        let top_up = Command::TopUp { amount: Money::from_cents(5000) };
        ordering::order(accounts, &order(accounts, number(digits), top_up)).await?;
    }
    Ok(number(digits))
}

async fn orders_and_calls(accounts: &Accounts) -> Result<()> {
    let line = open(accounts, 21, Some("Lena Anfrage")).await?;
    let fee = lines::line(accounts, line).await?.service_price(Service::CustomerPassword);
    ordering::order_hotline_password(
        accounts,
        line,
        identity(accounts),
        fee.unwrap_or_default(),
        PASSWORD,
    )
    .await?;
    // The second has no provider's price, and is held.
    let calls = [("+442079460123", 610), ("0900123456", 95)].map(|(peer, seconds)| NewUsage {
        id: format!("{line}-{peer}"),
        line,
        record: Record {
            peer: peer.parse().ok(),
            ..Record::new(accounts.now(), Kind::Call, seconds)
        },
    });
    usage::rate_usage(accounts, "demo", &calls).await?;

    let swap = Command::Order { order: ServiceOrder::Plain(Service::SimSwap) };
    let address = Some("Lena Anfrage\nBeispielweg 7\n8010 Graz".into());
    let particulars = Particulars { address, reference: None };
    ordering::order_service(accounts, &order(accounts, line, swap), &particulars).await?;
    let objection = "Das Gespräch ist nach einer Minute abgebrochen.";
    billing::dispute(
        accounts,
        &lines::line(accounts, line).await?,
        &identity(accounts),
        RowId::Usage(1),
        objection,
    )
    .await?;
    ordering::request_unlock(accounts, line, &identity(accounts), "001234567890128").await?;
    Ok(())
}

async fn registration(accounts: &Accounts) -> Result<()> {
    let line = open(accounts, 22, None).await?;
    let born = NaiveDate::from_ymd_opt(1994, 5, 17).context("no such date")?;
    let document = Document::new(pdf("Demo: Tobias Neukunde, 17.05.1994"))?;
    ordering::hand_in_registration(
        accounts,
        line,
        &identity(accounts),
        ("Tobias Neukunde", born),
        &document,
    )
    .await?;
    Ok(())
}

async fn payout(accounts: &Accounts) -> Result<()> {
    let line = open(accounts, 23, Some("Rosa Auszug")).await?;
    ordering::order(accounts, &order(accounts, line, Command::Deactivate)).await?;
    let fee = lines::line(accounts, line).await?.quote(&Command::Payout)?.receipt.charge;
    let account = ("AT611904300234573201", "Rosa Auszug");
    ordering::order_payout(accounts, line, identity(accounts), fee, account).await?;
    Ok(())
}

/// A card with one line of plain ASCII, in place of a scanned identity document.
fn pdf(text: &str) -> Vec<u8> {
    let content = format!("BT /F 12 Tf 20 74 Td ({text}) Tj ET");
    let objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 243 153]/Contents 4 0 R\
         /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
        &format!("<</Length {}>>stream\n{content}\nendstream", content.len()),
    ];
    let (mut file, mut table) = ("%PDF-1.4\n".to_owned(), "0000000000 65535 f \n".to_owned());
    for (number, object) in (1..).zip(objects) {
        table += &format!("{:010} 00000 n \n", file.len());
        file += &format!("{number} 0 obj\n{object}\nendobj\n");
    }
    let trailer = format!("trailer<</Size 5/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n", file.len());
    format!("{file}xref\n0 5\n{table}{trailer}").into_bytes()
}
