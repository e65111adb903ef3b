//! Country lists, roaming zones and networks.

use std::collections::BTreeSet;

use crate::harness::*;

const MEMBER_STATES: &str = "BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO \
                             SE SI SK AX GF GP MF MQ RE YT";
const REST_OF_EU_LIST: &str = "IS LI NO GB GG GI IM JE BL MC SM VA";
const ZONE_4: &str = "AE AU BD BH BW CN DO EG GH IN IQ JO KH KR LB MA MG MO MR NG PK SA SG TH TN \
                      TW UG VN YE ZA";
const ZONE_4_DATA: &str = "AE AU BH CN DO EG IN JO MA MO PK SA SG TH TN TW ZA";

fn set(lists: &[&str]) -> BTreeSet<Country> {
    let codes = lists.iter().flat_map(|list| list.split(' '));
    codes.map(|code| code.parse().expect("a country")).collect()
}

/// The countries of zones 1 to 4; all others are in zone 5.
fn zones(kind: Kind, time: &str) -> [BTreeSet<Country>; 4] {
    [Zone::One, Zone::Two, Zone::Three, Zone::Four].map(|zone| {
        let all = BUILT_IN.countries.keys().copied();
        all.filter(|&country| BUILT_IN.zone(country, kind, at(time)) == zone).collect()
    })
}

#[test]
fn the_eu_list_and_the_included_destinations_are_those_of_the_terms() {
    assert_eq!(BUILT_IN.zones.eu_list.at(at(JUNE)).0, set(&[MEMBER_STATES, REST_OF_EU_LIST]));
    assert_eq!(BUILT_IN.zones.included.at(at(JUNE)).0, set(&[MEMBER_STATES, "CH BA RS TR"]));
}

#[test]
fn every_country_is_in_its_zone() {
    let (one, two) = (set(&[MEMBER_STATES, REST_OF_EU_LIST]), set(&["AD CH FO"]));
    let (three, time) = ("AL BA BM CA MD MK TR TT US", "2025-12-31 23:59:59");
    for kind in [Kind::Call, Kind::Sms, Kind::Mms] {
        let expected = [one.clone(), two.clone(), set(&[three, "XK"]), set(&[ZONE_4])];
        assert_eq!(zones(kind, time), expected);
    }
    assert_eq!(zones(Kind::Data, time), [one, two, set(&[three]), set(&[ZONE_4_DATA])]);
}

#[test]
fn ukraine_and_moldova_join_zone_1_in_2026_but_not_the_eu_list() {
    for kind in [Kind::Call, Kind::Data] {
        assert_eq!(zones(kind, "2026-01-01")[0], set(&[MEMBER_STATES, REST_OF_EU_LIST, "UA MD"]));
    }
    let (mut sim, kyiv) = (Sim::business("2025-12-01"), "+380441234567");
    sim.just_before("2026-01-01").costs(call(MOBILE, 60).from("UA"), "3.58");
    sim.costs(call(MOBILE, 60).from("MD"), "1.33").costs(call(kyiv, 60).from("IT"), "3.58");
    sim.at("2026-01-01").costs(call(MOBILE, 60).from("UA"), "0");
    sim.costs(call(kyiv, 60).from("IT"), "0").costs(call(kyiv, 60), "0.81");
}

#[test]
fn a_network_stands_for_its_country() {
    let table = "232-03 AT, 23201 AT, 202-01 GR, 204-04 NL, 206-01 BE, 208-01 FR, 212-10 MC, \
        213-03 AD, 214-07 ES, 216-30 HU, 218-03 BA, 219-01 HR, 220-01 RS, 221-01 XK, 222-01 IT, \
        226-01 RO, 228-01 CH, 230-01 CZ, 231-02 SK, 234-15 GB, 235-94 GB, 238-01 DK, 240-01 SE, \
        242-01 NO, 244-05 FI, 246-01 LT, 247-01 LV, 248-01 EE, 255-01 UA, 259-01 MD, 260-02 PL, \
        262-01 DE, 266-01 GI, 268-01 PT, 270-01 LU, 272-01 IE, 274-01 IS, 276-01 AL, 278-01 MT, \
        280-01 CY, 284-01 BG, 286-01 TR, 288-01 FO, 292-01 SM, 293-41 SI, 294-01 MK, 295-05 LI, \
        302-720 CA, 310-260 US, 311480 US, 340-01 GP, 350-00 BM, 374-12 TT, 405-857 IN, 647-10 RE";
    for (network, country) in table.split(", ").filter_map(|row| row.split_once(' ')) {
        assert_eq!(BUILT_IN.country_of(&network.parse().unwrap()), country.parse().ok());
    }
    for text in ["232", "232-3", "232-0003", "23x-03", "+32-03", "AUT"] {
        assert!(text.parse::<Place>().is_err(), "{text}");
    }
}

#[test]
fn ships_planes_and_unknown_networks_are_held() {
    let mut sim = Sim::business(JUNE);
    for usage in [call(MOBILE, 60), call(MOBILE, 60).incoming(), sms(MOBILE, 1), data(1)] {
        sim.holds(usage.clone().from("901-12"), Hold::UnpricedNetwork);
        sim.holds(usage.from("001-01"), Hold::UnpricedNetwork);
    }
}

#[test]
fn a_place_is_two_letters_or_a_network_and_has_one_spelling() {
    for (text, stored) in [("it", "IT"), ("23203", "232-03"), ("001 010", "001-010")] {
        assert_eq!(text.parse::<Place>().unwrap().to_string(), stored);
    }
    for text in ["43", "A1", "1A"] {
        assert!(text.parse::<Place>().is_err(), "{text}");
    }
}

#[test]
fn a_country_is_written_as_its_code_also_for_debugging() {
    assert_eq!(format!("{0} {0:?}", Country::HOME), "AT AT");
}
