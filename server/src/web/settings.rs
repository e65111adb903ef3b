//! What the operator decides about the portal.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use axum::body::Bytes;
use statements::Issuer;
use url::Url;

const DEFAULT_NAME: &str = "Takt";
const DEFAULT_COLOUR: Colour = Colour([0x0a, 0x6b, 0x5d]);

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Portal")]
pub struct WebSettings {
    /// The address under which customers reach the portal. With https, cookies are `Secure`
    #[arg(long, env = "TAKT_PUBLIC_URL", value_name = "URL")]
    pub public_url: Option<Url>,

    /// The name in the masthead and on statements
    #[arg(long, env = "TAKT_OPERATOR_NAME", value_name = "NAME", default_value = DEFAULT_NAME)]
    pub operator_name: String,

    /// The accent colour. Its lightness is adjusted to keep text readable
    #[arg(long, env = "TAKT_OPERATOR_COLOUR", value_name = "#RRGGBB", default_value_t = DEFAULT_COLOUR)]
    pub operator_colour: Colour,

    /// A square logo, as SVG or PNG
    #[arg(long, env = "TAKT_OPERATOR_LOGO", value_name = "FILE", value_parser = Logo::read)]
    pub operator_logo: Option<Logo>,

    /// The hotline's number, shown on every page
    #[arg(long, env = "TAKT_OPERATOR_PHONE", value_name = "NUMBER")]
    pub operator_phone: Option<String>,

    /// The address for questions and disputes, shown on every page
    #[arg(long, env = "TAKT_OPERATOR_EMAIL", value_name = "ADDRESS")]
    pub operator_email: Option<String>,
}

impl Default for WebSettings {
    fn default() -> Self {
        Self {
            public_url: None,
            operator_name: DEFAULT_NAME.into(),
            operator_colour: DEFAULT_COLOUR,
            operator_logo: None,
            operator_phone: None,
            operator_email: None,
        }
    }
}

impl WebSettings {
    /// The operator, as statements and invoices show it.
    pub fn issuer(&self) -> Issuer {
        let contact: Vec<_> =
            self.operator_phone.iter().chain(&self.operator_email).map(String::as_str).collect();
        Issuer {
            name: self.operator_name.clone(),
            contact: contact.join(" · "),
            accent: self.operator_colour.0,
        }
    }

    pub(super) fn is_https(&self) -> bool {
        self.public_url.as_ref().is_some_and(|url| url.scheme() == "https")
    }
}

/// Red, green and blue, written `#rrggbb`.
#[derive(Clone, Copy, Debug)]
pub struct Colour([u8; 3]);

impl FromStr for Colour {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let channels =
            text.strip_prefix('#').and_then(|digits| hex::FromHex::from_hex(digits).ok());
        channels.map(Self).ok_or("expected a colour such as #0a6b5d")
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{}", hex::encode(self.0))
    }
}

#[derive(Clone, Debug)]
pub struct Logo {
    pub(super) extension: &'static str,
    pub(super) content: Bytes,
}

impl Logo {
    fn read(path: &str) -> Result<Self, String> {
        let given = Path::new(path).extension().unwrap_or_default();
        let extension = ["svg", "png"].into_iter().find(|known| given.eq_ignore_ascii_case(known));
        Ok(Self {
            extension: extension.ok_or("expected a file ending in .svg or .png")?,
            content: std::fs::read(path).map_err(|error| error.to_string())?.into(),
        })
    }
}
