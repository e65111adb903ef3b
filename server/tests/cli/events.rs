//! The overview's server-sent events, with other processes on the same database.

use std::time::{Duration, Instant};

use reqwest::Response;
use reqwest::header::{ACCEPT, COOKIE, SET_COOKIE};
use tokio::time::timeout;

use crate::server::client;
use crate::takt::Takt;

const NUMBER: &str = "06761234001";

fn cookies(response: &Response) -> String {
    let all = response.headers().get_all(SET_COOKIE).iter();
    Vec::from_iter(all.filter_map(|cookie| cookie.to_str().ok()?.split(';').next())).join("; ")
}

/// Returns the cookies of the sign-in.
async fn sign_in(origin: &str, password: &str) -> String {
    let address = format!("{origin}/sign-in");
    let page = client().get(&address).send().await.unwrap();
    let (visitor, html) = (cookies(&page), page.text().await.unwrap());
    let csrf = html.split("name=\"csrf\" value=\"").nth(1).unwrap().split('"').next().unwrap();
    let form = [("csrf", csrf), ("number", NUMBER), ("password", password)];
    cookies(&client().post(&address).header(COOKIE, visitor).form(&form).send().await.unwrap())
}

/// `None` once the stream has ended. Comments only keep the connection open.
async fn next_event(stream: &mut Response) -> Option<String> {
    let next = async {
        loop {
            let chunk = stream.chunk().await.unwrap()?;
            if !chunk.starts_with(b":") {
                return Some(String::from_utf8_lossy(&chunk).trim().to_owned());
            }
        }
    };
    timeout(Duration::from_secs(60), next).await.expect("neither an event nor an end")
}

testing::on_both! {
    async fn an_import_reaches_the_streams_of_every_instance_and_none_holds_up_a_stop(database) {
        let takt = Takt::on(database);
        let line = format!("number,tariff,credit\n{NUMBER},prepaid-base,5\n");
        takt.write("lines.csv", line);
        takt.ok(&["import", "lines", "lines.csv"]);
        let password = takt.ok(&["password", NUMBER]);
        let mut servers = [takt.serve(&[], &[]), takt.serve(&[], &[])];
        let cookies = sign_in(&servers[0].origin, password.trim()).await;
        let mut streams = Vec::new();
        for server in &servers {
            let request = client().get(format!("{}/overview/events", server.origin));
            let request = request.header(COOKIE, &cookies).header(ACCEPT, "text/event-stream");
            let mut stream = request.send().await.unwrap();
            assert_eq!(next_event(&mut stream).await.as_deref(), Some("data: changed"));
            streams.push(stream);
        }

        let now = accounts::Clock::system().now().to_rfc3339();
        let call = format!("c1,{NUMBER},{now},call,out,+436641234567,60");
        takt.write("usage.csv", format!("id,line,start,kind,direction,peer,quantity\n{call}\n"));
        takt.ok(&["import", "usage", "usage.csv"]);

        for (server, stream) in servers.iter_mut().zip(&mut streams) {
            assert_eq!(next_event(stream).await.as_deref(), Some("data: changed"));
            let asked = Instant::now();
            assert!(server.stop().success());
            assert!(asked.elapsed() < Duration::from_secs(30), "{}", server.log());
            assert_eq!(next_event(stream).await, None);
        }
    }
}
