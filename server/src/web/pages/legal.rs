//! Imprint, privacy and accessibility, from the operator's settings.

use app::pages::legal::{self, Publisher};
use axum::response::Response;
use words::Language;

use crate::web::{Routes, Visit};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get("/imprint", imprint)
        .get("/privacy", privacy)
        .get("/accessibility", accessibility)
}

fn publisher(visit: &Visit, de: &Option<String>, en: &Option<String>) -> Publisher {
    let operator = &visit.settings.operator;
    let own_text = if visit.language == Language::De { de } else { en };
    Publisher {
        party: operator.seller().party,
        register: operator.register.clone(),
        own_text: own_text.clone(),
    }
}

async fn imprint(visit: Visit) -> Response {
    let own = &visit.settings.operator;
    visit.page(|| legal::imprint(&publisher(&visit, &own.imprint_de, &own.imprint_en)))
}

async fn privacy(visit: Visit) -> Response {
    let own = &visit.settings.operator;
    visit.page(|| legal::privacy(&publisher(&visit, &own.privacy_de, &own.privacy_en)))
}

async fn accessibility(visit: Visit) -> Response {
    let own = &visit.settings.operator;
    visit.page(|| {
        legal::accessibility(&publisher(&visit, &own.accessibility_de, &own.accessibility_en))
    })
}
