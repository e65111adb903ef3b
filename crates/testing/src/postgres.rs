//! A PostgreSQL of the tests' own, on loopback.

use std::os::unix::fs::{MetadataExt, chown};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};

/// PostgreSQL will not run as root.
pub(crate) const NOBODY: u32 = 65534;

#[derive(Debug)]
pub struct Postgres {
    folder: PathBuf,
    pub(crate) port: u16,
    settings: &'static str,
    as_root: bool,
    databases: AtomicU32,
    /// Stops the server and removes its folder when its input closes, however the tests end.
    _watchdog: Child,
}

impl Postgres {
    pub fn shared() -> &'static Self {
        static SHARED: OnceLock<Postgres> = OnceLock::new();
        SHARED.get_or_init(Self::start)
    }

    /// It does not wait for the disk.
    pub fn start() -> Self {
        Self::with_settings("-c fsync=off")
    }

    /// As an operator would run it.
    pub fn durable() -> Self {
        Self::with_settings("-c shared_buffers=1GB -c max_wal_size=4GB")
    }

    fn with_settings(settings: &'static str) -> Self {
        let folder = tempfile::tempdir().expect("a temporary folder").keep();
        let as_root = folder.metadata().expect("the folder's owner").uid() == 0;
        if as_root {
            chown(&folder, Some(NOBODY), Some(NOBODY)).expect("a folder for PostgreSQL's user");
        }
        let script = r#"read -r _; "$0" stop -D "$1/data" -m immediate; rm -rf "$1""#;
        let watchdog = command(Path::new("sh"), as_root)
            .args(["-c", script])
            .args([program("pg_ctl"), folder.clone()])
            .process_group(0)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .expect("a shell");
        let port = crate::free_port();
        let server = Self {
            folder,
            port,
            settings,
            as_root,
            databases: AtomicU32::new(0),
            _watchdog: watchdog,
        };
        server.run(
            "initdb",
            &["-D", "data", "-U", "takt", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"],
        );
        server.control("start");
        server
    }

    /// As after a crash: every connection breaks, and the server recovers from its log.
    pub fn restart(&self) {
        self.control("restart");
    }

    /// As after a failover: it comes back, and only reads.
    pub fn restart_as_standby(&self) {
        std::fs::write(self.folder.join("data/standby.signal"), "").expect("the signal file");
        self.restart();
    }

    /// The database does not exist yet; Takt creates it.
    pub fn new_database_url(&self) -> String {
        let number = self.databases.fetch_add(1, Ordering::Relaxed);
        format!("postgres://takt@127.0.0.1:{}/test_{number}", self.port)
    }

    fn control(&self, action: &str) {
        let options = format!(
            "-p {} -h 127.0.0.1 -c unix_socket_directories= -c max_connections=300 {}",
            self.port, self.settings
        );
        self.run(
            "pg_ctl",
            &[action, "-D", "data", "-l", "log", "-m", "immediate", "-w", "-o", &options],
        );
    }

    fn run(&self, name: &str, arguments: &[&str]) {
        let output = command(&program(name), self.as_root)
            .current_dir(&self.folder)
            .args(arguments)
            .output();
        let output = output
            .unwrap_or_else(|error| panic!("{name}: {error}; scripts/test installs PostgreSQL"));
        let log = std::fs::read_to_string(self.folder.join("log")).unwrap_or_default();
        assert!(
            output.status.success(),
            "{name}: {}{log}",
            String::from_utf8_lossy(&output.stderr)
        );
    }
}

pub(crate) fn command(program: &Path, as_root: bool) -> Command {
    let mut command = Command::new(program);
    if as_root {
        command.uid(NOBODY).gid(NOBODY).current_dir("/");
    }
    command
}

/// Debian keeps the server's programs off the PATH; elsewhere they are on it.
fn program(name: &str) -> PathBuf {
    let versions = std::fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
    let programs = versions.map(|version| version.path().join("bin").join(name));
    programs.filter(|path| path.exists()).max().unwrap_or_else(|| name.into())
}
