//! Giving one charge back.

use accounts::{LineView, Refundable, RowId};
use charging::LineNumber;
use charging::statement::Row as StatementRow;

use super::{ConfirmPage, Fields, address_of, case, fact, line_fact, reason, total};
use crate::frame::language;
use crate::pages::prelude::*;

fn address(line: LineNumber, row: &StatementRow) -> String {
    paths::staff::CHARGE.with(line, RowId::from(row)).into()
}

/// Under a charge on its line's page.
pub(super) fn offer(line: LineNumber, row: &StatementRow, refundable: Refundable) -> AnyView {
    let (href, words) = match refundable {
        Refundable::Yes => (address(line, row), t!("staff-refund-charge")),
        Refundable::Disputed(case) => (case::address(line, case), t!("staff-refund-disputed")),
        Refundable::Refunded => {
            return view! { <p><Badge tone=Tone::Good text=t!("staff-refund-refunded") /></p> }
                .into_any();
        }
    };
    view! { <Button href look=Look::Secondary>{words}</Button> }.into_any()
}

/// For every confirmation that gives money back, since a free amount is tied to no charge.
pub(super) fn earlier(refunds: &[StatementRow]) -> Option<AnyView> {
    let one = |row: &StatementRow| {
        format!("{} · {}", text::date(row.at), language().price_on(-row.charge, row.basis))
    };
    let all = Vec::from_iter(refunds.iter().map(one));
    (!all.is_empty()).then(|| fact(t!("staff-refund-earlier"), all.join("\n")))
}

pub fn confirm(
    line: &LineView,
    row: &StatementRow,
    refunds: &[StatementRow],
    fields: Fields,
) -> AnyView {
    let language = language();
    let what = language.row(&text::catalogue(), row).into_owned();
    let mut facts = vec![line_fact(line), fact(what, language.date_time(row.at))];
    facts.extend(earlier(refunds));
    facts.push(total(t!("staff-customer-gets"), language.price_on(row.charge, row.basis)));
    let (title, lead) = (t!("staff-refund-charge"), t!("staff-refund-lead"));
    let (action, back) = (address(line.number, row), address_of(line.number));
    ConfirmPage { title, lead, facts, action, fields, back }
        .page_with(Look::Primary, Some(reason()))
}
