//! What every command shares: the database, the catalogue, the settings and the secret key.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use accounts::{Accounts, Clock, Entropy, KeySource, Location, Setup};
use anyhow::{Context as _, Result, anyhow};
use charging::Catalogue;

use crate::config::Config;

const DEFAULT_DATABASE: &str = "sqlite://takt.db";

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "For every command")]
pub(super) struct Context {
    /// sqlite://FILE or postgres://USER@HOST/NAME; created and migrated as needed [default: sqlite://takt.db]
    #[arg(long, global = true, env = "DATABASE_URL", value_name = "URL", hide_env_values = true)]
    database: Option<String>,

    /// A folder of TOML files that replace the built-in catalogue's files of the same name
    #[arg(long, global = true, env = "TAKT_CATALOGUE", value_name = "DIR")]
    pub catalogue: Option<PathBuf>,

    /// The secret key's file, unless TAKT_SECRET_KEY holds the key [default: beside a SQLite
    /// database; for PostgreSQL, takt/secret.key in the user's state folder]
    #[arg(long, global = true, env = "TAKT_KEY_FILE", value_name = "FILE")]
    key_file: Option<PathBuf>,

    /// The operator's settings; TAKT_SECTION_KEY in the environment overrides each [default: takt.toml, if it is there]
    #[arg(long, global = true, env = "TAKT_CONFIG", value_name = "FILE")]
    config: Option<PathBuf>,

    #[arg(skip)]
    opened: OnceLock<Accounts>,
}

impl Context {
    pub fn config(&self) -> Result<Config> {
        let by_default = || Some(PathBuf::from("takt.toml")).filter(|file| file.exists());
        let text = match self.config.clone().or_else(by_default) {
            Some(file) => std::fs::read_to_string(&file)
                .with_context(|| format!("cannot read {}", file.display()))?,
            None => String::new(),
        };
        let environment = std::env::vars_os()
            .filter_map(|(name, value)| name.into_string().ok().zip(value.into_string().ok()));
        Config::read(&text, environment).context("the configuration is wrong")
    }

    pub fn names_a_database(&self) -> bool {
        self.database.is_some()
    }

    /// Parsed here and not by clap, which would echo a password with its error.
    pub fn database(&self) -> Result<Location> {
        let url = self.database.as_deref().unwrap_or(DEFAULT_DATABASE);
        url.parse().map_err(|cause| anyhow!("the database URL is wrong: {cause}"))
    }

    /// The operator's own catalogue files, by name.
    pub fn catalogue_files(&self) -> Result<BTreeMap<String, String>> {
        let Some(folder) = &self.catalogue else { return Ok(BTreeMap::new()) };
        let cannot_read = |path: &std::path::Path| format!("cannot read {}", path.display());
        let mut files = BTreeMap::new();
        for entry in std::fs::read_dir(folder).with_context(|| cannot_read(folder))? {
            let (path, name) = entry.map(|entry| (entry.path(), entry.file_name()))?;
            let name = name.to_string_lossy().into_owned();
            if name.ends_with(".toml") && !name.starts_with('.') {
                files.insert(
                    name,
                    std::fs::read_to_string(&path).with_context(|| cannot_read(&path))?,
                );
            }
        }
        anyhow::ensure!(!files.is_empty(), "{} holds no .toml file", folder.display());
        Ok(files)
    }

    pub fn load_catalogue(&self) -> Result<Arc<Catalogue>> {
        let catalogue = Catalogue::with_files(&self.catalogue_files()?);
        catalogue.map(Arc::new).map_err(|faults| anyhow!("the catalogue has faults:\n{faults}"))
    }

    pub fn setup(&self, database: Location, catalogue: Arc<Catalogue>) -> Setup {
        let key = match (std::env::var("TAKT_SECRET_KEY"), &self.key_file) {
            (Ok(key), _) => KeySource::Given(key),
            (_, Some(file)) => KeySource::File(file.clone()),
            _ => KeySource::default_for(&database, &state_folder()),
        };
        Setup { database, key, catalogue, clock: Clock::system(), entropy: Entropy::system() }
    }

    pub async fn accounts(&self) -> Result<Accounts> {
        self.accounts_at(self.database()?).await
    }

    pub async fn accounts_at(&self, database: Location) -> Result<Accounts> {
        let accounts = Accounts::open(self.setup(database, self.load_catalogue()?)).await?;
        Ok(self.opened.get_or_init(|| accounts).clone())
    }

    /// Closing lets SQLite fold its log into the file, so that the file alone is the database.
    pub async fn close(&self) -> Result<()> {
        match self.opened.get() {
            Some(accounts) => Ok(accounts.close().await?),
            None => Ok(()),
        }
    }
}

/// systemd's `StateDirectory`, or else the place that the XDG specification gives.
fn state_folder() -> PathBuf {
    let variable =
        |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    variable("STATE_DIRECTORY").unwrap_or_else(|| {
        let home = || std::env::home_dir().unwrap_or_default().join(".local/state");
        variable("XDG_STATE_HOME").unwrap_or_else(home).join("takt")
    })
}
