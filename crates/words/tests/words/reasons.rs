//! Explanations of reasons that the engine made.

use charging::Kind::{self, Call, Data, Mms, Receipt, Sms};
use charging::statement::Usage;
use charging::units::{GB, KB, MB};
use charging::{Catalogue, Command, Direction, Line, Money, Opening, Record};
use words::Language::{De, En};
use words::explain;

use crate::{Outcome, plain};

const NOW: &str = "2026-12-01T10:00:00+01:00";

struct Customer {
    catalogue: Catalogue,
    line: Line,
    /// What a premium provider asks.
    price: Option<Money>,
}

impl Customer {
    fn new(opening: &Opening) -> Outcome<Self> {
        let catalogue = Catalogue::built_in()?;
        let (line, _) = Line::open(&catalogue, opening, NOW.parse()?)?;
        Ok(Self { catalogue, line, price: None })
    }

    fn with(package: &str, tie: bool) -> Outcome<Self> {
        let mut customer = Self::new(&Opening { tie, ..Opening::new("prepaid-base") })?;
        customer.order(&Command::TopUp { amount: "100".parse()? })?;
        customer.order(&Command::Book { product: package.into() })?;
        Ok(customer)
    }

    fn order(&mut self, command: &Command) -> Outcome {
        let mut transition = self.line.at(&self.catalogue, NOW.parse()?)?;
        transition.apply(command)?;
        transition.finish();
        Ok(())
    }

    fn uses(&mut self, kind: Kind, peer: &str, quantity: u64, country: &str) -> Outcome<Usage> {
        let record = Record {
            start: NOW.parse()?,
            kind,
            direction: Direction::Out,
            peer: peer.parse().ok(),
            quantity,
            place: country.parse()?,
            price: self.price,
            end: None,
            bytes_sent: None,
            bytes_received: None,
        };
        let mut transition = self.line.at(&self.catalogue, record.start)?;
        let reason = transition.rate(&record, false)?.reason;
        transition.finish();
        let Record { direction, end, bytes_sent, bytes_received, .. } = record;
        Ok(Usage { kind, direction, peer: None, end, bytes_sent, bytes_received, reason })
    }

    /// Each record's explanation, in English, must hold the text beside it.
    fn hears(&mut self, cases: &[(Kind, &str, u64, &str, &str)]) -> Outcome {
        for &(kind, peer, quantity, country, expected) in cases {
            let usage = self.uses(kind, peer, quantity, country)?;
            let text = plain(explain(En, &self.catalogue, &usage));
            assert!(text.contains(expected), "{expected:?} is not in {text:?}");
        }
        Ok(())
    }
}

#[test]
fn a_call_opens_to_its_sum_and_its_clause() -> Outcome {
    let mut customer = Customer::with("klax-unlimited", true)?;
    let usage = customer.uses(Call, "+442079460123", 61, "AT")?;
    let [de, en] = [De, En].map(|language| explain(language, &customer.catalogue, &usage));
    assert_eq!(
        plain(&en),
        "61 s, billed as 2 min (increment 60/60). Great Britain is not among your included \
         countries. Price to a country on the EU list: 2 × €0.228 per minute = €0.456."
    );
    assert_eq!(en.sources, ["Price to a country on the EU list (prepaid terms; example price)"]);
    assert!(plain(de).ends_with("2 × € 0,228 je Minute = € 0,456."));
    Ok(())
}

#[test]
fn allowances_say_what_they_gave_and_where_they_ended() -> Outcome {
    Customer::with("start", true)?.hears(&[
        (Sms, "06641234567", 499, "AT", "499 SMS from Start (SMS). You pay nothing extra"),
        (
            Sms,
            "06641234567",
            3,
            "AT",
            "That used up your allowance. Base price: 2 × €0.09 = €0.18.",
        ),
        (Sms, "06641234567", 1, "AT", "was used up. Base price: €0.09."),
        (
            Sms,
            "+12025550123",
            1,
            "AT",
            "no allowance for this. Price to the rest of the world: €0.22",
        ),
        (Data, "", 10 * GB + 10 * KB, "AT", "40 KB still got through although data had stopped."),
    ])
}

#[test]
fn what_no_package_includes_says_so() -> Outcome {
    let mut customer = Customer::with("klax-unlimited", true)?;
    customer.hears(&[
        (Receipt, "06641234567", 1, "AT", "any package. Price of delivery receipts: €0.09."),
        (Mms, "06641234567", 40 * KB, "AT", "any package. MMS price by size: €0.80."),
        (Call, "0780123456", 31, "AT", "special number: 1 × €0.68 per minute = €0.68."),
        (Call, "0810123456", 90, "AT", "may cost: 90 s at €0.10 per minute = €0.15."),
        (Call, "112", 90, "AT", "Emergency calls are always free."),
        (Call, "0800123456", 90, "AT", "This costs nothing."),
    ])?;
    customer.price = Some("1.5".parse()?);
    customer.hears(&[(Sms, "0900123456", 1, "AT", "The provider's own price: €1.50.")])
}

#[test]
fn roaming_names_the_zone_and_adds_up_its_parts() -> Outcome {
    Customer::with("klax-unlimited", true)?.hears(&[
        (Call, "06641234567", 60, "CH", "Switzerland, Zone 2. Used: 1 min. Included minutes"),
        (Call, "0780123456", 20, "CH", "billed by the increment 30/30. In all: €1.192."),
        (Call, "+41441234567", 60, "IT", "other country's zone: 1 × €0.852 per minute"),
        (Mms, "06641234567", 150 * KB, "CH", "2 × €1.104 per 100 KB = €2.208."),
        (Data, "", 47 * GB, "IT", "not enough for this. Surcharge beyond your EU data: 1 × €1.32"),
    ])
}

#[test]
fn a_surcharge_gives_its_ground_and_the_price_the_law_lowered() -> Outcome {
    Customer::with("start", false)?.hears(&[
        (Call, "06641234567", 61, "IT", "tie to Austria: 61 s at €0.0228 per minute = €0.0232."),
        (Call, "06641234567", 61, "IT", "The law lowers this price from €0.0264 to €0.0228."),
        (Data, "", MB, "IT", "works only at home. 1 MB still got through"),
    ])?;
    let mut customer = Customer::with("start", true)?;
    customer.order(&Command::Surcharge)?;
    customer.hears(&[(Data, "", 512 * MB, "IT", "fair-use rules: 512 MB at €1.32 per GB = €0.66.")])
}

#[test]
fn the_spending_limit_says_what_it_waived() -> Outcome {
    let waived = "so we waive €10.00. In all: €50.00. Prices exclude VAT.";
    Customer::new(&Opening::new("business-small-vpn"))?.hears(&[(
        Data,
        "",
        12_000 * KB,
        "CH",
        waived,
    )])
}
