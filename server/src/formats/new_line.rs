//! A line as an import file or the API describes it.

use accounts::{NewLine, Profile};
use charging::Party;
use gateways::files::lines::LineRow;

pub fn new_line(row: LineRow) -> NewLine {
    let LineRow { number, opening, name, email, language, vat_id, puk, password, .. } = row;
    let address = row.company_address.unwrap_or_default();
    NewLine {
        profile: Profile { name, email, language, ..Profile::default() },
        company: row.company.map(|name| Party { name, address, vat_id }),
        puk,
        password,
        ..NewLine::new(number, opening)
    }
}
