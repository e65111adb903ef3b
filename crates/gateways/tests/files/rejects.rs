//! Rows written out to be mended.

use gateways::files::Rejects;

use super::switches::asterisk;
use super::*;

/// Every row of the file, as if it had been rejected.
pub fn written(file: &[u8]) -> String {
    let reader = usage::read(file, &Options::default()).unwrap();
    let mut output = Vec::new();
    let mut rejects = Rejects::new(&mut output, reader.layout()).unwrap();
    for row in reader {
        rejects.write(&row.unwrap().raw, "no such line; \"sorry\"").unwrap();
    }
    String::from_utf8(output).unwrap()
}

#[test]
fn rejected_rows_read_back_as_they_were() {
    let json =
        r#"{"id":1,"line":"06761234567","start":"2026-12-02 08:00","kind":"data","quantity":5}"#;
    let switch = asterisk("+436761234567", "144", "2026-12-01 10:15:00", "ANSWERED");
    for file in
        [clean(), clean().replace(',', ";"), clean().replace("c1", "'=1"), json.into(), switch]
    {
        let once = written(file.as_bytes());
        assert_eq!(good(&once), good(&file), "{once}");
        assert_eq!(written(once.as_bytes()), once);
    }
}

#[test]
fn no_cell_is_a_formula() {
    let file = format!("{HEADER},@note\n{},-2+3", CALL.replace("c1", "=1+1"));
    let expected = format!(
        "\u{feff}rejected_because,{HEADER},'@note\r\n\"no such line; \"\"sorry\"\"\",'=1+1,\
         '+436761234567,2026-12-01T10:15:00+01:00,call,out,'+4915123456789,61,AT,,'-2+3\r\n"
    );
    assert_eq!(written(file.as_bytes()), expected);
}
