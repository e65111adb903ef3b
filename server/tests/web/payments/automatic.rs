use accounts::{messaging, payments};
use charging::{AccountEvent, Command, Notice};
use chrono::TimeDelta;

use super::Shop;
use super::stand_in::Fault;
use crate::test_app::{PASSWORD, Page, euros};

const PAGE: &str = "/top-up/automatic";
const CARD: &str = "/top-up/automatic/card";
const PLAN: &str = "/top-up/automatic/plan";

impl Shop {
    /// With a top-up of five euros.
    async fn save_card(&self) {
        let mut form = self.browser.get(CARD).await;
        if form.path != CARD {
            form = self.browser.submit(&form, &form.path, &[("password", PASSWORD)]).await;
        }
        self.browser.submit(&form, CARD, &[("amount", "5")]).await;
        self.stripe.account().pay("card");
        self.come_back().await.says("Topped up €5.00.").says("Visa 4242");
    }

    /// Twenty euros at a time.
    async fn plan(&self, threshold: &str, ceiling: &str) -> Page {
        let typed = [
            ("trigger", "under"),
            ("threshold", threshold),
            ("amount", "20"),
            ("ceiling", ceiling),
        ];
        self.browser.submit(&self.browser.get(PLAN).await, PLAN, &typed).await
    }

    async fn stop(&self, how: &str) -> Page {
        self.browser.submit(&self.browser.get(PAGE).await, PAGE, &[("do", how)]).await
    }

    async fn times_told(&self, event: AccountEvent) -> usize {
        let notices = messaging::notices(&self.accounts, self.line, None, 99).await.unwrap();
        notices.iter().filter(|stored| stored.notice == Notice::Account { event }).count()
    }

    async fn work_for_days(&self) {
        for _ in 0..4 {
            assert!(self.work_after(TimeDelta::hours(25)).await);
        }
    }
}

testing::on_both! {
    async fn a_saved_card_is_charged_up_to_the_monthly_ceiling(database) {
        let shop = Shop::on(database).await;
        shop.save_card().await;
        shop.plan("90", "19").await.says("Enter an amount from €20.00");
        shop.plan("90", "50").await.says("Automatic top-up is on.").says("Under €90.00");
        shop.work_for_days().await;
        shop.assert_credit("46").await;
        assert_eq!(shop.stripe.account().attempts, 2);
        assert_eq!(shop.times_told(AccountEvent::AutoTopUpSet).await, 1);
        assert_eq!(shop.times_told(AccountEvent::CeilingReached).await, 1);
        shop.browser.get(PAGE).await.says("Ceiling reached").says("acts again from 1 Jan.");
    }
}

#[tokio::test]
async fn saving_a_card_and_setting_a_rule_need_proof_and_stopping_does_not() {
    let shop = Shop::new().await;
    shop.save_card().await;
    let forms = [(CARD, shop.browser.get(CARD).await), (PLAN, shop.browser.get(PLAN).await)];
    shop.wait(TimeDelta::minutes(10));
    for (path, form) in forms {
        let page = shop.browser.submit(&form, path, &[("amount", "20"), ("ceiling", "20")]).await;
        assert_eq!(page.path, "/confirm-identity");
    }
    assert_eq!(payments::auto_top_up(&shop.accounts, shop.line).await.unwrap().unwrap().plan, None);
    shop.stop("remove-card").await.says("The card is removed.");
}

#[tokio::test]
async fn wherever_stripe_fails_or_hangs_the_card_is_charged_once() {
    for fault in [
        ("/payment_intents", Fault::FailsAfter),
        ("/confirm", Fault::FailsBefore),
        ("/confirm", Fault::FailsAfter),
        ("/confirm", Fault::HangsAfter),
        ("/pi_1", Fault::FailsBefore),
    ] {
        let shop = Shop::new().await;
        shop.save_card().await;
        shop.plan("10", "100").await;
        shop.stripe.account().fault = Some(fault);
        assert!(!shop.work_after(TimeDelta::zero()).await, "{fault:?}");
        shop.work_for_days().await;
        assert_eq!(shop.stripe.account().charges(), 2, "{fault:?}");
        shop.assert_credit("26").await;
    }
}

#[tokio::test]
async fn a_declined_or_vanished_card_is_told_once_and_left_alone() {
    for attempts in [1, 0] {
        let shop = Shop::new().await;
        shop.save_card().await;
        shop.plan("10", "100").await;
        match attempts {
            1 => shop.stripe.account().declines = true,
            _ => shop.stripe.account().detached.push("pm_0".into()),
        }
        assert!(shop.work_after(TimeDelta::zero()).await);
        shop.browser.get("/top-up").await.says("Your card Visa 4242 was declined");
        shop.browser.get("/").await.says("Automatic top-up is paused");
        shop.browser.get("/top-up/payments").await.says("automatic Declined");
        shop.work_for_days().await;
        assert_eq!(shop.stripe.account().attempts, attempts);
        assert_eq!(shop.times_told(AccountEvent::CardDeclined).await, 1);
        shop.assert_credit("6").await;
    }
}

