//! The API's description of itself.

use std::sync::LazyLock;

use axum::Json;
use utoipa::OpenApi;
use utoipa::openapi::security::{Http, HttpAuthScheme, SecurityScheme};
use utoipa::openapi::{self, Content, Ref, RefOr, Response};

use super::problem::{self, MEDIA_TYPE, ProblemDetails};
use super::{authorisations, lines, orders, top_ups, usage};

#[derive(OpenApi)]
#[openapi(
    info(
        title = "Takt",
        version = "1",
        description = "Lines, usage, top-ups, authorisation and network orders. Money is a decimal \
            string in euros. A body has at most 1 MiB. Every request can be repeated safely.",
    ),
    paths(
        show_document,
        problem::explain_problem,
        lines::show_own_line,
        lines::create_line,
        lines::show_line,
        top_ups::top_up,
        orders::close_order,
        usage::rate_usage,
        authorisations::authorise,
        authorisations::extend,
        authorisations::commit,
        authorisations::release,
    ),
    components(schemas(ProblemDetails))
)]
struct ApiDoc;

static DOCUMENT: LazyLock<openapi::OpenApi> = LazyLock::new(|| {
    let mut document = ApiDoc::openapi();
    let bearer = SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer));
    document.components.get_or_insert_default().add_security_scheme("token", bearer);
    let paths = document.paths.paths.values_mut();
    for operation in paths.flat_map(|path| [&mut path.get, &mut path.post]).flatten() {
        add_problems(&mut operation.responses);
    }
    document
});

/// Every error has the same body, so the handlers name only its types.
fn add_problems(responses: &mut openapi::Responses) {
    responses.responses.insert("default".into(), Response::new("Any other problem").into());
    for (status, response) in &mut responses.responses {
        if let RefOr::T(response) = response
            && !status.starts_with('2')
        {
            let details = Content::new(Some(Ref::from_schema_name("ProblemDetails")));
            response.content.insert(MEDIA_TYPE.into(), RefOr::T(details));
        }
    }
}

/// Read this document
#[utoipa::path(
    get,
    path = "/api/v1/openapi.json",
    tag = "about",
    responses((status = 200, description = "OpenAPI 3.1", body = Object)),
)]
pub(super) async fn show_document() -> Json<&'static openapi::OpenApi> {
    Json(&DOCUMENT)
}
