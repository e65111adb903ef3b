//! `takt serve` as a process, on loopback.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use crate::takt::Takt;

/// Dropping it is `kill -9`.
pub struct Server {
    /// As `http://127.0.0.1:PORT`.
    pub origin: String,
    /// What it printed before it was ready.
    said: Vec<String>,
    log: PathBuf,
    process: Child,
}

impl Takt {
    pub fn serve(&self, arguments: &[&str], environment: &[(&str, &str)]) -> Server {
        self.start("serve", arguments, environment)
    }

    /// `command` is `serve` or `demo`.
    pub fn start(&self, command: &str, arguments: &[&str], environment: &[(&str, &str)]) -> Server {
        let mut command = self.command(&[command, "--listen", "127.0.0.1:0"]);
        command.args(arguments).envs(environment.iter().copied());
        self.launch(command)
    }

    /// Under a limit as `ulimit` takes it.
    pub fn serve_limited(&self, limit: &str, environment: &[(&str, &str)]) -> Server {
        let script =
            format!("trap '' XFSZ; ulimit {limit}; exec \"$0\" serve --listen 127.0.0.1:0");
        let mut shell = Command::new("bash");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_takt")]).current_dir(self.database.folder());
        shell
            .env_clear()
            .env("DATABASE_URL", self.database.url())
            .envs(environment.iter().copied());
        self.launch(shell)
    }

    fn launch(&self, mut command: Command) -> Server {
        let (log, path) =
            tempfile::NamedTempFile::new_in(self.database.folder()).unwrap().keep().unwrap();
        let process = command.stdout(Stdio::piped()).stderr(log).spawn().unwrap();
        let mut server = Server { origin: String::new(), said: Vec::new(), log: path, process };
        for line in BufReader::new(server.process.stdout.as_mut().unwrap()).lines() {
            let line = line.unwrap();
            if let Some(origin) = line.strip_prefix("Takt is at ") {
                server.origin = origin.into();
                break;
            }
            server.said.push(line);
        }
        assert!(!server.origin.is_empty(), "it did not start: {}", server.log());
        server
    }
}

impl Server {
    /// The rest of the line of its start-up that begins so.
    #[track_caller]
    pub fn said(&self, beginning: &str) -> &str {
        let rest = self.said.iter().find_map(|line| line.strip_prefix(beginning));
        rest.unwrap_or_else(|| panic!("no {beginning:?} in {:?}", self.said))
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(&self.log).unwrap()
    }

    /// As systemd does it.
    pub fn stop(&mut self) -> ExitStatus {
        self.signal("TERM");
        self.process.wait().unwrap()
    }

    pub fn signal(&self, name: &str) {
        let sent = Command::new("kill").args(["-s", name, &self.process.id().to_string()]).status();
        assert!(sent.unwrap().success());
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        drop(self.process.kill());
        drop(self.process.wait());
    }
}

/// Waits for what another process is about to do.
pub async fn eventually(what: &str, mut done: impl AsyncFnMut() -> bool) {
    let wait = async {
        while !done().await {
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
    };
    let waited = tokio::time::timeout(Duration::from_secs(120), wait).await;
    assert!(waited.is_ok(), "it never happened: {what}");
}

/// It follows no redirect.
pub fn client() -> reqwest::Client {
    #[allow(deprecated, reason = "reqwest wants a provider, though these tests speak no TLS")]
    let _installed_once = rustls::crypto::ring::default_provider().install_default();
    let client = reqwest::Client::builder().no_proxy().redirect(reqwest::redirect::Policy::none());
    client.build().unwrap()
}

pub async fn get(url: &str) -> (u16, String) {
    let response = client().get(url).send().await.unwrap();
    (response.status().as_u16(), response.text().await.unwrap())
}
