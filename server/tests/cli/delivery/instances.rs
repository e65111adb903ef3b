//! Two `takt serve` on one PostgreSQL.

use accounts::{auth, jobs, staff};
use chrono::TimeDelta;
use reqwest::{Response, header};
use testing::Database;

use super::kannel::Kannel;
use super::{Operator, number};
use crate::server::{Server, client, eventually};

fn cookies(response: &Response) -> String {
    let set = response.headers().get_all(header::SET_COOKIE).iter();
    let pairs = set.map(|cookie| cookie.to_str().unwrap().split(';').next().unwrap());
    pairs.collect::<Vec<_>>().join("; ")
}

/// Gets the form from one instance and sends it to another. Returns the cookies.
async fn sign_in(shown_by: &Server, sent_to: &Server, number: &str, password: &str) -> String {
    let form = client().get(format!("{}/sign-in", shown_by.origin)).send().await.unwrap();
    let (visitor, html) = (cookies(&form), form.text().await.unwrap());
    let field = html.split('<').find(|tag| tag.contains("name=\"csrf\"")).unwrap();
    let token = field.split_once("value=\"").unwrap().1.split('"').next().unwrap();
    let request = (client().post(format!("{}/sign-in", sent_to.origin)))
        .header(header::COOKIE, visitor)
        .form(&[("csrf", token), ("number", number), ("password", password)]);
    cookies(&request.send().await.unwrap())
}

async fn is_signed_in(server: &Server, cookies: &str) -> bool {
    let request = client().get(format!("{}/settings", server.origin));
    request.header(header::COOKIE, cookies).send().await.unwrap().status() == 200
}

/// Of packages that ended two hours ago.
const OVERDUE: TimeDelta = TimeDelta::hours(28 * 24 + 2);

#[tokio::test]
async fn two_instances_share_sign_ins_renew_and_send_once_and_either_can_be_stopped() {
    let (kannel, operator) = (Kannel::start().await, Operator::on(Database::postgres()).await);
    let customer = operator.line(None).await;
    let password = auth::issue_password(&operator.accounts, customer).await.unwrap();
    let (mut first, mut second) =
        (operator.serve(&kannel.settings()), operator.serve(&kannel.settings()));
    let cookies = sign_in(&first, &second, &customer.national(), &password).await;
    assert!(is_signed_in(&first, &cookies).await && is_signed_in(&second, &cookies).await);
    assert!(!is_signed_in(&first, "").await);

    operator.packages_since(100..180, OVERDUE).await;
    kannel.receives(81).await;

    // Each is stopped with renewals and messages under way.
    operator.packages_since(180..220, OVERDUE).await;
    kannel.receives(82).await;
    assert!(first.stop().success());
    kannel.receives(121).await;
    assert!(is_signed_in(&second, &cookies).await);

    first = operator.serve(&kannel.settings());
    operator.packages_since(220..260, OVERDUE).await;
    kannel.receives(122).await;
    assert!(second.stop().success());
    let waiting = async || staff::queue_sizes(&operator.accounts).await.unwrap().pending_messages;
    eventually("the outbox is empty", async || waiting().await == 0).await;
    assert!(is_signed_in(&first, &cookies).await);

    // Kannel keeps its order, so whatever was sent twice would come before this one.
    operator.top_up(customer).await;
    let mut renewals = kannel.receives(162).await;
    assert_eq!(renewals.pop().unwrap().to, customer.to_string());
    renewals.retain(|sms| sms.text.contains("verlängert"));
    let mut told: Vec<_> = renewals.into_iter().map(|sms| sms.to).collect();
    told.sort();
    assert_eq!(told, (100..260).map(|place| number(place).to_string()).collect::<Vec<_>>());
    for place in 100..260 {
        assert_eq!(operator.credit(number(place)).await, "40.1000");
    }
    assert_eq!(jobs::audit(&operator.accounts).await.unwrap().findings, []);
}
