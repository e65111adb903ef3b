//! Listens for RADIUS accounting. A gateway repeats whatever gets no answer, so silence loses nothing.

use std::net::SocketAddr;
use std::sync::Arc;

use accounts::{Accounts, usage};
use anyhow::{Context, Result};
use charging::Timestamp;
use gateways::radius::{LONGEST_PACKET, Request, Secret};
use tokio::net::UdpSocket;
use tokio::sync::Semaphore;
use tokio_util::sync::CancellationToken;

use crate::config::Radius;
use crate::workers::Workers;

const AT_ONCE: usize = 16;
/// Packets wait here and not in the socket's buffer, where their time of arrival would be lost.
/// Any more are dropped, and come again.
const MOST_WAITING: u32 = 1024;

pub async fn start(workers: &mut Workers, settings: &Radius) -> Result<()> {
    let Some(address) = &settings.listen else {
        tracing::info!("RADIUS accounting is off: give --radius and set TAKT_RADIUS_SECRET");
        return Ok(());
    };
    let secret = settings.secret.clone();
    let secret = secret.context("RADIUS accounting needs its secret: set TAKT_RADIUS_SECRET")?;
    let socket = UdpSocket::bind(address).await;
    let socket = socket.with_context(|| format!("cannot listen on {address} for RADIUS"))?;
    println!("RADIUS accounting is at {}", socket.local_addr()?);
    workers.spawn("RADIUS", |accounts, stop| {
        Listener { accounts, socket, secret, working: Semaphore::new(AT_ONCE) }.run(stop)
    });
    Ok(())
}

struct Listener {
    accounts: Accounts,
    socket: UdpSocket,
    secret: Secret,
    working: Semaphore,
}

impl Listener {
    async fn run(self, stop: CancellationToken) -> Result<()> {
        let (listener, places) = (Arc::new(self), Arc::new(Semaphore::new(MOST_WAITING as usize)));
        let mut buffer = [0; LONGEST_PACKET];
        while let Some(received) =
            stop.run_until_cancelled(listener.socket.recv_from(&mut buffer)).await
        {
            // Such an error is about an earlier answer that found nobody.
            let Ok((length, sender)) = received else { continue };
            let Ok(place) = Arc::clone(&places).try_acquire_owned() else {
                count("dropped");
                continue;
            };
            let (listener, datagram) = (Arc::clone(&listener), buffer[..length].to_vec());
            let arrived = listener.accounts.now();
            tokio::spawn(async move {
                let answered = listener.answer(&datagram, sender, arrived).await;
                if let Err(error) = &answered {
                    tracing::warn!(%sender, error = format!("{error:#}"), "a RADIUS packet got no answer");
                }
                count(if answered.is_ok() { "answered" } else { "dropped" });
                drop(place);
            });
        }
        let _all_answered = places.acquire_many(MOST_WAITING).await?;
        Ok(())
    }

    async fn answer(&self, datagram: &[u8], sender: SocketAddr, arrived: Timestamp) -> Result<()> {
        let request = Request::read(datagram, &self.secret)?;
        if let Some(report) = request.report(arrived)? {
            let _permit = self.working.acquire().await?;
            usage::account_session(&self.accounts, &report, &request.session()?).await?;
        }
        self.socket.send_to(&request.response(&self.secret), sender).await?;
        Ok(())
    }
}

fn count(outcome: &'static str) {
    metrics::counter!("takt_radius_packets_total", "outcome" => outcome).increment(1);
}