#[tokio::test]
async fn a_charge_that_was_held_up_is_dropped_once_it_is_not_wanted() {
    for how in ["switch-off", "remove-card", "top up by hand"] {
        let shop = Shop::new().await;
        shop.save_card().await;
        shop.plan("10", "100").await;
        shop.stripe.account().fault = Some(("/confirm", Fault::FailsBefore));
        assert!(!shop.work_after(TimeDelta::zero()).await);
        if how == "top up by hand" {
            shop.begin("10").await;
            shop.stripe.account().pay("eps");
            shop.come_back().await;
        } else {
            shop.stop(how).await;
        }
        shop.work_for_days().await;
        assert_eq!(shop.stripe.account().attempts, 0, "{how}");
        assert_eq!(shop.times_told(AccountEvent::CardDeclined).await, 0, "{how}");
    }
}

#[tokio::test]
async fn a_replaced_or_removed_card_is_detached_and_does_not_come_back() {
    let shop = Shop::new().await;
    shop.save_card().await;
    shop.save_card().await;
    shop.stop("remove-card").await;
    shop.work_for_days().await;
    assert_eq!(shop.stripe.account().detached, ["pm_0", "pm_1"]);
    assert_eq!(payments::auto_top_up(&shop.accounts, shop.line).await.unwrap(), None);
}

#[tokio::test]
async fn only_a_card_error_is_the_customers_and_any_other_is_retried_and_shown_to_staff() {
    for (path, status, code) in [
        ("/payment_intents", 400, "rate_limit"),
        ("/payment_intents", 400, "resource_missing"),
        ("/confirm", 400, "rate_limit"),
        ("/confirm", 402, "testmode_charges_only"),
        ("/confirm", 404, "resource_missing"),
    ] {
        let shop = Shop::new().await;
        shop.save_card().await;
        shop.plan("10", "100").await;
        shop.stripe.account().fault = Some((path, Fault::Rejects(status, code)));
        assert!(!shop.work_after(TimeDelta::zero()).await, "{path} {code}");
        let staff = shop.at_desk().await;
        staff.get("/staff").await.says("Failures at the payment provider").says(code);

        assert!(shop.work_after(TimeDelta::minutes(1)).await);
        shop.assert_credit("26").await;
        assert_eq!(shop.times_told(AccountEvent::CardDeclined).await, 0);
        staff.get("/staff").await.says("Nothing is waiting.");
    }
}

#[tokio::test]
async fn a_card_that_vanishes_before_its_charge_is_confirmed_is_told() {
    let shop = Shop::new().await;
    shop.save_card().await;
    shop.plan("10", "100").await;
    shop.stripe.account().fault = Some(("/confirm", Fault::FailsBefore));
    assert!(!shop.work_after(TimeDelta::zero()).await);
    shop.stripe.account().detached.push("pm_0".into());
    assert!(shop.work_after(TimeDelta::minutes(1)).await);
    assert_eq!(shop.times_told(AccountEvent::CardDeclined).await, 1);
}

#[tokio::test]
async fn the_overview_asks_for_a_top_up_only_where_the_rule_will_not_make_it() {
    let shop = Shop::new().await;
    shop.save_card().await;
    shop.command(shop.line, Command::TopUp { amount: euros("24") }).await;
    shop.command(shop.line, Command::Book { product: "klax-unlimited".into() }).await;
    let set = async |ceiling| {
        let typed = [("trigger", "renewal"), ("amount", "20"), ("ceiling", ceiling)];
        shop.browser.submit(&shop.browser.get(PLAN).await, PLAN, &typed).await
    };
    set("30").await.says("The rule can top up €20.00 a month, and your renewals cost €29.90.");
    shop.browser.get("/").await.says("€29.80 short").says("its ceiling is €30.00 a month");
    set("40").await;
    let page = shop.browser.get("/").await;
    assert!(!page.says("We will top up €40.00 from your card").text().contains("short"));
}

#[tokio::test]
async fn a_top_up_that_an_order_leads_to_is_suggested_for_that_order() {
    let shop = Shop::new().await;
    assert!(shop.browser.get("/top-up?lacks=28.9000").await.body.contains("value=\"28.90\""));
    assert!(shop.browser.get("/top-up?lacks=x").await.body.contains("value=\"20\""));
}
