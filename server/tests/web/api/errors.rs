use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use super::*;

#[tokio::test]
async fn whatever_is_wrong_with_a_request_is_a_problem_that_names_it() {
    let api = Api::on(Database::sqlite()).await;
    let (json, large) = ("application/json", " ".repeat((1 << 20) + 1));
    for (path, media_type, body, status, kind, cause) in [
        ("/usage", json, "{\"records\": [", 400, "malformed", "not JSON"),
        ("/usage", json, "", 400, "malformed", "not JSON"),
        ("/usage", json, "{\"records\": []} {}", 400, "malformed", "trailing"),
        ("/usage", json, "{}", 422, "invalid", "missing field `records`"),
        ("/usage", json, "{\"records\": [], \"dry\": 1}", 422, "invalid", "unknown field `dry`"),
        ("/usage", "text/csv", "id,line", 415, "wrong-media-type", "application/json"),
        ("/usage", json, &large, 413, "too-large", "1048576 bytes"),
        ("/usage?sauce=a", json, "{}", 422, "invalid", "unknown field `sauce`"),
        ("/usage?source=", json, "{}", 422, "invalid", "source: use 1 to 64"),
        ("/authorisations", json, "{\"quantity\": 1.5}", 422, "invalid", "quantity"),
        ("/lines/112/top-ups", json, "{}", 400, "malformed", "not an Austrian mobile number"),
        ("/lines/06761234567/orders/x/outcome", json, "{}", 400, "malformed", "`x`"),
        ("/nothing", json, "{}", 404, "not-found", ""),
        ("/me", json, "{}", 405, "wrong-method", "Allow"),
    ] {
        let request = api.request(Method::POST, path).header("content-type", media_type);
        send(request.body(body.to_owned())).await.problem(status, kind, cause);
        assert!(api.get(&format!("/problems/{kind}")).await.body.starts_with(&status.to_string()));
    }
    assert_eq!(api.get("/usage").await.header("allow"), "POST");
}

#[tokio::test]
async fn an_emergency_call_needs_a_token_too() {
    let api = Api { token: "unknown".into(), ..Api::on(Database::sqlite()).await };
    let call = json!({"id": "a", "line": MOBILE, "kind": "call", "peer": "112", "quantity": 60});
    let page = api.post("/authorisations", call).await;
    page.problem(401, "unauthenticated", "unknown");
    assert_eq!(page.header("www-authenticate"), "Bearer");
}

#[tokio::test]
async fn a_request_that_never_ends_is_answered_with_503() {
    let api = Api::on(Database::sqlite()).await;
    let mut stream = TcpStream::connect(api.origin.trim_start_matches("http://")).await.unwrap();
    let unfinished = format!(
        "POST /api/v1/usage HTTP/1.1\r\nHost: takt\r\nConnection: close\r\n\
         Authorization: Bearer {}\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{{",
        api.token
    );
    stream.write_all(unfinished.as_bytes()).await.unwrap();
    let mut answer = String::new();
    stream.read_to_string(&mut answer).await.unwrap();
    assert!(answer.starts_with("HTTP/1.1 503") && answer.contains("10 seconds"), "{answer}");
}

#[tokio::test]
async fn broken_connections_to_postgresql_are_replaced_before_they_are_used() {
    let server = testing::Postgres::start();
    let api = Api::on(Database::on(&server)).await;
    let path = format!("/lines/{}", api.line("5", None).await);
    server.restart();
    api.get(&path).await.answer(200);

    api.accounts.close().await.unwrap();
    let refused = api.get(&path).await;
    refused.problem(503, "unavailable", "database");
    assert_eq!(refused.header("retry-after"), "1");
}
