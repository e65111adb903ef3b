//! Large figures and meters.

use leptos::prelude::*;

use super::{Content, Tone};

/// How much is left of something. Its children stand below the bar.
#[component]
pub fn Meter(
    #[prop(into)] label: String,
    /// What is left, set large.
    #[prop(into)]
    figure: String,
    /// The words after the figure, such as "of 46 GB left".
    #[prop(into)]
    of: String,
    /// What is left and the whole, in any one unit.
    share: (u64, u64),
    /// By default the meter warns from the last tenth on.
    #[prop(optional)]
    tone: Option<Tone>,
    #[prop(optional)] children: Option<Content>,
) -> impl IntoView {
    let (left, whole) = share;
    // Rounded up, so that the bar is empty only when nothing is left.
    let percent = left.saturating_mul(100).div_ceil(whole.max(1)).min(100);
    let tone = tone.unwrap_or(match percent {
        0 => Tone::Bad,
        1..=10 => Tone::Warn,
        _ => Tone::Info,
    });
    view! {
        <div class=tone.class("meter")>
            <div class="meter-head">
                <h3>{label}</h3>
                <strong>{figure}</strong>
            </div>
            <svg class="meter-bar" aria-hidden="true">
                <rect width=format!("{percent}%") height="100%" />
            </svg>
            <div class="meter-foot"><p>{format!(" {of}")}</p>{children.map(|below| below.0)}</div>
        </div>
    }
}

/// The one figure that a page is about, on the operator's colour. Its children follow the figure.
#[component]
pub fn Hero(
    #[prop(into)] label: String,
    #[prop(into)] figure: String,
    #[prop(optional)] children: Option<Content>,
) -> impl IntoView {
    view! {
        <section class="hero" aria-label=label.clone()>
            <div><h2>{label.clone()}</h2><p class="figure">{figure}</p></div>
            {children.map(|rest| rest.0)}
        </section>
    }
}
