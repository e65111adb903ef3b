use std::collections::BTreeSet;

use accounts::auth;
use takt::router;

use super::*;

/// Method, path and description of each.
async fn operations(api: &Api) -> Vec<(Method, String, Value)> {
    let document = api.get("/openapi.json").await.answer(200);
    let paths = document["paths"].as_object().unwrap().iter();
    let operations = paths.flat_map(|(path, methods)| {
        methods.as_object().unwrap().iter().map(|(method, operation)| {
            (method.to_uppercase().parse().unwrap(), path.clone(), operation.clone())
        })
    });
    operations.collect()
}

#[tokio::test]
async fn the_document_changes_only_on_purpose_and_lacks_no_schema() {
    let client = TestApp::new().await.browser();
    let page = client.get("/api/v1/openapi.json").await;
    let document = page.answer(200);
    for reference in page.body.split("\"$ref\":\"#").skip(1) {
        let pointer = reference.split('"').next().unwrap();
        assert!(document.pointer(pointer).is_some(), "{pointer}");
    }
    insta::assert_snapshot!("document", format!("{document:#}"));
}

#[tokio::test]
async fn the_document_lists_exactly_the_routes() {
    let api = Api::on(Database::sqlite()).await;
    let routes =
        router::routes(&api.state).into_iter().filter(|(_, path)| path.starts_with("/api/"));
    let documented = operations(&api).await.into_iter();
    assert_eq!(
        BTreeSet::from_iter(documented.map(|(method, path, _)| format!("{method} {path}"))),
        BTreeSet::from_iter(routes.map(|(method, path)| format!("{method} {path}"))),
    );
}

#[tokio::test]
async fn every_route_takes_the_scope_that_it_documents_and_no_other() {
    let api = Api::on(Database::sqlite()).await;
    let line = api.line("5", None).await;
    let (mut tokens, mut public) = (Vec::new(), Vec::new());
    for scope in Scope::iter() {
        let token = match scope {
            Scope::Me => auth::create_personal_token(&api.accounts, line, "own").await,
            _ => auth::create_operator_token(&api.accounts, "one", &[scope].into()).await,
        };
        tokens.push((scope.to_string(), token.unwrap()));
    }
    let signed_in = api.signed_in(line).await;
    for (method, path, operation) in operations(&api).await {
        let Some(needed) = operation["security"][0]["token"][0].as_str() else {
            public.push(path);
            continue;
        };
        let path = path.replace("{number}", &line.to_string());
        let request = || signed_in.request(method.clone(), &path);
        send(request()).await.problem(401, "unauthenticated", "Authorization: Bearer");
        for (scope, token) in &tokens {
            let page = send(request().bearer_auth(token)).await;
            if scope == needed {
                assert!(
                    [200, 400, 404, 415].contains(&page.status.as_u16()),
                    "{path}: {}",
                    page.body
                );
            } else {
                page.problem(403, "missing-scope", needed);
            }
        }
    }
    assert_eq!(public, ["/api/v1/openapi.json", "/api/v1/problems/{name}"]);
}
