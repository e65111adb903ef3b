use charging::units::{GB, KB};
use chrono::TimeDelta;
use futures_util::future::join_all;

use super::*;
use crate::test_app::euros;

fn call(id: &str, line: LineNumber, seconds: u64) -> Value {
    json!({"id": id, "line": line, "kind": "call", "peer": MOBILE, "quantity": seconds})
}

fn data(id: &str, line: LineNumber, country: &str, bytes: u64) -> Value {
    json!({"id": id, "line": line, "kind": "data", "country": country, "quantity": bytes})
}

impl Api {
    async fn ask(&self, request: Value) -> Page {
        self.post("/authorisations", request).await
    }

    async fn denial(&self, request: Value) -> Value {
        self.ask(request).await.problem(402, "denied", "")["reason"].take()
    }

    async fn step(&self, id: &str, step: &str, quantity: u64) -> Page {
        self.post(&format!("/authorisations/{id}/{step}"), json!({"quantity": quantity})).await
    }
}

testing::on_both! {
    async fn thirty_at_once_against_credit_for_one_grant_one(database) {
        let api = Api::on(database).await;
        let line = api.line("0.09", None).await;
        let answers = join_all((0..30).map(|n| api.ask(call(&n.to_string(), line, 60)))).await;
        let (granted, denied): (Vec<_>, Vec<_>) = answers.iter().partition(|page| page.status == 200);
        assert_eq!(granted.len(), 1);
        for page in denied {
            assert_eq!(page.problem(402, "denied", "credit")["reason"], "no-credit");
        }
        assert_eq!(api.status(line).await.reserved, euros("0.09"));
    }

    async fn a_call_is_reserved_extended_committed_and_charged_once(database) {
        let api = Api::on(database).await;
        let line = api.line("1", None).await;
        assert_eq!(
            api.ask(call("c", line, 60)).await.answer(200),
            json!({"id": "c", "granted": 60, "reserved": "0.0900", "expires": "2026-12-01T10:06:00+01:00"})
        );
        assert_eq!(api.step("c", "extend", 3600).await.answer(200)["granted"], 660);
        api.step("c", "extend", 720).await.problem(402, "denied", "credit");
        api.wait(TimeDelta::minutes(2));
        assert_eq!(api.step("c", "commit", 61).await.answer(200), json!({"outcome": "rated", "charge": "0.1800"}));
        assert_eq!(api.step("c", "commit", 61).await.answer(200)["outcome"], "duplicate");
        api.step("c", "commit", 62).await.problem(422, "id-reused", "other content");
        api.step("c", "extend", 120).await.problem(422, "id-reused", "");
        api.ask(call("c", line, 60)).await.problem(422, "id-reused", "");

        let state = api.get(&format!("/lines/{line}")).await.answer(200);
        assert_eq!([&state["credit"], &state["reserved"]], ["0.8200", "0.0000"]);
        api.assert_clean().await;
    }

    async fn the_networks_record_of_a_committed_call_may_start_with_the_answer(database) {
        let api = Api::on(database).await;
        let line = api.line("1", None).await;
        api.ask(call("c", line, 120)).await.answer(200);
        api.wait(TimeDelta::minutes(10));
        api.step("c", "commit", 61).await.answer(200);
        for (start, seconds, outcome) in [("10:00:14", 61, "duplicate"), ("10:00:14", 62, "rejected"), ("10:05:01", 61, "rejected")] {
            let record = with(call("c", line, seconds), json!({"start": format!("2026-12-01T{start}+01:00")}));
            let answer = api.post("/usage", json!({"records": [record]})).await.answer(200);
            assert_eq!(answer["outcomes"][0]["outcome"], outcome, "{start} {seconds}");
        }
        assert_eq!(api.credit(line).await, euros("0.82"));
    }

    async fn a_retry_without_a_start_is_the_same_request_even_if_granted_in_part(database) {
        let api = Api::on(database).await;
        let line = api.line("0.20", None).await;
        let first = api.ask(call("c", line, 600)).await.answer(200);
        assert_eq!(first["granted"], 120);
        api.wait(TimeDelta::seconds(3));
        assert_eq!(api.ask(call("c", line, 600)).await.answer(200), first);
        assert_eq!(api.status(line).await.reserved, euros("0.18"));
        for other in [json!({"peer": "06641234568"}), json!({"start": "2026-12-01T10:00:01+01:00"})] {
            api.ask(with(call("c", line, 600), other)).await.problem(422, "id-reused", "");
        }
    }

    async fn reserved_money_is_free_again_only_after_a_release_or_the_expiry(database) {
        let api = Api::on(database).await;
        let line = api.line("0.09", None).await;
        api.ask(call("sip:a/1", line, 60)).await.answer(200);
        assert_eq!(api.denial(call("b", line, 60)).await, "no-credit");
        for _ in 0..2 {
            send(api.request(Method::POST, "/authorisations/sip:a%2F1/release")).await.answer(204);
        }
        api.ask(call("b", line, 60)).await.answer(200);
        assert_eq!(api.denial(call("c", line, 60)).await, "no-credit");
        api.wait(TimeDelta::minutes(6));
        api.ask(call("c", line, 60)).await.answer(200);
        assert_eq!(api.credit(line).await, euros("0.09"));
    }

    async fn bars_the_data_stop_and_the_spending_limit_deny(database) {
        let api = Api::on(database).await;
        let line = api.line("20", Some("start")).await;
        // The block that crosses the allowance is the last.
        let allowance = (10 * GB).next_multiple_of(50 * KB);
        assert_eq!(api.ask(data("a", line, "AT", 99 * GB)).await.answer(200)["granted"], allowance);
        assert_eq!(api.denial(data("b", line, "AT", 1)).await, "data-stopped");
        api.order(line, Service::BarLine).await;
        assert_eq!(api.denial(call("c", line, 60)).await, "barred");

        let business = api.business_line("Joinery", false).await;
        assert_eq!(api.ask(data("d", business, "US", GB)).await.answer(200)["reserved"], "50.0000");
        assert_eq!(api.denial(data("e", business, "US", 1)).await, "spending-limit");
    }

    async fn an_emergency_call_is_granted_barred_unknown_or_without_a_database(database) {
        let api = Api::on(database).await;
        let line = api.line("20", None).await;
        api.order(line, Service::BarLine).await;
        let emergency = |id, line| with(call(id, line, 600), json!({"peer": "112"}));
        for request in [emergency("a", line), emergency("b", "06769999999".parse().unwrap())] {
            assert_eq!(api.ask(request).await.answer(200)["granted"], 600);
        }
        api.accounts.close().await.unwrap();
        assert_eq!(api.ask(emergency("c", line)).await.answer(200)["granted"], 600);
        api.ask(call("d", line, 60)).await.problem(503, "unavailable", "database");
    }

    async fn what_names_no_line_or_authorisation_is_not_found(database) {
        let api = Api::on(database).await;
        let line = api.line("1", None).await;
        api.ask(call("a", "06769999999".parse().unwrap(), 60)).await.problem(404, "no-such-line", "+436769999999");
        api.post("/authorisations?source=other", call("b", line, 60)).await.answer(200);
        for id in ["a", "b", "%00"] {
            for step in ["extend", "commit", "release"] {
                api.step(id, step, 60).await.problem(404, "not-found", "authorisation");
            }
        }
        api.step("b", "commit?source=other", 60).await.answer(200);
        api.step("b", "extend?source=other", u64::MAX).await.problem(422, "invalid", "quantity");
    }
}
