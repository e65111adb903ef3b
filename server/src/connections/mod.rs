//! Serves HTTP so that clients who send or read nothing cannot shut out the others.
//!
//! May use: nothing else in this crate.

mod watched;

use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::ConnectInfo;
use hyper::Request;
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Notify;
use tokio::task::JoinSet;
use tokio::time::{Instant, interval_at, sleep, sleep_until};
use tokio_util::sync::CancellationToken;
use tower::ServiceExt;

use self::watched::{Wait, Watched};

/// Open files that are left to the database, the gateways and the logs.
const OTHER_FILES: usize = 128;
/// A new connection has this long for its request, however crowded the server is.
const GRACE: Duration = Duration::from_secs(1);
/// Between two attempts to take a connection for which there was no room.
const PAUSE: Duration = Duration::from_millis(50);

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// How long a client may stay idle, need for a request's head, or pause in sending a body or
    /// reading an answer. The server may take as long as it likes, as an event stream does.
    pub client_timeout: Duration,
    /// With this many open, those that are idle or waited for make room.
    pub most_connections: usize,
}

impl Limits {
    /// As many connections as the process may open files for.
    pub fn of_this_process(client_timeout: Duration) -> Self {
        let files = most_open_files().unwrap_or(1024);
        Self { client_timeout, most_connections: files - OTHER_FILES.min(files / 2) }
    }
}

/// Only Linux tells it so.
fn most_open_files() -> Option<usize> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    let limit = limits.lines().find_map(|line| line.strip_prefix("Max open files"))?;
    limit.split_whitespace().next()?.parse().ok()
}

/// Returns once `stop` is cancelled and the requests under way are answered. Each request carries
/// its `ConnectInfo<SocketAddr>`.
pub async fn serve(listener: TcpListener, router: Router, limits: Limits, stop: CancellationToken) {
    let router = router.with_state(());
    let server = Arc::new(Server { router, limits, stop, crowded: Notify::new() });
    let mut open = JoinSet::new();
    while let Some(accepted) = server.stop.run_until_cancelled(listener.accept()).await {
        match accepted {
            Ok((stream, peer)) => drop(open.spawn(Arc::clone(&server).connection(stream, peer))),
            Err(error) => {
                tracing::warn!(%error, "a connection could not be taken");
                sleep(PAUSE).await;
            }
        }
        while count_running(&mut open) >= limits.most_connections && !server.stop.is_cancelled() {
            server.crowded.notify_waiters();
            sleep(PAUSE).await;
        }
    }
    drop(listener);
    while open.join_next().await.is_some() {}
}

fn count_running(tasks: &mut JoinSet<()>) -> usize {
    while tasks.try_join_next().is_some() {}
    tasks.len()
}

struct Server {
    router: Router,
    limits: Limits,
    stop: CancellationToken,
    crowded: Notify,
}

impl Server {
    async fn connection(self: Arc<Self>, stream: TcpStream, peer: SocketAddr) {
        let _only_slower_without = stream.set_nodelay(true);
        let (opened, timeout) = (Instant::now(), self.limits.client_timeout);
        let (to_send, to_read) = (Wait::begun(), Wait::default());
        let service = service_fn(|mut request: Request<Incoming>| {
            to_send.end();
            request.extensions_mut().insert(ConnectInfo(peer));
            self.router.clone().oneshot(request.map(|body| Watched::new(body, to_send.clone())))
        });
        let stream = TokioIo::new(Watched::new(stream, to_read.clone()));
        // hyper's timeout runs from the end of one answer to the end of the next request's head.
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(timeout);
        let mut connection = pin!(http.serve_connection(stream, service));
        let waited = || to_send.length().max(to_read.length());
        let mut stopping = pin!(self.stop.cancelled());
        let (mut checks, mut closing) = (interval_at(opened + timeout, timeout / 2), false);
        loop {
            let crowded = async {
                sleep_until(opened + GRACE).await;
                self.crowded.notified().await;
            };
            tokio::select! {
                _ = &mut connection => return,
                _ = checks.tick() => match waited() >= Some(timeout) {
                    true => return,
                    false => continue,
                },
                () = crowded => if waited().is_some() { return },
                () = &mut stopping, if !closing => {}
            }
            // It closes now if it is idle, and otherwise after its answer.
            connection.as_mut().graceful_shutdown();
            closing = true;
        }
    }
}
