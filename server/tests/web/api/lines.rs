use accounts::{CaseStatus, ordering};
use chrono::TimeDelta;
use futures_util::future::join_all;

use super::*;
use crate::test_app::{PASSWORD, euros};

impl Api {
    async fn top_up(&self, line: LineNumber, key: &str, amount: Value) -> Page {
        let request = self.request(Method::POST, &format!("/lines/{line}/top-ups"));
        send(request.header("idempotency-key", key).json(&json!({"amount": amount}))).await
    }
}

testing::on_both! {
    async fn a_line_is_created_once_and_never_overwritten(database) {
        let api = Api::on(database).await;
        let line = json!({"number": "0676 1234567", "tariff": "prepaid-base", "credit": "12.5", "package": "start"});
        let answers = join_all((0..6).map(|_| api.post("/lines", line.clone()))).await;
        let mut statuses = Vec::from_iter(answers.iter().map(|page| page.status.as_u16()));
        statuses.sort_unstable();
        assert_eq!(statuses, [200, 200, 200, 200, 200, 201]);
        assert_eq!(answers[0].header("location"), "/api/v1/lines/+436761234567");
        api.post("/lines", with(line, json!({"credit": "99"}))).await.problem(409, "line-exists", "");
        for number in ["+436761234567", "%2B436761234567", "06761234567"] {
            let state = api.get(&format!("/lines/{number}")).await.answer(200);
            assert_eq!([&state["credit"], &state["package"]], ["12.5000", "start"]);
        }
        api.get("/lines/06769999999").await.problem(404, "no-such-line", "");
        api.assert_clean().await;
    }

    async fn a_new_line_is_checked_as_in_a_file_and_activated_now(database) {
        let api = Api::on(database).await;
        let line = json!({"number": "06761234567", "tariff": "prepaid-base", "password": PASSWORD});
        for (fault, cause) in [
            (json!({"tariff": "gold"}), "there is no tariff"),
            (json!({"email": "nobody"}), "email"),
            (json!({"credit": 12.5}), "credit"),
            (json!({"password": "short"}), "password"),
        ] {
            api.post("/lines", with(line.clone(), fault)).await.problem(422, "invalid", cause);
        }
        api.post("/lines", line.clone()).await.answer(201);
        api.post("/lines", with(line, json!({"number": "06761234568", "taken_over": true}))).await.answer(201);
        api.signed_in("06761234567".parse().unwrap()).await;
        let records = ["06761234567", "06761234568"].map(|line| {
            json!({"id": line, "line": line, "start": "2026-11-30 12:00", "kind": "sms", "peer": MOBILE, "quantity": 1})
        });
        let outcomes = &api.post("/usage", json!({"records": records})).await.answer(200)["outcomes"];
        assert_eq!([&outcomes[0]["reason"], &outcomes[1]["outcome"]], ["before-activation", "rated"]);
    }

    async fn a_top_up_happens_once_for_its_key(database) {
        let api = Api::on(database).await;
        let (line, other) = (api.line("1", None).await, api.line("1", None).await);
        let answers = join_all((0..10).map(|_| api.top_up(line, "k", json!("20")))).await;
        assert_eq!(answers.iter().filter(|page| page.answer(200)["repeated"] == false).count(), 1);
        assert_eq!(
            api.top_up(line, "\"k\"", json!("20.00")).await.answer(200),
            json!({"amount": "20.0000", "credit": "21.0000", "reactivated": null, "repeated": true})
        );
        api.top_up(line, "k", json!("30")).await.problem(422, "id-reused", "");
        api.top_up(other, "k", json!("20")).await.problem(422, "id-reused", "");
        assert_eq!([api.credit(line).await, api.credit(other).await], [euros("21"), euros("1")]);
        api.assert_clean().await;
    }

    async fn a_refused_top_up_leaves_its_key_free(database) {
        let api = Api::on(database).await;
        let line = api.line("0", Some("start")).await;
        api.wait(TimeDelta::days(31));
        for (amount, cause) in [(json!(9.9), "in quotes"), (json!("-5"), "above zero"), (json!("1.00001"), "four decimal")] {
            api.top_up(line, "k", amount).await.problem(422, "invalid", cause);
        }
        for key in [String::new(), "k".repeat(256)] {
            api.top_up(line, &key, json!("10")).await.problem(400, "malformed", "Idempotency-Key");
        }
        let postpaid = api.top_up(api.business_line("Joinery", false).await, "k", json!("10")).await;
        assert_eq!(postpaid.problem(409, "refused", "prepaid")["reason"], "prepaid-only");
        let done = api.top_up(line, "k", json!("10")).await.answer(200);
        assert_eq!([&done["reactivated"], &done["credit"]], ["start", "0.1000"]);
    }

    async fn the_network_closes_its_own_orders_and_a_failed_one_is_refunded_once(database) {
        let api = Api::on(database).await;
        let line = api.line("50", None).await;
        let close = async |case: i64, outcome: &str| {
            let outcome = json!({"outcome": outcome, "note": "From the switch"});
            api.post(&format!("/lines/{line}/orders/{case}/outcome"), outcome).await
        };
        let (done, failed) = (api.order(line, Service::BarData).await, api.order(line, Service::BarRoaming).await);
        for _ in 0..2 {
            close(done, "done").await.answer(204);
            close(failed, "failed").await.answer(204);
        }
        close(done, "failed").await.problem(409, "already-closed", "");
        let state = api.get(&format!("/lines/{line}")).await.answer(200);
        assert_eq!([&state["credit"], &state["set"]], [&json!("30.0000"), &json!(["bar-data"])]);
        assert_eq!(ordering::case(&api.accounts, line, failed).await.unwrap().note.unwrap(), "From the switch");

        let for_staff = api.order(line, Service::DunningStop).await;
        close(for_staff, "maybe").await.problem(422, "invalid", "`done` or `failed`");
        close(for_staff, "failed").await.problem(404, "not-found", "case");
        close(99, "done").await.problem(404, "not-found", "case");
        assert_eq!(ordering::case(&api.accounts, line, for_staff).await.unwrap().status, CaseStatus::Open);
        api.assert_clean().await;
    }
}
