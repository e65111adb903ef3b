use std::collections::BTreeMap;
use std::sync::Arc;

use accounts::{Accounts, Clock, Setup, store};
use charging::Catalogue;
use charging::catalogue::FILES;
use testing::Database;

use crate::world::{START, World, at, call, number, setup, usage};

const DATA: &str = r#"data-per-mb = "0.09""#;

/// An instance at `now`, whose catalogue has `to` for the first `from` in `file`.
async fn edited(world: &World, now: &str, (file, from, to): (&str, &str, &str)) -> Accounts {
    let text = BTreeMap::from(FILES)[file];
    assert!(text.contains(from), "{from}");
    let files = [(file.to_owned(), text.replacen(from, to, 1))].into();
    let catalogue = Arc::new(Catalogue::with_files(&files).unwrap());
    let setup = setup(&world.database, &Clock::fixed(at(now)));
    Accounts::open(Setup { catalogue, ..setup }).await.unwrap()
}

async fn charge(accounts: &Accounts, now: &str) {
    let record = usage(now, number(1), call(now, "06641111111", 60));
    accounts::usage::rate_usage(accounts, "switch", &[record]).await.unwrap();
}

/// Each edit's figure and first day.
async fn edits(accounts: &Accounts) -> Vec<String> {
    let edits = store::price_edits(accounts).await.unwrap().into_iter();
    edits.map(|edit| format!("{} {:?}", edit.figure, edit.from)).collect()
}

async fn world_with_a_line() -> World {
    let world = World::on(Database::sqlite()).await;
    world.prepaid(1, "10").await;
    world
}

#[tokio::test]
async fn an_edit_to_the_past_is_found_in_every_file_that_prices() {
    let world = world_with_a_line().await;
    charge(&world, START).await;
    for (file, from, to, figure) in [
        ("tariffs.toml", DATA, "", "prepaid-base.data-per-mb None"),
        ("tariffs.toml", r#""60/60""#, r#""60/1""#, "prepaid-base.calls.increment None"),
        ("products.toml", r#""9.90""#, r#""8.90""#, "package.start.fee None"),
        ("products.toml", "minutes = 500", "minutes = 400", "package.start.allowances None"),
        ("services.toml", r#"puk = { fee = "3"#, r#"puk = { fee = "4"#, "puk.fee None"),
        ("rules.toml", "vat-percent = 20", "vat-percent = 19", "vat.percent None"),
        ("numbers.toml", r#""120", "#, "", "public-short.numbers None"),
        ("zones.toml", "AD CH FO", "AD FO", "country.CH None"),
        ("law.toml", r#""1.30""#, r#""1.35""#, "caps.per-gb Some(2025-01-01)"),
    ] {
        let instance = edited(&world, START, (file, from, to)).await;
        assert_eq!(edits(&instance).await, [format!("{file}: {figure}")]);
    }
}

#[tokio::test]
async fn a_price_may_change_freely_until_its_day_has_been_charged() {
    let world = world_with_a_line().await;
    let from_april = async |price: &str, now: &str| {
        let dated = format!(
            r#"data-per-mb = [{{ value = "0.090" }}, {{ from = 2026-04-01, value = "{price}" }}]"#
        );
        edited(&world, now, ("tariffs.toml", DATA, &dated)).await
    };
    let (april, none) = ("2026-04-02T09:00:00+02:00", Vec::<String>::new());
    assert_eq!(edits(&edited(&world, START, ("tariffs.toml", DATA, "")).await).await, none);
    charge(&from_april("0.05", START).await, START).await;

    // April has begun, but nothing has been charged in it.
    let lowered = from_april("0.04", april).await;
    assert_eq!(edits(&lowered).await, none);
    charge(&lowered, april).await;
    assert_eq!(edits(&lowered).await, none);

    let too_late = edits(&from_april("0.05", april).await).await;
    assert_eq!(too_late, ["tariffs.toml: prepaid-base.data-per-mb Some(2026-04-01)"]);
}

/// Another spelling would be reported as an edit in every database that has the old one.
#[test]
fn remembered_figures_keep_their_spelling() {
    let history = Catalogue::built_in().unwrap().price_history();
    for (figure, first) in [
        ("tariffs.toml: prepaid-base.calls.increment", "60/60"),
        ("tariffs.toml: prepaid-base.mms.sizes", "0.6000 up to 30 KB, 0.8000 up to 70 KB"),
        ("products.toml: add-on.extra-intl.allowances", "intl-minutes 6000"),
        ("numbers.toml: messaging.numbers", "0828x*"),
        ("numbers.toml: messaging.class", "ordinary-sms"),
        ("zones.toml: country.CH", "zone 2 (data 2), included"),
        ("law.toml: fee-caps.porting", "none prepaid, none postpaid"),
    ] {
        assert_eq!(history[figure][0], (None, first.into()), "{figure}");
    }
}
