use super::*;
use crate::test_app::euros;

fn record(id: &str, line: LineNumber) -> Value {
    json!({"id": id, "line": line, "start": "2026-12-01T09:00:00+01:00", "kind": "call", "peer": MOBILE, "quantity": 61})
}

testing::on_both! {
    async fn each_record_of_a_batch_has_its_own_outcome(database) {
        let api = Api::on(database).await;
        let line = api.line("5", None).await;
        let records = [
            with(record("a", line), json!({"cell": 7})),
            record("a", line),
            json!(5),
            record("a", line),
            with(record("a", line), json!({"start": "2026-12-01T09:00:01+01:00"})),
            record("b", "06769999999".parse().unwrap()),
            with(record("c", line), json!({"peer": "0900123456"})),
            with(record("d", line), json!({"quantity": -1})),
        ];
        let answer = api.post("/usage", json!({"records": records})).await.answer(200);
        let outcomes = answer["outcomes"].as_array().unwrap();
        let brief = outcomes.iter().map(|row| (row["outcome"].as_str().unwrap(), row["reason"].as_str()));
        assert_eq!(Vec::from_iter(brief), [
            ("rejected", Some("invalid")),
            ("rated", None),
            ("rejected", Some("invalid")),
            ("duplicate", None),
            ("rejected", Some("id-reused")),
            ("rejected", Some("no-such-line")),
            ("held", Some("no-provider-price")),
            ("rejected", Some("invalid")),
        ]);
        assert_eq!([&outcomes[0]["detail"], &outcomes[1]["charge"]], ["there is no field \"cell\"", "0.1800"]);
        assert_eq!(api.credit(line).await, euros("4.82"));
        api.assert_clean().await;
    }

    async fn a_batch_has_up_to_a_thousand_records(database) {
        let api = Api::on(database).await;
        let line = api.line("200", None).await;
        let batch = |size| json!({"records": Vec::from_iter((0..size).map(|n: u32| record(&n.to_string(), line)))});
        api.post("/usage", batch(1001)).await.problem(413, "too-large", "1000 records");
        assert_eq!(api.post("/usage", batch(0)).await.answer(200), json!({"outcomes": []}));
        api.post("/usage", batch(1000)).await.answer(200);
        assert_eq!(api.credit(line).await, euros("20"));
    }
}
