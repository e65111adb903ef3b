//! Spellings of numbers, their countries, and the edges of the Austrian ranges.

use crate::harness::*;

#[test]
fn every_spelling_of_a_number_is_the_same_number() {
    for (number, spellings) in [
        (MOBILE, "06641234567|0664 123 45 67|0664/123-4567|00436641234567|+43 (0)664 1234567"),
        (MOBILE, "(0664) 1234567|(+43) 664 1234567|+4306641234567| 0664.1234567 "),
        (MOBILE, "(0)664 1234567"),
        ("+43123", "0123"),
        ("+4930123456", "004930123456|+49 (0)30 123456"),
        ("+390612345678", "0039 06 12345678"),
        ("111676", "111 676"),
    ] {
        for spelling in spellings.split('|') {
            assert_eq!(spelling.parse::<Number>().unwrap().as_str(), number, "{spelling}");
        }
    }
}

#[test]
fn what_is_no_number_is_refused_with_its_cause() {
    let fault = |text: &str| text.parse::<Number>().unwrap_err();
    for text in ["", "+", "0", "00", "+43", "012", "+0123456", "0664x", "++43664123", "٠٦٦٤"] {
        assert_eq!(fault(text), NumberError::Malformed(text.into()));
    }
    assert!(matches!(fault("12345678"), NumberError::NoPrefix(_)));
    assert!(matches!(fault("+4312345678901234567"), NumberError::TooLong(_)));
    assert!("+431234567890123456".parse::<Number>().is_ok());
}

#[test]
fn a_lines_own_number_is_an_austrian_mobile_one() {
    for text in ["0676 1234567", "+436761234567", "436761234567", "6761234567"] {
        let line: LineNumber = text.parse().unwrap();
        assert_eq!((line.key(), line.national().as_str()), (436_761_234_567, "0676 1234567"));
        assert_eq!(line.masked(), "+436761234xxx");
    }
    for text in ["015551234", GERMANY, "144", "0676 123"] {
        assert!(matches!(text.parse::<LineNumber>(), Err(NumberError::NotMobile(_))), "{text}");
    }
}

#[test]
fn a_shared_calling_code_is_settled_by_the_whole_number() {
    let table = "+12125550123 US, +14165550123 CA, +14412345678 BM, +18682211234 TT, \
        +18092345678 DO, +18292345678 DO, +18762101234 JM, +17872345678 PR, +12423456789 BS, \
        +74951234567 RU, +79123456789 RU, +77012345678 KZ, +77172123456 KZ, \
        +390212345678 IT, +393123456789 IT, +390669812345 VA, +37866661212 SM, \
        +442079460123 GB, +447400123456 GB, +441534456789 JE, +447797712345 JE, \
        +441481256789 GG, +447781123456 GG, +441624756789 IM, +447624123456 IM, \
        +262262161234 RE, +262692123456 RE, +262269601234 YT, +262639012345 YT, \
        +358912345678 FI, +358412345678 FI, +358181234567 AX, \
        +590590201234 GP, +590690001234 GP, +590590271234 BL, +590590771234 MF, \
        +4721234567 NO, +4779123456 SJ, +61212345678 AU, +212520123456 MA, \
        +38328012345 XK, +903922123456 TR, +35722345678 CY, +4232345678 LI, +436641234567 AT";
    let wrong: Vec<_> = (table.split(", ").filter_map(|row| row.split_once(' ')))
        .map(|(number, country)| (number, country, number.parse::<Number>().unwrap().country()))
        .filter(|(_, country, found)| country.parse().ok() != *found)
        .collect();
    assert_eq!(wrong, []);
}

#[test]
fn ordinary_numbers_draw_on_the_minutes() {
    let numbers = "015551234 0222212345 0316123456 0463123456 0512123456 050123 05012345 \
        057012345 059133 0650123456 0662123456 067620001 0676203 06991234567 0720123456 \
        07229123456 0732123456 07355123 07472123 07582123 07612123 07712123 07942123 \
        120 123 130 1450 1455 1484";
    let mut sim = Sim::package(JUNE, "10", "start");
    for number in numbers.split(' ') {
        let reason = sim.uses(call(number, 1)).reason;
        assert_eq!((reason.to, reason.draws.len()), (Some(Destination::Ordinary), 1), "{number}");
    }
}

#[test]
fn an_unlisted_number_is_held_in_any_zone() {
    let numbers = "121 1440 11 11600 1160001 111677 1451 0710123456 0730123456 0781123456 \
        0801123456 0811123456 0822123456 0828123456 082820200 0902123456 0938123456 \
        +881612345678 +870773111632 +999123456";
    let mut sim = Sim::business(JUNE);
    for number in numbers.split(' ') {
        for place in ["AT", "IT", "US"] {
            sim.holds(call(number, 60).from(place), Hold::UnlistedNumber);
        }
    }
    sim.holds(sms("0780123456", 1), Hold::UnlistedNumber);
}
