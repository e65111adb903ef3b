//! The log of every look and change.
//!
//! An entry is stored in no language: a word for what was done, which starts with `look-` for a
//! look; then numbers, services and amounts such as `€5.0000`; then, on a new line, any reason.

use accounts::LogEntry;
use charging::LineNumber;

use super::address_of;
use crate::frame::language;
use crate::pages::prelude::*;

/// Of one line, or of everything. The newest stand first.
pub fn page(
    line: Option<LineNumber>,
    entries: &[LogEntry],
    (has_newer, has_older): (bool, bool),
) -> impl IntoView {
    let back = line.map(address_of);
    let address = line.map_or(paths::staff::LOG.link(), |line| paths::staff::LINE_LOG.with(line));
    let older = entries.last().filter(|_| has_older);
    let older = older.map(|last| address.clone().query("before", last.id).into());
    let pager = (has_newer || has_older)
        .then(|| view! { <Pager newer=has_newer.then(|| address.into()) older /> });
    let lead = match line {
        Some(line) => t!("staff-log-lead-line", number = line.national()),
        None => t!("staff-log-lead"),
    };
    view! {
        <Page title=t!("staff-log") lead nostrip:back=back>
            <Card><ul class="rows staff-log">{entries.iter().map(entry).collect_view()}</ul>{pager}</Card>
        </Page>
    }
}

fn entry(entry: &LogEntry) -> AnyView {
    let (action, reason) = entry.action.split_once('\n').unwrap_or((&entry.action, ""));
    let mut words = action.split(' ');
    let kind = words.next().unwrap_or_default();
    let summary = [t!(&format!("staff-did-{kind}"))].into_iter().chain(words.map(detail));
    let summary = Vec::from_iter(summary).join(" · ");
    let summary = match kind.starts_with("look-") {
        true => view! { <p>{summary}</p> }.into_any(),
        false => view! { <p><strong>{summary}</strong></p> }.into_any(),
    };
    let reason =
        (!reason.is_empty()).then(|| view! { <p class="as-typed small">{reason.to_owned()}</p> });
    let at = format!("{}, {}", text::date(entry.at), language().exact_time(entry.at));
    let line =
        entry.line.map(|line| view! { " · " <a href=address_of(line)>{line.national()}</a> });
    view! { <li>{summary}{reason}<p class="muted small">{format!("{at} · {}", entry.staff)}{line}</p></li> }
        .into_any()
}

fn detail(word: &str) -> String {
    let amount = word.strip_prefix('€').and_then(|amount| amount.parse().ok()).map(text::money);
    let service = || word.parse().ok().map(|service| language().service(service).into());
    amount.or_else(service).unwrap_or_else(|| word.to_owned())
}
