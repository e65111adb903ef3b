//! `takt serve` and `takt demo`

use std::time::Duration;

use accounts::{Accounts, Location, store};
use anyhow::{Context as _, Result, ensure};
use charging::catalogue::Faults;
use tokio::net::TcpListener;

use super::signals::stop_on_signal;
use super::{Context, Exit, catalogue};
use crate::config::{Config, Radius};
use crate::connections::{self, Limits};
use crate::demo::{self, Demo};
use crate::monitoring::logs;
use crate::network::radius;
use crate::router;
use crate::state::AppState;
use crate::workers::{self, Workers, delivery, housekeeping};

/// Longer than a request or a delivery may take.
const LONGEST_STOP: Duration = Duration::from_secs(40);

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The address and port to listen on
    #[arg(long, env = "TAKT_LISTEN", value_name = "ADDR", default_value = "127.0.0.1:3000")]
    listen: String,
    /// Also take RADIUS accounting on this UDP address, with the secret in TAKT_RADIUS_SECRET
    #[arg(long, value_name = "ADDR")]
    radius: Option<String>,
}

pub(super) async fn serve(context: &Context, args: Args) -> Result<Exit> {
    let (config, accounts) = (context.config()?, context.accounts().await?);
    ensure!(
        !store::is_demo(&accounts).await?,
        "{} is a demo's database; use takt demo for it",
        context.database()?
    );
    let missing = catalogue::missing_products(&accounts).await?;
    ensure!(missing.is_empty(), "the catalogue has faults:\n{}", Faults(missing));
    store::set_seller(&accounts, &config.operator.seller()).await?;
    run(accounts, config, None, args).await
}

/// With no database named, each run starts afresh in a temporary folder.
pub(super) async fn demo(context: &Context, args: Args) -> Result<Exit> {
    #[cfg(debug_assertions)]
    crate::web::dev::read_checkout()?;
    let folder = tempfile::Builder::new().prefix("takt-demo-").tempdir()?;
    let database = match context.names_a_database() {
        true => context.database()?,
        false => Location::Sqlite(folder.path().join("demo.db")),
    };
    let config = demo::with_made_up_operator(context.config()?);
    let accounts = context.accounts_at(database.clone()).await?;
    let demo = Demo::prepare(accounts.clone(), &config)
        .await
        .with_context(|| format!("no demo in {database}"))?;
    println!("Made-up customers are in {database}");
    let exit = run(accounts, config, Some(demo), args).await;
    context.close().await.and(exit)
}

async fn run(accounts: Accounts, config: Config, demo: Option<Demo>, args: Args) -> Result<Exit> {
    logs::start();
    if let (missing @ [_, ..], None) = (config.operator.missing().as_slice(), &demo) {
        tracing::warn!("the imprint and invoices lack {}", missing.join(", "));
    }
    match store::price_edits(&accounts).await {
        Ok(edits) => edits.iter().for_each(|edit| tracing::warn!("{edit}")),
        Err(error) => tracing::error!("past prices were not checked: {error}"),
    }
    accounts.keys().await?;
    super::load_number_plans();
    let listener = TcpListener::bind(&args.listen)
        .await
        .with_context(|| format!("cannot listen on {}", args.listen))?;
    let stop = stop_on_signal()?;
    let mut workers = Workers::new(accounts.clone(), stop.clone());
    housekeeping::start(&mut workers);
    if demo.is_none() {
        delivery::start(&mut workers, &config)?;
    }
    workers::metrics::start(&mut workers, &config).await?;
    let listen = args.radius.or_else(|| config.radius.listen.clone());
    radius::start(&mut workers, &Radius { listen, ..config.radius.clone() }).await?;
    let limits = Limits::of_this_process(config.client_timeout());
    let state = AppState::new(accounts, config, demo)?;
    workers::payments::start(&mut workers, state.payments.clone());
    let router = router::build(state.clone());

    println!("Takt is at http://{}", listener.local_addr()?);
    let serving = connections::serve(listener, router, limits, stop.clone());
    let out_of_patience = async {
        stop.cancelled().await;
        state.stopping.cancel();
        tracing::info!("stopping once the requests and jobs under way are done");
        tokio::time::sleep(LONGEST_STOP).await;
    };
    tokio::select! {
        ((), ()) = async { tokio::join!(serving, workers.finish()) } => {}
        () = out_of_patience => tracing::warn!("stopped with work under way; none of it is half done"),
    }
    Ok(Exit::Done)
}
