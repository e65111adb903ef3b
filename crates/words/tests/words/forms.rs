use std::borrow::Cow;

use charging::units::{GB, MB};
use charging::{Money, Month, Timestamp};
use words::Language::{self, De, En};
use words::t;

use crate::{Outcome, plain};

fn both(form: impl Fn(Language) -> String) -> [String; 2] {
    Language::ALL.map(|language| plain(form(language)))
}

#[test]
fn the_browser_gets_the_language_it_likes_best() {
    for (header, language) in [
        ("en-GB,en;q=0.9,de;q=0.8", En),
        ("tr, en;q=0.5, de;q=0.7", De),
        ("fr,EN-us; q=0.1", En),
        ("en,de", En),
        ("en;q=0", De),
        ("en;q=NaN,;;=,*", De),
        ("", De),
    ] {
        assert_eq!(Language::negotiate(header), language, "{header}");
    }
}

#[test]
fn a_language_is_read_by_its_code_or_name() {
    assert_eq!(["de_AT", " Deutsch", "English"].map(str::parse), [Ok(De), Ok(De), Ok(En)]);
    assert!("dutch".parse::<Language>().is_err());
}

#[test]
fn amounts_have_each_languages_form() {
    let units = Money::from_units;
    assert_eq!(both(|it| it.money(units(12_345_550))), ["€ 1.234,56", "€1,234.56"]);
    assert_eq!(both(|it| it.money(units(-49))), ["€ 0,00", "€0.00"]);
    assert_eq!(both(|it| it.price(units(2280))), ["€ 0,228", "€0.228"]);
    assert_eq!(both(|it| it.price(units(10_000))), ["€ 1,00", "€1.00"]);
    assert_eq!(both(|it| it.exact(units(-2280))), ["−€ 0,2280", "−€0.2280"]);
    assert_eq!(both(|it| it.credit(units(10_199))), ["€ 1,01", "€1.01"]);
    assert_eq!(both(|it| it.shortfall(units(1))), ["€ 0,01", "€0.01"]);
}

#[test]
fn quantities_never_show_more_than_there_is() {
    assert_eq!(both(|it| it.volume(31 * GB + 300 * MB)), ["31,2 GB", "31.2 GB"]);
    assert_eq!(both(|it| it.volume(GB - 1)), ["1.023,9 MB", "1,023.9 MB"]);
    assert_eq!([0, 46 * GB].map(|bytes| plain(De.volume(bytes))), ["0 B", "46 GB"]);
    assert_eq!([0, 120, 3603].map(|it| plain(De.duration(it))), ["0 s", "2 min", "1 h 3 s"]);
    assert_eq!(plain(De.minutes(119)), "1 min");
}

#[test]
fn dates_are_viennas() -> Outcome {
    let at: Timestamp = "2026-12-31T23:00:00Z".parse()?;
    assert_eq!(both(|it| it.date_time(at)), ["01.01.2027, 00:00", "1 Jan 2027, 00:00"]);
    assert_eq!(both(|it| it.long_date(at)), ["1. Jänner 2027", "1 January 2027"]);
    assert_eq!(both(|it| it.until(at)), ["31.12.2026", "31 Dec 2026"]);
    assert_eq!(De.period(Month::of(at).period()), "01.01.2027 – 31.01.2027");
    assert_eq!(De.time("2027-07-01T10:00:00Z".parse()?), "12:00");
    Ok(())
}

#[test]
fn a_constant_message_is_not_copied() {
    assert!(matches!(t!(En, "name-zone-home"), Cow::Borrowed("Austria")));
}
