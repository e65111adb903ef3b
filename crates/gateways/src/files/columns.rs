//! Which name means which column, and a row's values by column.

use unicode_normalization::UnicodeNormalization;

use super::{ColumnError, MOST_FIELD_CHARS, RowError, ValueError};

/// The column in which [`Rejects`](super::Rejects) gives its reason. Readers pass over it.
pub(super) const REASON: &str = "rejected_because";

#[derive(Clone, Copy, Debug)]
pub(super) struct Column {
    pub name: &'static str,
    pub required: bool,
    /// Other names, as [`key`] gives them.
    aliases: &'static [&'static str],
}

impl Column {
    pub const fn required(name: &'static str, aliases: &'static [&'static str]) -> Self {
        Self { name, required: true, aliases }
    }

    pub const fn optional(name: &'static str, aliases: &'static [&'static str]) -> Self {
        Self { name, required: false, aliases }
    }

    fn is_named(&self, key: &str) -> bool {
        self.name.bytes().filter(|&byte| byte != b'_').eq(key.bytes())
    }

    fn resembles(&self, key: &str) -> bool {
        let name = self.name.replace('_', "");
        self.aliases.iter().copied().chain([name.as_str()]).any(|known| {
            let slips = if known.len() < 8 { 1 } else { 2 };
            // In a name as short as "tie", one other letter makes another word.
            let has_its_letters =
                || key.len() == known.len() && known.chars().all(|c| key.contains(c));
            known.len().abs_diff(key.len()) <= slips
                && (known.len() > 3 || has_its_letters())
                && strsim::osa_distance(known, key) <= slips
        })
    }
}

/// A name or keyword without its case, spaces, punctuation and umlauts.
pub(super) fn key(name: &str) -> String {
    let mut key = String::with_capacity(name.len());
    for letter in name.nfkc().flat_map(char::to_lowercase) {
        match letter {
            'ä' => key.push_str("ae"),
            'ö' => key.push_str("oe"),
            'ü' => key.push_str("ue"),
            'ß' => key.push_str("ss"),
            _ if letter.is_alphanumeric() => key.push(letter),
            _ => {}
        }
    }
    key
}

/// Where each of `N` columns stands among the names of a header or a JSON object.
#[derive(Debug)]
pub(super) struct Mapping<const N: usize> {
    columns: &'static [Column; N],
    positions: [Option<usize>; N],
    /// The names that mean no column.
    pub ignored: Vec<String>,
    twice: Option<ColumnError>,
}

impl<const N: usize> Mapping<N> {
    pub fn new(columns: &'static [Column; N], names: &[&str]) -> Self {
        let mut mapping = Self { columns, positions: [None; N], ignored: Vec::new(), twice: None };
        let mut others = Vec::new();
        for (position, &name) in names.iter().enumerate() {
            if let Some(index) = columns.iter().position(|column| column.name == name) {
                mapping.place(index, position, names);
            } else if name != REASON && !name.is_empty() {
                let key = key(name);
                // All money is in euros, so "Preis (EUR)" says nothing new.
                let key = key.strip_suffix("eur").unwrap_or(&key).to_owned();
                match columns.iter().position(|column| column.is_named(&key)) {
                    Some(index) => mapping.place(index, position, names),
                    None => others.push((position, key)),
                }
            }
        }
        // Beside a column's own name, one of its aliases is just another column.
        let named = mapping.positions;
        others.retain(|(position, key)| {
            let fits = |&i: &usize| named[i].is_none() && columns[i].aliases.contains(&&**key);
            (0..N).find(fits).map(|index| mapping.place(index, *position, names)).is_none()
        });
        let shown =
            |(position, _): (usize, _)| names[position].chars().take(MOST_FIELD_CHARS).collect();
        Self { ignored: others.into_iter().map(shown).collect(), ..mapping }
    }

    /// A column that is named twice, or absent while an ignored name comes close to it.
    pub fn fault(&self) -> Option<ColumnError> {
        self.twice.clone().or_else(|| {
            self.ignored.iter().find_map(|found| {
                let key = key(found);
                let meant = self.absent().find(|column| column.resembles(&key))?;
                Some(ColumnError::Misspelt { found: found.clone(), column: meant.name })
            })
        })
    }

    fn place(&mut self, index: usize, position: usize, names: &[&str]) {
        if let Some(earlier) = self.positions[index].replace(position) {
            self.twice.get_or_insert_with(|| ColumnError::Twice {
                column: self.columns[index].name,
                first: names[earlier].into(),
                second: names[position].into(),
            });
        }
    }

    fn absent(&self) -> impl Iterator<Item = &'static Column> {
        self.columns.iter().zip(self.positions).filter(|(_, at)| at.is_none()).map(|(c, _)| c)
    }

    pub fn missing(&self) -> Vec<&'static str> {
        self.absent().filter(|column| column.required).map(|column| column.name).collect()
    }

    pub fn positions(&self) -> impl Iterator<Item = usize> {
        self.positions.into_iter().flatten()
    }

    /// A row's values in the order of the columns.
    pub fn fields<'a>(&self, value_at: impl Fn(usize) -> &'a str) -> [Field<'a>; N] {
        std::array::from_fn(|index| Field {
            column: self.columns[index].name,
            text: self.positions[index].map_or("", &value_at),
        })
    }
}

/// One trimmed value, with the name that errors give it. Empty means absent.
#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    pub column: &'static str,
    pub text: &'a str,
}

impl<'a> Field<'a> {
    pub fn optional<T>(
        self,
        read: impl FnOnce(&'a str) -> Result<T, ValueError>,
    ) -> Result<Option<T>, RowError> {
        let Self { column, text } = self;
        let value = if text.is_empty() {
            return Ok(None);
        } else if text.len() > MOST_FIELD_CHARS && text.chars().count() > MOST_FIELD_CHARS {
            Err(ValueError::TooLong(MOST_FIELD_CHARS))
        } else if !text.is_ascii() && text.contains(char::REPLACEMENT_CHARACTER) {
            Err(ValueError::Encoding)
        } else {
            read(text)
        };
        value.map(Some).map_err(|error| RowError::Value { column, error })
    }

    pub fn required<T>(
        self,
        read: impl FnOnce(&'a str) -> Result<T, ValueError>,
    ) -> Result<T, RowError> {
        self.optional(read)?.ok_or(RowError::Missing(self.column))
    }
}
