//! JSON for programs, under `/api/v1`. It knows bearer tokens, and neither reads nor sets cookies.

mod bearer;
mod me;
mod problem;

use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::map_response;
use axum::response::Response;
use axum::routing::any;

use self::bearer::Bearer;
use self::problem::ApiError;
use crate::web::Routes;

pub(crate) fn routes() -> Routes {
    let mut routes = Routes::default().get("/api/v1/me", me::show);
    let unknown =
        async || ApiError::new(StatusCode::NOT_FOUND, "The API has nothing at this address.");
    let wrong_method = async || {
        ApiError::new(StatusCode::METHOD_NOT_ALLOWED, "This address does not take this method.")
    };
    routes.router = (routes.router.method_not_allowed_fallback(wrong_method))
        .route("/api/{*unknown}", any(unknown))
        .layer(map_response(protect));
    routes
}

async fn protect(mut response: Response) -> Response {
    let headers = response.headers_mut();
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-store"));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}
