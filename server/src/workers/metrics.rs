//! Prometheus metrics, on an address of their own.

use std::time::Duration;

use accounts::{Accounts, QueueSizes, staff};
use anyhow::{Context, Result};
use axum::routing::get;
use metrics::gauge;
use metrics_exporter_prometheus::PrometheusBuilder;
use tokio::net::TcpListener;

use super::Workers;
use crate::config::Config;
use crate::connections::{self, Limits};

const SECONDS: [f64; 8] = [0.001, 0.005, 0.02, 0.1, 0.5, 2.0, 10.0, 30.0];
const MOST_SCRAPERS: usize = 16;

pub async fn start(workers: &mut Workers, config: &Config) -> Result<()> {
    let Some(address) = &config.metrics_listen else {
        tracing::info!("metrics are off: set metrics-listen");
        return Ok(());
    };
    let listener = TcpListener::bind(address)
        .await
        .with_context(|| format!("cannot listen on {address} for metrics"))?;
    let metrics = PrometheusBuilder::new().set_buckets(&SECONDS)?.install_recorder()?;
    let upkeep = metrics.clone();
    workers.every("metrics", Duration::from_secs(10), move |accounts| {
        upkeep.run_upkeep();
        measure_queues(accounts)
    });
    println!("Metrics are at http://{}/metrics", listener.local_addr()?);
    let router = axum::Router::new().route("/metrics", get(async move || metrics.render()));
    let limits =
        Limits { client_timeout: config.client_timeout(), most_connections: MOST_SCRAPERS };
    workers.spawn("metrics server", |_, stop| async move {
        connections::serve(listener, router, limits, stop).await;
        Ok(())
    });
    Ok(())
}

async fn measure_queues(accounts: Accounts) -> Result<bool> {
    let QueueSizes { cases, held_records, failed_messages, pending_messages, due_lines } =
        staff::queue_sizes(&accounts).await?;
    for (queue, size) in [
        ("cases", cases),
        ("held_records", held_records),
        ("failed_messages", failed_messages),
        ("pending_messages", pending_messages),
        ("due_lines", due_lines),
        ("unconfirmed_bars", staff::unconfirmed_bars(&accounts).await?.len() as u64),
    ] {
        gauge!("takt_queue_size", "queue" => queue).set(size as f64);
    }
    Ok(false)
}
