//! The binary under test, and sign-ins to it.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Stdio};

use accounts::{SignIn, auth};
use anyhow::{Context, Result};
use reqwest::header::{COOKIE, SET_COOKIE};
use reqwest::{Client, Response, redirect};

use crate::fixture::{Fixture, PASSWORD, number};

pub struct Server {
    pub process: Child,
    pub origin: String,
    pub log: PathBuf,
    pub client: Client,
}

impl Server {
    pub fn start(fixture: &Fixture) -> Result<Self> {
        let log = fixture.database.folder().join("server.log");
        let mut command = fixture.takt();
        command.args(["serve", "--listen", "127.0.0.1:0"]).stderr(std::fs::File::create(&log)?);
        let mut process = command.stdout(Stdio::piped()).spawn()?;
        let mut lines = BufReader::new(process.stdout.as_mut().context("its output")?)
            .lines()
            .map_while(Result::ok);
        let origin = lines.find_map(|line| line.strip_prefix("Takt is at ").map(str::to_owned));
        let client = Client::builder().redirect(redirect::Policy::none()).no_proxy().build()?;
        Ok(Self { process, origin: origin.context("the server did not start")?, log, client })
    }

    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.origin)
    }

    /// A cookie for each of these lines. One signs in by the form; the others are copies of it,
    /// since a password hash each would take longer than the whole run.
    pub async fn cookies(
        &self,
        fixture: &Fixture,
        lines: impl Iterator<Item = u32>,
    ) -> Result<Vec<String>> {
        let page = self.client.get(self.url("/sign-in")).send().await?;
        let visitor = cookies_of(&page).join("; ");
        let html = page.text().await?;
        let csrf =
            html.split(r#"name="csrf" value=""#).nth(1).and_then(|rest| rest.split('"').next());
        let form = [
            ("csrf", csrf.context("no form")?),
            ("number", &number(0).to_string()),
            ("password", PASSWORD),
        ];
        let answer = self
            .client
            .post(self.url("/sign-in"))
            .header(COOKIE, visitor)
            .form(&form)
            .send()
            .await?;
        let cookie = cookies_of(&answer)
            .into_iter()
            .find_map(|cookie| Some(cookie.strip_prefix("sign-in=")?.to_owned()));
        let (model, _) =
            auth::sign_in_with_line(&fixture.accounts, &cookie.context("not signed in")?)
                .await?
                .context("no sign-in")?;

        let mut cookies = Vec::new();
        for line in lines.map(number) {
            let id = format!("{}A", &fixture.accounts.entropy().token()[..21]);
            let data = model.data.replace(&number(0).to_string(), &line.to_string());
            auth::create_sign_in(
                &fixture.accounts,
                &id,
                &SignIn { line: Some(line), data, ..model },
            )
            .await?;
            cookies.push(format!("sign-in={id}"));
        }
        Ok(cookies)
    }
}

fn cookies_of(response: &Response) -> Vec<String> {
    let set = response.headers().get_all(SET_COOKIE).into_iter();
    set.filter_map(|cookie| Some(cookie.to_str().ok()?.split(';').next()?.to_owned())).collect()
}

impl Drop for Server {
    fn drop(&mut self) {
        drop((self.process.kill(), self.process.wait()));
    }
}

/// A process's memory in MB: `VmRSS` now, or `VmHWM` at its most. `None` once it has ended.
pub fn memory(process: &Child, field: &str) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{}/status", process.id())).ok()?;
    let line = status.lines().find(|line| line.starts_with(field))?;
    Some(line.split_whitespace().nth(1)?.parse::<u64>().ok()? / 1024)
}
