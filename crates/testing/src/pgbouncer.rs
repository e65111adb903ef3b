//! A PgBouncer of the tests' own, on loopback, in front of the shared PostgreSQL.

use std::net::TcpStream;
use std::os::unix::fs::{MetadataExt, chown};
use std::path::Path;
use std::process::{Child, Stdio};
use std::time::{Duration, Instant};

use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection};

use crate::postgres::{NOBODY, command};
use crate::{Database, Postgres};

#[derive(Debug)]
pub struct PgBouncer {
    port: u16,
    /// Stops it when its input closes, however the tests end.
    _watchdog: Child,
    _folder: tempfile::TempDir,
}

impl PgBouncer {
    /// `settings` are further lines of its `[pgbouncer]` section.
    pub fn start(settings: &str) -> Self {
        let (server, port) = (Postgres::shared().port, crate::free_port());
        let folder = tempfile::tempdir().expect("a temporary folder");
        let ini = format!(
            "[databases]\n* = host=127.0.0.1 port={server} user=takt\n[pgbouncer]\n\
             listen_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\n\
             auth_type = any\n{settings}\n"
        );
        std::fs::write(folder.path().join("ini"), ini).expect("its settings");
        let as_root = folder.path().metadata().expect("the folder's owner").uid() == 0;
        if as_root {
            chown(folder.path(), Some(NOBODY), Some(NOBODY)).expect("a folder for its user");
        }
        // Debian keeps it off an ordinary user's PATH.
        let script = "PATH=$PATH:/usr/sbin; pgbouncer ini 2>log & read -r _; kill $!";
        let mut shell = command(Path::new("sh"), as_root);
        shell.args(["-c", script]).current_dir(folder.path()).stdin(Stdio::piped());
        let (watchdog, started) = (shell.spawn().expect("a shell"), Instant::now());
        while TcpStream::connect(("127.0.0.1", port)).is_err() {
            let log = std::fs::read_to_string(folder.path().join("log")).unwrap_or_default();
            assert!(started.elapsed().as_secs() < 60, "{log}; scripts/test installs PgBouncer");
            std::thread::sleep(Duration::from_millis(20));
        }
        Self { port, _watchdog: watchdog, _folder: folder }
    }

    /// An empty database, as reached through the pooler.
    pub async fn database(&self) -> Database {
        let direct = Database::postgres();
        let (server, name) = direct.url.rsplit_once('/').expect("a database's name");
        let mut server =
            PgConnection::connect(&format!("{server}/postgres")).await.expect("PostgreSQL");
        let create = sqlx::raw_sql(AssertSqlSafe(format!("CREATE DATABASE {name}")));
        server.execute(create).await.expect("a new database");
        Database { url: format!("postgres://takt@127.0.0.1:{}/{name}", self.port), ..direct }
    }
}
