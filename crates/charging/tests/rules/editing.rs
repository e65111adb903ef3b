//! An operator's changes to the catalogue, with the examples of the manual.

use crate::harness::*;

const MANUAL: &str = include_str!("../../../../docs/tariffs.md");

/// The first TOML block under a heading of the manual.
fn example(heading: &str) -> &'static str {
    let section = MANUAL.split_once(heading).expect("the heading").1;
    section.split("```").find_map(|block| block.strip_prefix("toml")).expect("an example")
}

#[test]
fn the_manuals_package_can_be_booked() {
    let edit = [("products.toml", "", example("### Add a package"))];
    let mut sim = Sim::prepaid("2027-02-01", "50").edited(&edit);
    sim.just_before("2027-03-01").refuses(book("holiday"), "not-on-sale");
    sim.at("2027-03-01").pays(book("holiday"), "19.90").has_left("minutes", 1000 * 60);
    sim.has_left("data", 60 * GB).has_left("eu-data", 34 * GB).at("2027-03-29").has_credit("10.20");

    let missing = sim.line.at(&BUILT_IN, at("2027-04-01")).unwrap_err();
    assert_eq!(missing, MissingProduct("holiday".into()));
}

#[test]
fn the_manuals_price_changes_on_its_date() {
    let edit = [("tariffs.toml", "data-per-mb = \"0.09\"", example("### Change a price"))];
    let mut sim = Sim::prepaid("2027-02-01", "50").edited(&edit);
    sim.at("2027-03-01").costs(data(50 * MB), "2.50");
    sim.costs(data(50 * MB).started("2027-02-28 23:59:59"), "4.50");
}

#[test]
fn the_manuals_country_moves_on_its_date() {
    let mut sim =
        Sim::business("2027-02-01").edited(&[("zones.toml", "", example("### Move a country"))]);
    sim.just_before("2027-03-01").costs(call(MOBILE, 60).from("GB"), "0");
    sim.at("2027-03-01")
        .costs(call(MOBILE, 60).from("GB"), "0.71")
        .costs(data(1).from("GB"), "0.50");
}

#[test]
fn a_package_renews_at_the_fee_of_the_day_also_when_it_is_no_longer_sold() {
    let terms = r#"fee = [{ value = "9.90" }, { from = 2026-06-15, value = "11" }]
                   on-sale = { until = 2026-06-15 }"#;
    let edit = [("products.toml", "fee = \"9.90\"", terms)];
    let mut sim = Sim::package(JUNE, "30", "start").edited(&edit);
    sim.at("2026-06-20")
        .does(cancel("start"))
        .does(book("start"))
        .at("2026-06-30")
        .has_credit("9.10");
    Sim::prepaid("2026-06-14 23:59:59", "30").edited(&edit).pays(book("start"), "9.90");
    Sim::prepaid("2026-06-15", "30").edited(&edit).refuses(book("start"), "not-on-sale");
}

#[test]
fn a_number_range_can_begin_on_a_date() {
    let range = r#"[helpline]
                   name = { de = "Hilfe", en = "Help" }
                   numbers = ["1460", "0810x*"]
                   class = "free"
                   from = 2026-07-01"#;
    let mut sim = Sim::prepaid(JUNE, "5").edited(&[("numbers.toml", "", range)]);
    sim.just_before("2026-07-01").holds(call("1460", 60), Hold::UnlistedNumber);
    sim.costs(call("0810123456", 60), "0.10");
    sim.at("2026-07-01").costs(call("1460", 60), "0").costs(call("0810123456", 60), "0");
}

#[test]
fn a_new_vat_rate_leaves_the_month_before_it_alone() {
    let rates = "vat-percent = [{ value = 20 }, { from = 2026-07-01, value = 25 }]";
    let mut sim = Sim::business(JUNE).edited(&[("rules.toml", "vat-percent = 20", rates)]);
    sim.at("2026-07-01").pays(service("sim-swap"), "8").at("2026-08-01");
    let vat: Vec<_> = sim.effects.invoices.iter().map(|invoice| invoice.vat).collect();
    assert_eq!(vat, ["14.19", "7.25"].map(eur));
}

