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
    let operator = &context.settings.operator;
    context
        .page(|| legal::imprint(&publisher(&context, &operator.imprint_de, &operator.imprint_en)))
}

async fn privacy(context: RequestContext) -> Response {
    let operator = &context.settings.operator;
    context
        .page(|| legal::privacy(&publisher(&context, &operator.privacy_de, &operator.privacy_en)))
}

async fn accessibility(context: RequestContext) -> Response {
    let operator = &context.settings.operator;
    context.page(|| {
        legal::accessibility(&publisher(
            &context,
            &operator.accessibility_de,
            &operator.accessibility_en,
        ))
    })
}
