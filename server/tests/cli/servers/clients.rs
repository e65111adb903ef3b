use std::convert::Infallible;
use std::time::Duration;

use ::takt::connections::{self, Limits};
use axum::body::{Body, Bytes};
use axum::{Router, routing};
use futures_util::future::join_all;
use futures_util::{StreamExt, stream};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

use crate::server::{eventually, get};
use crate::takt::Takt;

/// Far beyond what any of this takes, on any machine.
const NEVER: Duration = Duration::from_secs(60);
const TIMEOUT: &str = "TAKT_CLIENT_TIMEOUT_SECONDS";

/// Nothing; half a head; half a form; a whole request, and nothing after its answer.
const UNFINISHED: [&str; 4] = [
    "",
    "GET /healthz HTTP/1.1\r\nHo",
    "POST /sign-in HTTP/1.1\r\nHost: takt\r\nContent-Length: 100\r\n\r\nnumber=",
    "GET /healthz HTTP/1.1\r\nHost: takt\r\n\r\n",
];

async fn send(url: &str, text: &str) -> TcpStream {
    let address = url.trim_start_matches("http://").trim_end_matches("/metrics");
    let mut stream = TcpStream::connect(address).await.unwrap();
    stream.write_all(text.as_bytes()).await.unwrap();
    stream
}

async fn serve(router: Router, limits: Limits) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let origin = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(connections::serve(listener, router, limits, CancellationToken::new()));
    origin
}

#[tokio::test]
async fn idle_and_half_sent_requests_are_closed() {
    let takt = Takt::on_sqlite();
    let server = takt.serve(&[], &[(TIMEOUT, "1"), ("TAKT_METRICS_LISTEN", "127.0.0.1:0")]);
    let is_closed = async |(url, text): (&str, &str)| {
        let (mut stream, mut answer) = (send(url, text).await, Vec::new());
        let closed = timeout(NEVER, stream.read_to_end(&mut answer)).await;
        assert!(closed.is_ok(), "{url} still waits after {text:?}");
    };
    let portal = UNFINISHED.map(|text| (server.origin.as_str(), text));
    join_all(portal.into_iter().chain([(server.said("Metrics are at "), "")]).map(is_closed)).await;
}

#[tokio::test]
async fn more_silent_connections_than_open_files_shut_nobody_out() {
    let takt = Takt::on_sqlite();
    let server = takt.serve_limited("-n 128", &[(TIMEOUT, "600")]);
    for text in UNFINISHED {
        let _silent = join_all((0..130).map(|_| send(&server.origin, text))).await;
        let answer = timeout(NEVER, get(&format!("{}/healthz", server.origin))).await;
        assert_eq!(answer.map(|(status, _)| status), Ok(200), "after {text:?}");
    }
}

#[tokio::test]
async fn an_event_stream_outlasts_the_timeout_and_a_crowd() {
    let client_timeout = Duration::from_millis(500);
    let events = move || async move {
        let event = move |name| async move {
            sleep(client_timeout * 3).await;
            Ok::<_, Infallible>(name)
        };
        Body::from_stream(stream::iter(["first ", "second"]).then(event))
    };
    let router = Router::new().route("/", routing::get(events));
    // The stream alone fills the server, which keeps asking for room.
    let origin = serve(router, Limits { client_timeout, most_connections: 1 }).await;
    assert_eq!(get(&origin).await, (200, "first second".into()));
}

#[tokio::test]
async fn a_client_that_stops_reading_is_dropped() {
    let dropped = CancellationToken::new();
    let token = dropped.clone();
    let endless = move || async move {
        let guard = token.drop_guard();
        Body::from_stream(stream::repeat_with(move || {
            let _lives_as_long_as_the_answer = &guard;
            Ok::<_, Infallible>(Bytes::from_static(&[0; 65_536]))
        }))
    };
    let limits = Limits { client_timeout: Duration::from_millis(500), most_connections: 10 };
    let origin = serve(Router::new().fallback(endless), limits).await;
    let _unread = send(&origin, "GET / HTTP/1.1\r\nHost: takt\r\n\r\n").await;
    eventually("the answer is given up", async || dropped.is_cancelled()).await;
}
