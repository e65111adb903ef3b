use serde_json::{Value, json};

use crate::server::client;
use crate::takt::Takt;

testing::on_both! {
    async fn a_token_serves_until_it_is_revoked_and_its_usage_is_not_charged_again_from_a_file(database) {
        let takt = Takt::on(database);
        let token = takt.ok(&["tokens", "create", "Main switch", "--scope", "usage,lines-write", "--scope", "authorisations"]);
        let list = takt.ok(&["tokens", "list"]);
        assert!(list.starts_with("1\t") && list.ends_with("\tlines-write,usage,authorisations\tMain switch\n"), "{list}");

        let server = takt.serve(&[], &[]);
        let post = async |path: &str, body: &Value| {
            let request = client().post(format!("{}/api/v1{path}", server.origin));
            let response = request.bearer_auth(token.trim()).json(body).send().await.unwrap();
            (response.status().as_u16(), response.json::<Value>().await.unwrap())
        };
        let line = json!({"number": "06761234567", "tariff": "prepaid-base", "credit": "1"});
        let start = post("/lines", &line).await.1["as_of"].take();
        let mut call = json!({"id": "a", "line": "06761234567", "kind": "call", "peer": "06641234567", "quantity": 60});
        post("/authorisations", &call).await;
        assert_eq!(post("/authorisations/a/commit", &json!({"quantity": 60})).await.1["outcome"], "rated");
        call["start"] = start;
        let committed = call.to_string();
        call["id"] = json!("b");
        assert_eq!(post("/usage", &json!({"records": [call]})).await.1["outcomes"][0]["outcome"], "rated");
        takt.write("usage.jsonl", format!("{committed}\n{call}\n"));
        assert_eq!(takt.ok(&["import", "usage", "usage.jsonl"]), "0 rated, 2 duplicate, 0 held, 0 rejected\n");

        takt.ok(&["tokens", "revoke", "1"]);
        assert_eq!(post("/lines", &line).await.0, 401);
        assert_eq!(takt.ok(&["tokens", "list"]), "");
    }
}

#[test]
fn a_wrong_scope_or_id_is_refused() {
    let takt = Takt::on_sqlite();
    for (arguments, cause) in [
        (&["tokens", "create", "shop"][..], "--scope"),
        (&["tokens", "create", "shop", "--scope", "me"], "possible values: lines-read"),
        (&["tokens", "revoke", "7"], "there is no such token"),
    ] {
        let ran = takt.run(arguments);
        assert!(ran.status == 2 && ran.err.contains(cause), "{ran:?}");
    }
}
