//! Packages side by side, add-ons, a contract's option, and the cheapest package.

use std::collections::BTreeMap;

use accounts::lines;
use charging::catalogue::FILES;
use charging::units::{GB, MINUTE};
use charging::{Catalogue, Command, EntryKind, Kind, LineNumber, Money, Record};
use chrono::TimeDelta;

use crate::test_app::{Browser, Page, TestApp, euros};

const ADVICE: &str = "/packages/advice";
const BOOK: &str = "/packages/book";
const CANCEL: &str = "/packages/cancel";
const OPTION: &str = "norton-security";

async fn offer(browser: &Browser, step: &str, product: &str) -> Page {
    browser.get(&format!("{step}?product={product}")).await
}

async fn order(browser: &Browser, step: &str, product: &str) -> Page {
    browser.submit(&offer(browser, step, product).await, step, &[]).await
}

async fn unbilled(app: &TestApp, line: LineNumber, kind: EntryKind) -> Money {
    let items = app.status(line).await.running_costs.into_iter();
    items.filter(|item| item.kind == kind).map(|item| item.amount).sum()
}

/// A line that has used this much data and these minutes in each of its whole periods.
async fn after_periods(app: &TestApp, package: &str, uses: &[(u64, u64)]) -> Browser {
    let line = app.line("200", Some(package)).await;
    for &(gigabytes, minutes) in uses {
        let now = app.accounts.now();
        let peer = Some("+436641234567".parse().unwrap());
        app.rate(line, Record::new(now, Kind::Data, gigabytes * GB)).await;
        app.rate(line, Record { peer, ..Record::new(now, Kind::Call, minutes * MINUTE) }).await;
        app.wait(TimeDelta::days(28));
    }
    app.signed_in(line).await
}

#[tokio::test]
async fn packages_stand_side_by_side_with_the_same_rows() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("0", None).await).await;
    (browser.get("/packages").await)
        .says("Start €9.90 for 28 days Data 10 GB")
        .says("Minutes 500 SMS 500 Minutes abroad Not included SMS abroad Not included")
        .says("Data in the EU 46 GB Contract: 33 GB · EU law: 46 GB")
        .says("World data €12.00 for 7 days Data worldwide 1 GB");
}

#[tokio::test]
async fn only_a_switch_that_lowers_the_eu_allowance_warns_of_it() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("50", Some("plus")).await).await;
    // The next period ends in 2027, so the lower cap gives Plus 25 GB, not this period's 23.
    let warning = "In the EU you would have 10 GB instead of 25 GB.";
    let page = browser.get("/packages").await;
    assert_eq!(page.says(warning).text().matches("instead of").count(), 1);
    offer(&browser, BOOK, "start").await.says("Less data in the EU").says(warning);
    assert!(!offer(&browser, BOOK, "klax-unlimited").await.text().contains("Less data"));
}

#[tokio::test]
async fn an_add_on_starts_at_once_and_a_repeated_form_charges_once() {
    let app = TestApp::new().await;
    let line = app.line("20", Some("start")).await;
    let browser = app.signed_in(line).await;
    let form = offer(&browser, BOOK, "world-data").await;
    form.says("Valid until 8 Dec 2026").says("To pay now €12.00 Credit afterwards €8.00");
    for _ in 0..2 {
        (browser.submit(&form, BOOK, &[]).await)
            .says("World data is running. You were charged €12.00.")
            .says("Your add-ons World data Runs until 8 Dec 2026");
    }
    assert_eq!(app.credit(line).await, euros("8"));
    offer(&browser, BOOK, "world-data").await.says("You are €4.00 short");
    offer(&browser, CANCEL, "world-data").await.says("There is nothing to cancel");
}

#[tokio::test]
async fn a_renewing_add_on_runs_one_at_a_time_until_it_is_cancelled() {
    let app = TestApp::new().await;
    let line = app.line("20", None).await;
    let browser = app.signed_in(line).await;
    offer(&browser, BOOK, "extra-intl").await.says("Fee €3.60 every 28 days");
    order(&browser, BOOK, "extra-intl").await.says("Renews on 29 Dec 2026, 10:00 for €3.60.");
    offer(&browser, BOOK, "extra-intl").await.says("You already have Extra minutes abroad");

    order(&browser, CANCEL, "extra-intl").await.says("is cancelled.").says("Runs until 29 Dec");
    app.wait(TimeDelta::days(29));
    assert_eq!(app.credit(line).await, euros("16.40"));
}

