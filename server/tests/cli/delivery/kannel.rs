//! A real Kannel on loopback, with its own `fakesmsc` in the network's place.

use std::collections::BTreeMap;
use std::process::Command;

use tempfile::TempDir;
use testing::free_port;

use super::Program;
use crate::server::eventually;

pub const PASSWORD: &str = "k4nnel&pass=wort";
/// Kannel is set up to refuse this line.
pub const DENIED: &str = "+436761234001";

pub struct Kannel {
    pub url: String,
    network: Program,
    _boxes: [Program; 2],
    _folder: TempDir,
}

/// An SMS as a phone shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Received {
    pub from: String,
    pub to: String,
    pub text: String,
    pub pieces: usize,
}

impl Kannel {
    /// `max-messages` is left at 1, under which Kannel would cut a long text off.
    pub async fn start() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let [admin, boxes, smsc, sendsms] = [(); 4].map(|()| free_port());
        let denied = &DENIED[1..];
        let settings = format!(
            "group = core\nadmin-port = {admin}\nadmin-interface = 127.0.0.1\nadmin-password = test\n\
             smsbox-port = {boxes}\nsmsbox-interface = 127.0.0.1\ndlr-storage = internal\n\n\
             group = smsc\nsmsc = fake\nport = {smsc}\nour-host = 127.0.0.1\n\n\
             group = smsbox\nbearerbox-host = 127.0.0.1\n\
             sendsms-port = {sendsms}\nsendsms-interface = 127.0.0.1\n\n\
             group = sendsms-user\nusername = takt\npassword = \"{PASSWORD}\"\n\
             black-list-regex = {denied}\n"
        );
        std::fs::write(folder.path().join("kannel.conf"), settings).unwrap();
        let start = |program: &str, arguments: &[&str]| {
            let log = folder.path().join(program.rsplit('/').next().unwrap());
            Program::start(Command::new(program).args(arguments).current_dir(&folder), log)
        };

        let mut bearerbox = start("/usr/sbin/bearerbox", &["kannel.conf"]);
        bearerbox.says("Start-up done").await;
        for port in [boxes, smsc] {
            listens(port).await;
        }
        let network = start(
            "/usr/lib/kannel/test/fakesmsc",
            &["-H", "127.0.0.1", "-r", &smsc.to_string(), "-i", "0.01", "-m", "0", "1 2 text none"],
        );
        let mut smsbox = start("/usr/sbin/smsbox", &["kannel.conf"]);
        smsbox.says("Connected to bearerbox").await;
        bearerbox.says("Fakesmsc client connected").await;
        let url = format!("http://127.0.0.1:{sendsms}");
        Self { url, network, _boxes: [smsbox, bearerbox], _folder: folder }
    }

    pub fn settings(&self) -> String {
        settings(&self.url, PASSWORD)
    }

    /// Waits for so many whole messages.
    pub async fn receives(&self, count: usize) -> Vec<Received> {
        eventually("the SMS arrive", async || self.received().len() >= count).await;
        self.received()
    }

    fn received(&self) -> Vec<Received> {
        let (mut whole, mut begun) = (Vec::new(), BTreeMap::<_, BTreeMap<u8, Vec<u8>>>::new());
        for line in self.network.lines() {
            let Some((_, sms)) = line.split_once("Got message ") else { continue };
            let sms = sms.split_once('<').unwrap().1.strip_suffix('>').unwrap();
            let [from, to, kind, rest] = *sms.splitn(4, ' ').collect::<Vec<_>>() else {
                panic!("{sms}")
            };
            let (text, pieces) = match kind {
                "text" => (rest.to_owned(), 1),
                "ucs-2" => (decoded(&bytes(rest)), 1),
                _ => {
                    let (header, data) = rest.split_once(" data ").unwrap();
                    let [5, 0, 3, reference, count, place] = *bytes(header) else {
                        panic!("{sms}")
                    };
                    let key = (to.to_owned(), reference);
                    let pieces = begun.entry(key.clone()).or_default();
                    pieces.insert(place, bytes(data));
                    if pieces.len() < count.into() {
                        continue;
                    }
                    let pieces = begun.remove(&key).unwrap();
                    (pieces.values().map(|piece| decoded(piece)).collect(), pieces.len())
                }
            };
            whole.push(Received { from: from.into(), to: to.into(), text, pieces });
        }
        whole
    }
}

pub fn settings(url: &str, password: &str) -> String {
    format!("[sms]\nurl = '{url}'\nusername = 'takt'\npassword = '{password}'\nsender = 'Takt'\n")
}

/// Read from the kernel's table, since Kannel would take a connection for a client of its own.
async fn listens(port: u16) {
    let socket = format!("0100007F:{port:04X} 00000000:0000 0A");
    let table = || std::fs::read_to_string("/proc/net/tcp").unwrap();
    eventually("Kannel listens", async || table().contains(&socket)).await;
}

fn bytes(encoded: &str) -> Vec<u8> {
    let encoded = encoded.replace('+', " ");
    let mut pieces = encoded.split('%');
    let mut bytes = pieces.next().unwrap().as_bytes().to_vec();
    for piece in pieces {
        bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
        bytes.extend(piece[2..].bytes());
    }
    bytes
}

/// `fakesmsc` does not name a piece's alphabet, but only UCS-2 has zero bytes.
fn decoded(bytes: &[u8]) -> String {
    if !bytes.contains(&0) {
        return String::from_utf8(bytes.to_vec()).unwrap();
    }
    let units: Vec<_> =
        bytes.chunks(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])).collect();
    String::from_utf16(&units).unwrap()
}
