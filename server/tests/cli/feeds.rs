//! What networks really send, played against a running `takt serve`. `docs/importing.md` has the
//! form of the cases in `feeds/`.

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

use charging::{Money, Timestamp, calendar};
use chrono::TimeDelta;
use chrono_tz::Europe::Vienna;
use serde::Deserialize;
use serde_json::Value;
use testing::Database;

use crate::server::{Server, client};
use crate::takt::Takt;

const SECRET: &str = "a secret of both";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    about: String,
    activated: Option<String>,
    credit: Option<Money>,
    steps: Vec<Step>,
    charged: BTreeMap<String, Money>,
}

#[derive(Deserialize)]
#[serde(untagged, deny_unknown_fields)]
enum Step {
    File { file: Vec<String>, cut: Option<bool> },
    Radius { radius: String },
    Post { post: String, body: Value, status: Option<u16> },
}

/// Puts a time in the place of each `{-600}` or `{-600:form}`.
fn with_times(text: &str, began: Timestamp) -> String {
    let mut parts = text.split("{-");
    let mut filled = parts.next().unwrap().to_owned();
    for part in parts {
        let (time, rest) = part.split_once('}').unwrap();
        let (seconds, form) = time.split_once(':').unwrap_or((time, "local"));
        let at = began - TimeDelta::seconds(seconds.parse().unwrap());
        filled += &match form {
            "local" => at.with_timezone(&Vienna).format("%F %T").to_string(),
            "utc" => at.format("%F %T").to_string(),
            "iso" => calendar::rfc3339(at),
            "epoch" => at.timestamp().to_string(),
            other => panic!("no time has the form {other}"),
        };
        filled += rest;
    }
    filled
}

fn send_radius(server: &Server, attributes: &str) {
    let mut client = Command::new("radclient");
    client.args([
        "-q",
        "-r",
        "1",
        "-t",
        "30",
        server.said("RADIUS accounting is at "),
        "acct",
        SECRET,
    ]);
    let mut client = client.stdin(Stdio::piped()).spawn().expect("scripts/test installs it");
    writeln!(client.stdin.take().unwrap(), "{attributes}").unwrap();
    assert!(client.wait().unwrap().success(), "{}", server.log());
}

/// Each case gets lines and ids of its own, so that all can share one server.
async fn play(takt: &Takt, server: &Server, token: &str, number: usize, text: &str) -> Vec<String> {
    let text = text.replace("67610000", &format!("6761{number:04}"));
    let source = format!("case-{number}");
    let case: Case =
        serde_json::from_str(&with_times(&text, accounts::Clock::system().now())).unwrap();
    let credit = case.credit.unwrap_or(Money::from_cents(50_000));
    let long_ago = calendar::rfc3339(accounts::Clock::system().now() - TimeDelta::days(60));
    let activated = case.activated.unwrap_or(long_ago);
    let lines =
        case.charged.keys().map(|line| format!("{line},prepaid-base,{credit},{activated}\n"));
    takt.write(
        "lines.csv",
        format!("number,tariff,credit,activated\n{}", String::from_iter(lines)),
    );
    takt.ok(&["import", "lines", "lines.csv"]);

    let mut reports = String::new();
    for step in case.steps {
        match step {
            Step::File { file, cut } => {
                takt.write("usage", file.join("\n") + if cut == Some(true) { "" } else { "\n" });
                let ran = takt.run(&["import", "usage", "usage", "--source", &source]);
                assert_ne!(ran.status, 2, "{}: {ran:?}", case.about);
                reports += &ran.err;
            }
            Step::Radius { radius } => send_radius(server, &radius),
            Step::Post { post, body, status } => {
                let request =
                    client().post(format!("{}/api/v1{post}?source={source}", server.origin));
                let answer = request.bearer_auth(token).json(&body).send().await.unwrap();
                assert_eq!(answer.status().as_u16(), status.unwrap_or(200), "{}", case.about);
            }
        }
    }
    let wrong = case.charged.iter().filter_map(|(line, &right)| {
        let state: Value = serde_json::from_str(&takt.ok(&["show", line, "--json"])).unwrap();
        let charged = credit - state["credit"].as_str().unwrap().parse::<Money>().unwrap();
        (charged != right)
            .then(|| format!("{} {line} paid {charged}, not {right}.\n{reports}", case.about))
    });
    wrong.collect()
}

async fn play_all(database: Database, folder: &str) -> usize {
    let takt = Takt::on(database);
    let token = takt.ok(&["tokens", "create", "switch", "--scope", "usage,authorisations"]);
    let server = takt.serve(&["--radius", "127.0.0.1:0"], &[("TAKT_RADIUS_SECRET", SECRET)]);
    let files =
        std::fs::read_dir(format!("{}/tests/cli/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let (mut wrong, mut played) = (Vec::new(), 0);
    for path in files.map(|file| file.unwrap().path()).filter(|path| path.is_file()) {
        let text = std::fs::read_to_string(path).unwrap();
        wrong.extend(play(&takt, &server, token.trim(), played, &text).await);
        played += 1;
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    takt.ok(&["audit"]);
    played
}

testing::on_both! {
    async fn one_use_is_charged_once_however_it_is_reported(database) {
        assert!(play_all(database, "feeds").await >= 18);
    }
}

#[tokio::test]
async fn two_uses_stay_two_and_a_whole_row_needs_no_line_end() {
    assert!(play_all(Database::sqlite(), "feeds/more").await > 0);
}

#[test]
fn the_report_and_the_statement_say_what_was_merged() {
    let takt = Takt::on_sqlite();
    takt.write("lines.csv", "number,tariff,credit\n06761000000,prepaid-base,5\n");
    takt.ok(&["import", "lines", "lines.csv"]);
    let began = "2026-03-02T10:00:00Z".parse().unwrap();
    let case: Case =
        serde_json::from_str(&with_times(include_str!("feeds/asterisk-call-in-parts.json"), began))
            .unwrap();
    let [Step::File { file, .. }] = &case.steps[..] else { panic!("the case is one file") };
    takt.write("usage", file.join("\n") + "\n");

    let ran = takt.run(&["import", "usage", "usage"]);
    assert!(
        ran.status == 0
            && ran.out.starts_with("1 rated, 0 duplicate, 0 held, 0 rejected, 1 merged\n"),
        "{ran:?}"
    );
    assert_eq!(ran.err, "usage: line 2: merged: another row or feed tells of the same use\n");
    assert_eq!(
        takt.ok(&["import", "usage", "usage"]),
        "0 rated, 2 duplicate, 0 held, 0 rejected\n"
    );
    let statement = takt.ok(&[
        "statement",
        "06761000000",
        "--from",
        "2026-03-02",
        "--to",
        "2026-03-02",
        "--format",
        "csv",
        "--language",
        "en",
    ]);
    assert_eq!(
        statement.matches("0664").count() + statement.matches("43664").count(),
        1,
        "{statement}"
    );
}