#[tokio::test]
async fn a_business_line_sees_its_contract_and_books_add_ons_net_on_its_invoice() {
    let app = TestApp::new().await;
    let line = app.business_line("Joinery", true).await;
    let browser = app.signed_in(line).await;
    (browser.get("/packages").await)
        .says("Your tariff €20.99 for December 2026, excl. VAT")
        .says("Yearly service fee €19.99 excl. VAT")
        .says("Extra data €5.00 for 28 days, excl. VAT");
    offer(&browser, BOOK, "plus").await.says("This is for prepaid lines only.");
    browser.get(ADVICE).await.says("Packages are for prepaid lines only.");

    offer(&browser, BOOK, "extra-data").await.says("€5.00 excl. VAT");
    order(&browser, BOOK, "extra-data").await.says("Extra data is running.");
    let add_on = EntryKind::AddOn { product: "extra-data".into() };
    assert_eq!(unbilled(&app, line, add_on).await, euros("5"));
}

#[tokio::test]
async fn an_option_cancelled_in_its_trial_costs_nothing_and_has_no_second_trial() {
    let app = TestApp::new().await;
    let line = app.business_line("Joinery", true).await;
    let fees = || unbilled(&app, line, EntryKind::Option { product: OPTION.into() });
    let browser = app.signed_in(line).await;
    browser.get("/packages").await.says("Free trial €3.33 a month").says("From 1 Mar 2027 you pay");
    order(&browser, CANCEL, OPTION).await.says("Ends on 1 Mar 2027, 10:00.");
    offer(&browser, BOOK, OPTION).await.says("Charged from 1 Mar 2027");
    order(&browser, BOOK, OPTION).await.says("You are staying with Norton").says("Free trial");
    order(&browser, CANCEL, OPTION).await;

    app.wait(TimeDelta::days(95));
    assert_eq!(fees().await, Money::ZERO);
    let browser = app.signed_in(line).await;
    browser.get("/packages").await.says("Not booked.");
    order(&browser, BOOK, OPTION).await.says("The next month begins on 6 Apr 2027.");
    assert_eq!(fees().await, euros("3.33"));
}

#[tokio::test]
async fn only_a_manager_books_and_cancels_even_with_a_form_from_before() {
    let app = TestApp::new().await;
    let line = app.business_line("Joinery", true).await;
    let browser = app.signed_in(line).await;
    let form = offer(&browser, CANCEL, OPTION).await;
    lines::set_manages_company(&app.accounts, line, false).await.unwrap();

    let page = browser.get("/packages").await;
    assert!(!page.says("Only your company’s manager").body.contains("?product="));
    browser.submit(&form, CANCEL, &[]).await.says("There is a problem");
    offer(&browser, BOOK, "extra-data").await.says("There is a problem");
    assert_eq!(app.status(line).await.options[0].renews_for, Some(euros("3.33")));
}

#[tokio::test]
async fn the_advice_is_a_cheaper_package_where_the_last_three_periods_allow_it() {
    let app = TestApp::new().await;
    let uses = [(90, 10), (8, 10), (8, 520), (8, 10)];
    let browser = after_periods(&app, "klax-unlimited", &uses).await;
    let verdict = "With Start you would have saved €58.20 in the last 3 periods.";
    browser.get("/packages").await.says(verdict);
    (browser.get(ADVICE).await)
        .says(verdict)
        .says("Start Our advice €31.50 €58.20 less than you paid")
        .says("What you paid: 29 Dec 2026 – 23 Mar 2027 Package fees €89.70")
        .says("Package fees €29.70 Add-ons €0.00 Use on top €1.80 Would have run out Minutes")
        .says("KLAX Unlimited Your package €89.70")
        .says("In the EU you would have 10 GB instead of 50 GB.");
}

#[tokio::test]
async fn a_package_that_would_have_stopped_data_is_no_saving() {
    let app = TestApp::new().await;
    (after_periods(&app, "plus", &[(14, 10)]).await.get(ADVICE).await)
        .says("Stay with Plus")
        .says("Start €15.90 €1.00 more than you paid")
        .says("Would have needed 1 × Extra data");
    (after_periods(&app, "start", &[(15, 10)]).await.get(ADVICE).await)
        .says("With Plus your data would have lasted longer, for €5.00 more in the last period.")
        .says("You would have been 5 GB of data short.");
}

