//! What leaves Takt, as the programs at the other end see it.

mod instances;
mod kannel;
mod mail;
mod network;
mod settings;
mod sms;

use std::fs::File;
use std::path::PathBuf;
use std::process::{Child, Command};

use accounts::{
    Clock, Content, IdempotencyKey, NewLine, Order, Outgoing, Purpose, Recipient, auth, lines,
    messaging, ordering,
};
use charging::{LineNumber, Opening};

use crate::operator::{Operator, number};
use crate::server::{Server, eventually};

impl Operator {
    /// A prepaid line with € 100.
    async fn line(&self, email: Option<&str>) -> LineNumber {
        let number = number(lines::count_lines(&self.accounts).await.unwrap());
        let credit = "100".parse().unwrap();
        let opening = Opening { taken_over: true, credit, ..Opening::new("prepaid-base") };
        let mut line = NewLine::new(number, opening);
        line.profile.email = email.map(Into::into);
        lines::open_lines(&self.accounts, &[line]).await.unwrap();
        number
    }

    async fn order(&self, line: LineNumber, command: charging::Command) {
        let identity = IdempotencyKey::new("test", &self.accounts.entropy().token());
        ordering::order(&self.accounts, &Order { line, identity, command, agreed: None })
            .await
            .unwrap();
    }

    async fn top_up(&self, line: LineNumber) {
        self.order(line, charging::Command::TopUp { amount: "5".parse().unwrap() }).await;
    }

    /// Returns the challenge.
    async fn send_code(&self, line: LineNumber, to: Recipient) -> String {
        auth::send_code(&self.accounts, line, Purpose::SignIn, to, "test").await.unwrap()
    }

    async fn credit(&self, line: LineNumber) -> String {
        lines::line(&self.accounts, line).await.unwrap().status.credit.unwrap().to_string()
    }

    /// Waits until so many messages are given up.
    async fn failed(&self, count: usize) -> Vec<Outgoing> {
        let failed = async || messaging::failed_outgoing(&self.accounts, 99).await.unwrap();
        eventually("messages are given up", async || failed().await.len() == count).await;
        failed().await
    }

    /// The SMS that waits for another try, as a worker would get it a few minutes from now.
    async fn postponed_code(&self) -> (String, String) {
        let later = Clock::fixed(self.accounts.now() + chrono::TimeDelta::minutes(5));
        let claimed =
            messaging::claim_outgoing(&self.accounts.with_clock(later), accounts::Channel::Sms, 1)
                .await;
        let Outgoing { message, error, .. } = claimed.unwrap().remove(0);
        let Content::Code { code, .. } = message.content else { panic!("{message:?}") };
        (code, error.unwrap())
    }
}

async fn logged(server: &Server, words: &str) {
    eventually(words, async || server.log().contains(words)).await;
}

/// Somebody else's program, killed when dropped.
struct Program {
    process: Child,
    output: PathBuf,
}

impl Program {
    fn start(command: &mut Command, output: PathBuf) -> Self {
        let file = File::create(&output).unwrap();
        let process = command.stdout(file.try_clone().unwrap()).stderr(file).spawn();
        Self { process: process.unwrap_or_else(|error| panic!("{command:?}: {error}")), output }
    }

    /// The lines that it has printed to their end.
    fn lines(&self) -> Vec<String> {
        let output = std::fs::read(&self.output).unwrap();
        let output = String::from_utf8_lossy(&output);
        let lines = output.split_inclusive('\n').filter_map(|line| line.strip_suffix('\n'));
        lines.map(str::to_owned).collect()
    }

    async fn says(&mut self, words: &str) {
        eventually(words, async || {
            assert!(self.process.try_wait().unwrap().is_none(), "it ended: {:#?}", self.lines());
            self.lines().iter().any(|line| line.contains(words))
        })
        .await;
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        drop(self.process.kill());
        drop(self.process.wait());
    }
}
