use serde::{Deserialize, Serialize};

/// What a colour says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    #[default]
    Info,
    Good,
    Warn,
    Bad,
    Plain,
}
