//! The log of every look and change. Reading it is a look too.

use accounts::staff;
use app::pages::staff::log;
use app::paths;
use axum::extract::Path;
use charging::LineNumber;
use serde::Deserialize;

use crate::web::staff::{Desk, Staff};
use crate::web::{Result, Routes};

const ENTRIES_PER_PAGE: usize = 50;

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::staff::LOG, whole).get(paths::staff::LINE_LOG, of_line)
}

async fn whole(staff: Staff) -> Result {
    show(&staff.log("look-log").await?, None).await
}

async fn of_line(staff: Staff, Path(number): Path<LineNumber>) -> Result {
    show(&staff.log_on(number, "look-log").await?.0, Some(number)).await
}

#[derive(Deserialize)]
struct LogQuery {
    before: Option<i64>,
}

async fn show(desk: &Desk, line: Option<LineNumber>) -> Result {
    let LogQuery { before } = desk.read()?;
    let one_more = u32::try_from(ENTRIES_PER_PAGE + 1)?;
    let mut entries = staff::staff_log(&desk.accounts, line, before, one_more).await?;
    let has_older = entries.len() > ENTRIES_PER_PAGE;
    entries.truncate(ENTRIES_PER_PAGE);
    Ok(desk.page(|| log::page(line, &entries, (before.is_some(), has_older))))
}
