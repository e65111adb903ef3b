//! The overview's figures, kept current while their tab is visible.

use std::time::Duration;

use leptos::{ev, prelude::*};

use super::CallError;
use super::changes::Changes;
use super::encoding::Reply;
use super::model::Figures;
use super::task::{Task, sleep};

/// The pause before connecting again doubles from the first of these to the second.
const SHORTEST_PAUSE: Duration = Duration::from_secs(2);
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

#[server(prefix = "/islands", endpoint = "figures", output = Reply)]
pub async fn load_figures(csrf: String) -> Result<Figures, CallError> {
    super::backend::backend(&csrf)?.figures()
}

#[island]
pub fn LiveFigures(
    figures: Figures,
    /// Where the server says that the line has changed.
    events: String,
    csrf: String,
    /// What the indicator says while changes arrive.
    label: String,
) -> impl IntoView {
    let (figures, live) = (RwSignal::new(figures), RwSignal::new(false));
    let (feed, task) = (Feed { figures, live, events, csrf }, Task::new());
    Effect::new(move || {
        let restart = {
            let feed = feed.clone();
            move || task.replace(feed.clone().follow())
        };
        restart();
        window_event_listener(ev::visibilitychange, move |_| restart());
    });

    view! {
        <span class="live" hidden=move || !live.get()>{label}</span>
        {move || figures.get().view()}
    }
}

#[derive(Clone)]
struct Feed {
    figures: RwSignal<Figures>,
    live: RwSignal<bool>,
    events: String,
    csrf: String,
}

impl Feed {
    /// A hidden tab has no connection, no request and no timer.
    async fn follow(self) {
        self.live.set(false);
        let mut pause = SHORTEST_PAUSE;
        while !document().hidden() {
            if let Some(mut changes) = Changes::open(&self.events) {
                while changes.next().await.is_some() && self.refresh().await {
                    self.live.set(true);
                    pause = SHORTEST_PAUSE;
                }
            }
            self.live.set(false);
            // A stream does not say why it ended or was refused. This finds out about a sign-out,
            // and keeps the figures roughly current while the server has no stream to spare.
            self.refresh().await;
            sleep(pause).await;
            pause = LONGEST_PAUSE.min(pause * 2);
        }
    }

    /// Whether the figures are current.
    async fn refresh(&self) -> bool {
        match load_figures(self.csrf.clone()).await {
            Ok(figures) => {
                self.figures.set(figures);
                true
            }
            // Private figures must not stay up after a sign-out.
            Err(CallError::StalePage) => {
                window().location().reload().ok();
                // Asking again would restart the reload on a slow connection.
                std::future::pending().await
            }
            Err(CallError::BadArguments | CallError::Unavailable) => false,
        }
    }
}