#[tokio::test]
async fn nobody_is_advised_to_switch_to_a_package_that_is_only_as_good() {
    let files = FILES.map(|(name, text)| (name.to_owned(), text.replace("\"14.90\"", "\"9.90\"")));
    let app = TestApp::with_catalogue(Catalogue::with_files(&BTreeMap::from(files)).unwrap()).await;
    let browser = after_periods(&app, "start", &[(8, 10)]).await;
    browser.get(ADVICE).await.says("Best for your use Start Stay with Start");
}

#[tokio::test]
async fn there_is_no_advice_before_a_whole_period_of_use() {
    let app = TestApp::new().await;
    after_periods(&app, "plus", &[]).await.get(ADVICE).await.says("too little to go on");
}

#[tokio::test]
async fn a_line_that_is_hardly_used_is_advised_to_do_without_a_package() {
    let app = TestApp::new().await;
    (after_periods(&app, "start", &[(0, 15)]).await.get(ADVICE).await)
        .says("Without a package you would have saved €8.55 in the last period.")
        .says("No package Our advice €1.35")
        .says("Cancel Start");
}

#[tokio::test]
async fn an_order_that_a_renewal_has_overtaken_is_shown_again_with_its_new_date() {
    for (step, product) in [(CANCEL, "start"), (BOOK, "plus"), (CANCEL, "extra-intl")] {
        let app = TestApp::new().await;
        let line = app.line("50", Some("start")).await;
        app.command(line, Command::Book { product: "extra-intl".into() }).await;
        app.wait(TimeDelta::days(28) - TimeDelta::minutes(1));
        let browser = app.signed_in(line).await;
        let form = offer(&browser, step, product).await;
        form.says("29 Dec 2026, 10:00");
        app.wait(TimeDelta::minutes(2));
        let before = app.status(line).await;
        let again = browser.submit(&form, step, &[]).await;
        again.says("so nothing was ordered").says("26 Jan 2027, 10:00");
        assert_eq!(app.status(line).await, before);
        for _ in 0..2 {
            assert_eq!(browser.submit(&again, step, &[]).await.path, "/packages");
        }
        assert_ne!(app.status(line).await, before);
    }
}

#[tokio::test]
async fn cancelling_says_that_it_drops_a_pending_switch() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("50", Some("start")).await).await;
    let from_before = offer(&browser, CANCEL, "start").await;
    order(&browser, BOOK, "plus").await;
    (browser.submit(&from_before, CANCEL, &[]).await)
        .says("so nothing was ordered")
        .says("This also drops your pending switch to Plus.");
}

#[tokio::test]
async fn no_order_leads_to_a_top_up_that_starts_the_reserved_package_instead() {
    let app = TestApp::new().await;
    let line = app.line("0", Some("klax-unlimited")).await;
    app.wait(TimeDelta::days(29));
    let browser = app.signed_in(line).await;
    let page = offer(&browser, BOOK, "start").await;
    page.says("a top-up could start KLAX Unlimited instead. Cancel KLAX Unlimited first");
    assert!(page.body.contains("/packages/cancel?product=klax-unlimited"));
    order(&browser, CANCEL, "klax-unlimited").await;
    assert!(offer(&browser, BOOK, "start").await.body.contains("/top-up?lacks=9.9000"));
}

#[tokio::test]
async fn a_period_that_ends_at_midnight_has_the_same_last_day_on_every_page() {
    let app = TestApp::new().await;
    let midnight = "2026-12-01T00:00:00+01:00".parse().ok();
    let line = app.line_with("20", Some("start"), |new| new.opening.period_start = midnight).await;
    let browser = app.signed_in(line).await;
    offer(&browser, CANCEL, "start").await.says("Ends 28 Dec 2026");
    order(&browser, CANCEL, "start").await.says("Start ends on 28 Dec.");
    browser.get("/").await.says("Start ends on 28 Dec.");
    for page in ["/usage", "/statements"] {
        browser.get(page).await.says("1 Dec – 28 Dec");
    }
}
