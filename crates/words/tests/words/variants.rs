//! Texts whose keys are built from a variant's name, which no reading of the code can check.

use charging::catalogue::Activity;
use charging::{
    AccountEvent, AllowanceKind, Catalogue, Clause, Command, ForwardWhen, Hold, Kind, Line,
};
use charging::{Notice, Opening, Service, VatBasis};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use strum::IntoEnumIterator;
use words::Language::{self, De, En};
use words::Text;

use crate::{Outcome, plain};

/// The SMS alphabet (3GPP TS 23.038) beyond ASCII, as far as the two languages need it.
const SMS_LETTERS: &str = "äöüÄÖÜßé§€";
/// Two parts of a long SMS.
const SMS_LENGTH: usize = 2 * 153;

/// An unknown key comes back as it is, and a missing variable in braces.
#[track_caller]
fn assert_worded(text: &str) {
    let is_key = text.contains('-') && text.chars().all(|it| it.is_ascii_lowercase() || it == '-');
    assert!(!is_key && !text.is_empty() && !text.contains('{'), "{text}");
}

fn each<T: IntoEnumIterator>(name: fn(Language, T) -> Text) {
    for language in Language::ALL {
        T::iter().for_each(|variant| assert_worded(&name(language, variant)));
    }
}

/// The variants' names, as serde lists them when it meets an `unknown` one.
fn variants<T: DeserializeOwned>(unknown: Value) -> Vec<String> {
    let error = serde_json::from_value::<T>(unknown).err().map(|error| error.to_string());
    let names = error.iter().flat_map(|error| error.split('`').skip(3).step_by(2));
    let names: Vec<_> = names.map(String::from).collect();
    assert!(names.len() > 1, "{error:?}");
    names
}

#[test]
fn every_variant_has_its_name() -> Outcome {
    each::<Activity>(Language::activity);
    each::<Clause>(Language::clause);
    each::<ForwardWhen>(Language::forward_when);
    each::<Hold>(Language::hold);
    each::<Service>(Language::service);
    for language in Language::ALL {
        for name in variants::<AllowanceKind>(json!("?")) {
            assert_worded(&language.allowance(name.parse()?));
        }
        for name in variants::<Kind>(json!("?")) {
            assert_worded(&language.kind(name.parse()?));
        }
    }
    Ok(())
}

#[test]
fn every_notice_has_a_title_and_a_text_fit_for_an_sms() -> Outcome {
    let (catalogue, at) = (Catalogue::built_in()?, "2026-12-29T09:00:00Z");
    // Each variant takes the fields it has from these.
    let mut fields = json!({
        "amount": "20", "credit": "10.1099", "fee": "29.9", "short": "19.8", "spent": "40",
        "limit": "50", "payable": "25.19", "product": "norton-security", "service": "bar-line",
        "until": at, "from": at, "on": at, "by": at, "payout_until": at, "month": "2026-12",
        "allowance": "eu-data", "percent": 80, "left": 1_000_000, "threshold": 6000,
        "travel": {
            "country": "AE", "zone": 1, "basis": "net", "call_out": "0.019", "call_in": "0.002",
            "sms": "0.003", "data": { "surcharged": "1.10" },
        },
        "change": {
            "from": "2027-04", "old_fee": "20.99", "new_fee": "21.62",
            "old_index": "100.0", "new_index": "103.0",
        },
    });
    let events = variants::<AccountEvent>(json!("?"));
    let names = variants::<Notice>(json!({ "type": "?" }));
    for (name, event) in names.iter().flat_map(|name| events.iter().map(move |event| (name, event)))
    {
        (fields["type"], fields["event"]) = (json!(name), json!(event));
        let notice = serde_json::from_value(fields.clone())?;
        for language in Language::ALL {
            let message = language.notice(&catalogue, &notice, VatBasis::Net);
            let sms = message.sms();
            assert_worded(&message.title);
            assert_worded(&sms);
            assert!(sms.chars().all(|it| it.is_ascii() || SMS_LETTERS.contains(it)), "{sms}");
            assert!(sms.chars().count() + sms.matches('€').count() <= SMS_LENGTH, "{sms}");
            assert!(!sms.contains(".."), "{sms}");
        }
    }
    Ok(())
}

#[test]
fn the_welcome_gives_the_countrys_prices_and_the_emergency_number() -> Outcome {
    let (catalogue, now) = (Catalogue::built_in()?, "2026-12-01T09:00:00Z".parse()?);
    let (mut line, _) = Line::open(&catalogue, &Opening::new("business-small-vpn"), now)?;
    let travel = line.at(&catalogue, now)?.travel("CH".parse()?);
    assert_eq!(
        En.notice(&catalogue, &Notice::Welcome { travel }, travel.basis).sms(),
        "Welcome to Switzerland! Calls cost €0.71/min out and €0.34/min in, an SMS €0.21. \
         Data: €0.50 per 100 KB. Prices exclude VAT. Emergency calls: 112, free."
    );
    Ok(())
}

#[test]
fn a_refusal_says_what_to_do_next() -> Outcome {
    let (catalogue, now) = (Catalogue::built_in()?, "2026-12-01T09:00:00Z".parse()?);
    let (mut line, _) = Line::open(&catalogue, &Opening::new("prepaid-base"), now)?;
    let mut transition = line.at(&catalogue, now)?;
    transition.apply(&Command::TopUp { amount: "10.1099".parse()? })?;
    let refusal =
        transition.apply(&Command::Book { product: "klax-unlimited".into() }).unwrap_err();
    assert_eq!(
        plain(De.refusal(&catalogue, &refusal)),
        "Das kostet € 29,90, und Ihrem Guthaben fehlen dafür € 19,80. \
         Bitte laden Sie auf und versuchen Sie es noch einmal."
    );
    Ok(())
}
