//! The released routes, API operations and settings keys. `cli` has the commands.

use serde_json::Value;
use takt::config::Config;
use takt::router;
use testing::released::interface;

use crate::roles::portal;

/// The name of a parameter is no part of the address.
fn shape(route: &str) -> String {
    let parts = route.split('/').map(|part| if part.starts_with('{') { "{}" } else { part });
    Vec::from_iter(parts).join("/")
}

#[tokio::test]
async fn every_released_route_is_served() {
    let served = router::routes(&portal().await.state).into_iter();
    let served: Vec<_> = served.map(|(method, path)| shape(&format!("{method} {path}"))).collect();
    let mut missing = interface("route");
    missing.retain(|route| !served.contains(&shape(route)));
    assert_eq!(missing, [""; 0]);
}

#[tokio::test]
async fn every_released_operation_is_in_the_openapi_document() {
    let app = portal().await;
    let document = app.browser().get("/api/v1/openapi.json").await.body;
    let document: Value = serde_json::from_str(&document).unwrap();
    let mut missing = interface("operation");
    missing.retain(|operation| {
        let [method, path, id] = Vec::from_iter(operation.split(' '))[..] else { return true };
        document["paths"][path][method.to_lowercase()]["operationId"] != id
    });
    assert_eq!(missing, [""; 0]);
}

#[test]
fn every_released_settings_key_is_known() {
    // The value may well be wrong for the key, which is another error.
    let is_unknown = |key: &str| {
        let read = Config::read(&format!("{key} = 'x'"), []);
        read.is_err_and(|error| error.to_string().contains("unknown field"))
    };
    let mut missing = interface("setting");
    for key in &missing {
        assert!(is_unknown(&format!("{key}-gone")), "the loss of {key} would not be noticed");
    }
    missing.retain(|key| is_unknown(key));
    assert_eq!(missing, [""; 0]);
}
