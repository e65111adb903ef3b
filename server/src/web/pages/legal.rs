//! Imprint, privacy and accessibility, from the operator's settings.

use app::pages::legal::{self, Publisher};
use app::paths;
use axum::response::Response;
use words::Language;

use crate::web::{RequestContext, Routes};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::IMPRINT, imprint)
        .get(paths::PRIVACY, privacy)
        .get(paths::ACCESSIBILITY, accessibility)
}

fn publisher(context: &RequestContext, de: &Option<String>, en: &Option<String>) -> Publisher {
    let operator = &context.settings.operator;
    let own_text = if context.language == Language::De { de } else { en };
    Publisher {
        party: operator.seller().party,
        register: operator.register.clone(),
        own_text: own_text.clone(),
    }
}

async fn imprint(context: RequestContext) -> Response {
    let own = &context.settings.operator;
    context.page(|| legal::imprint(&publisher(&context, &own.imprint_de, &own.imprint_en)))
}

async fn privacy(context: RequestContext) -> Response {
    let own = &context.settings.operator;
    context.page(|| legal::privacy(&publisher(&context, &own.privacy_de, &own.privacy_en)))
}

async fn accessibility(context: RequestContext) -> Response {
    let own = &context.settings.operator;
    context.page(|| {
        legal::accessibility(&publisher(&context, &own.accessibility_de, &own.accessibility_en))
    })
}