#[test]
fn a_postpaid_tariffs_eu_data_follows_the_law_too() {
    let edit = ("tariffs.toml", r#"data = "10 GB""#, r#"data = "100 GB", eu-data = "5 GB""#);
    let mut sim = Sim::business(JUNE).edited(&[edit]);
    sim.at("2026-07-01").has_left("eu-data", 39 * GB).costs(data(40 * GB).from("IT"), "1.10");
}

#[test]
fn add_ons_renew_in_the_order_of_booking() {
    let edit = ("products.toml", r#"fee = "6.00""#, "fee = \"6.00\"\nrenews = true");
    for (first, second, left) in
        [("extra-data", "extra-intl", "0"), ("extra-intl", "extra-data", "2.40")]
    {
        let mut sim = Sim::prepaid(JUNE, "15.60").edited(&[edit]);
        sim.does(book(first)).does(book(second)).at("2026-06-29 10:00").has_credit(left);
    }
}

#[track_caller]
fn assert_fault(edit: (&str, &str, &str), place: &str, cause: &str) {
    let faults = edited(&[edit]).expect_err("a fault");
    let fits = |fault: &catalogue::Fault| {
        fault.file == edit.0 && fault.place.starts_with(place) && fault.message.contains(cause)
    };
    assert!(faults.0.iter().any(fits), "{place}, {cause}: {faults}");
}

#[test]
fn a_fault_in_a_value_names_its_line() {
    let fee = "fee = \"29.90\"";
    let line = built_in_file("products.toml").lines().position(|line| line == fee).unwrap() + 1;
    let dated = |list: &str| format!("fee = [{}]", list.replace('}', "value = \"1\" }"));
    for (text, cause) in [
        ("fea = \"29.90\"".into(), "unknown field `fea`"),
        ("fee = 29.90".into(), "a value in quotes"),
        ("fee = \"29,90\"".into(), "not an amount"),
        ("fee = \"-1\"".into(), "a price lies between 0 and 10000"),
        (dated("{ from = 2027-01-01, }"), "gap: no value before 2027-01-01"),
        (dated("{ until = 2027-01-01, }"), "gap: no value from 2027-01-01 on"),
        (dated("{ until = 2027-01-01, }, { from = 2027-01-02, }"), "gap: no value from 2027-01-01"),
        (dated("{ until = 2027-01-02, }, { from = 2027-01-01, }"), "overlap: two values"),
        (dated("{ }, { from = 2027-01-01, }, { from = 2027-01-01, }"), "overlap"),
        (dated("{ }, { }"), "overlap"),
        (dated("{ }, { from = 2027-01-01T10:00:00, }"), "a date with no time"),
    ] {
        assert_fault(("products.toml", fee, &text), &format!("line {line}, column"), cause);
    }
    assert_fault(
        ("products.toml", fee, "fee = 29.90"),
        &format!("line {line}, column 7"),
        "quotes",
    );
    let seamless = dated("{ until = 2027-01-01, }, { from = 2027-01-01, }");
    assert!(edited(&[("products.toml", fee, &seamless)]).is_ok());
}

#[test]
fn every_other_fault_names_file_place_and_cause() {
    // File | old text | new text | place | cause
    let table = r#"
        countries | mcc = [213] | mcc = [232] | AD.mcc | 232 also stands under AT
        countries | AT = { | QQ = { | AT | the home country is missing
        zones | "AD CH FO" | "AD CH ZZ" | zone 2 | ZZ is not in countries.toml
        zones | "AD CH FO" | "AD CH US" | zone 3 | overlap: US is in zone 2
        zones | BA CH RS TR | BA ZZ | included | ZZ is not in countries.toml
        zones | number = 2 | number = 0 | zone 0 | the zones are 1 to 5
        zones | number = 2 | number = 6 | line | there is no zone 6
        numbers | "120", | "112", | public-short.numbers | 112 also stands in emergency
        numbers | "120", | "1*0", | line | is no pattern
        tariffs | dial-up = { minute = "0.30" } | dial-up = {} | prepaid-base.special | dial-up has no price
        tariffs | dial-up = | dial-in = | prepaid-base.special.dial-in | no special range
        tariffs | "70 KB" | "30 KB" | prepaid-base.mms.sizes | from small to large
        tariffs | "60/60" | "60/0" | line | not an increment
        tariffs | ["norton-security"] | ["nothing"] | business-small-vpn.postpaid | no option nothing
        tariffs | percent = "1" | percent = "-1" | business-small-vpn.postpaid | between 0 and 100
        products | data = "40 GB", | | package.plus | eu-data is a part of data
        products | "40 GB" | 40 | line | data needs a unit
        products | sms = 1000 | sms = "1 GB" | line | sms is a count
        products | days = 7 | days = 0 | line | nonzero
        products | { data = "5 GB" } | {} | add-on.extra-data | exactly one allowance
        products | package.plus | package.extra-data | extra-data | two products or tariffs
        products | package.plus | package.Plus | Plus | an id is made of
        products | renews = true | on-sale = { from = 2027-01-01, until = 2027-01-01 } | add-on.extra-intl | ends before
        services | sim-swap = { fee = "10.00" } | | sim-swap | has no fee
        law | 2020-01-01 | 2019-01-01 | caps from 2019-01-01 | overlap
        law | "4.50" | "-4.50" | caps from 2019-01-01 | between 0 and 100
        law | "4.50" | "100.0001" | caps from 2019-01-01 | between 0 and 100
        law | "MD UA" | "ZZ" | like-home | ZZ is not in countries.toml
        rules | vat-percent = 20 | vat-percent = 120 | vat-percent | between 0 and 100
        rules | "100000.00" | "0" | largest-amount | above zero
        rules | percent = 80 | percent = 100 | notices.percent | between 1 and 99
        rules | music = "0.32" | music = "0" | activities.music | a rate above zero
        rules | music = "0.32" | | activities.music | a rate above zero"#;
    for row in table.trim().lines() {
        let [file, old, new, place, cause] = row.split('|').map(str::trim).collect::<Vec<_>>()[..]
        else {
            panic!("{row}");
        };
        assert_fault((&format!("{file}.toml"), old, new), place, cause);
    }
    let renamed = built_in_file("tariffs.toml").replace("[prepaid-base", "[Prepaid");
    assert_fault(
        ("tariffs.toml", built_in_file("tariffs.toml"), &renamed),
        "Prepaid",
        "an id is made of",
    );
    assert!(edited(&[("law.toml", "\"4.50\"", "\"100\"")]).is_ok());
    let stray = Catalogue::with_files(&[("prices.toml".into(), String::new())].into());
    assert!(stray.unwrap_err().to_string().starts_with("prices.toml: the file: is none of"));
}

#[test]
fn a_contract_price_above_a_legal_cap_is_a_warning() {
    let warnings =
        |now| BUILT_IN.warnings(at(now)).iter().map(ToString::to_string).collect::<Vec<_>>();
    let expected = "tariffs.toml: prepaid-base.zone-1.surcharge.call-out: \
                    0.0264 is above the legal cap on 2025-01-01; 0.0228 is charged";
    assert!(warnings("2024-06-01").iter().any(|warning| warning == expected));

    let mut places: Vec<_> = BUILT_IN.warnings(at(JUNE)).into_iter().map(|w| w.place).collect();
    places.retain(|place| !place.starts_with(BUSINESS));
    let expected = "prepaid-base.zone-1.surcharge.call-out prepaid-base.zone-1.surcharge.sms \
                    porting-info.fee porting.fee dunning-stop.fee reminder.fee further-reminder.fee";
    assert_eq!((places.join(" ").as_str(), warnings(JUNE).len()), (expected, 10));
}

#[test]
fn a_price_that_will_rise_above_a_legal_cap_is_a_warning_already() {
    let rising = r#"call-out = [{ value = "0.01" }, { from = 2028-03-01, value = "0.03" }]"#;
    let catalogue = edited(&[("tariffs.toml", r#"call-out = "0.0264""#, rising)]).unwrap();
    let expected = "0.0300 is above the legal cap on 2028-03-01; 0.0228 is charged";
    assert!(catalogue.warnings(at(JUNE)).iter().any(|warning| warning.message == expected));
}

#[test]
fn a_whole_number_goes_before_a_range_that_begins_with_it() {
    let range = r#"[helpline]
        name = { de = "Hilfe", en = "Help" }
        numbers = ["120*"]
        class = "free""#;
    let mut sim = Sim::prepaid(JUNE, "5").edited(&[("numbers.toml", "", range)]);
    sim.costs(call("120", 60), "0.09").costs(call("1201", 60), "0");
}

#[test]
fn a_line_needs_its_option_and_also_its_earlier_tariff_in_the_catalogue() {
    let mut sim = Sim::prepaid(JUNE, "40");
    sim.at("2026-06-02").does(service("to-postpaid"));
    for id in [PREPAID, BUSINESS, "norton-security"] {
        let renamed = catalogue::FILES.map(|(file, text)| (file.into(), text.replace(id, "other")));
        let catalogue = Catalogue::with_files(&renamed.into()).unwrap();
        assert_eq!(sim.line.missing_from(&catalogue).map(Id::as_str), Some(id));
        assert!(BUILT_IN.product_name(id).is_some() && catalogue.product_name(id).is_none());
    }
}
