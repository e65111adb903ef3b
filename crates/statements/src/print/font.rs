//! Turns text into glyphs and lines.
//!
//! Text is shaped in pieces: a digit, a space, or a run of anything else. Tabular digits have no
//! kerning to lose, and ten thousand rows come down to a few hundred pieces, each shaped once.

use std::collections::HashMap;

use krilla::text::{Font, GlyphId, KrillaGlyph};
use rustybuzz::ttf_parser::Tag;
use rustybuzz::{Direction, Face, Feature, UnicodeBuffer};

use super::style::{Style, Weight};
use crate::Error;

const REGULAR: &[u8] = include_bytes!("../../fonts/Inter-Regular.ttf");
const SEMI_BOLD: &[u8] = include_bytes!("../../fonts/Inter-SemiBold.ttf");

/// Stands for a character that the font lacks.
const MISSING: char = '□';
const NO_BREAK_SPACE: char = '\u{a0}';

pub struct Fonts([Typeface; 2]);

pub struct Typeface {
    pub font: Font,
    face: Face<'static>,
    pieces: HashMap<String, Piece>,
}

/// Measured in ems.
struct Piece {
    glyphs: Vec<KrillaGlyph>,
    width: f32,
}

/// Holds only characters that the font has.
pub struct Line {
    pub text: String,
    pub width: f32,
    pub style: Style,
}

impl Fonts {
    pub fn new() -> Result<Self, Error> {
        Ok(Self([Typeface::new(REGULAR)?, Typeface::new(SEMI_BOLD)?]))
    }

    pub fn of(&mut self, weight: Weight) -> &mut Typeface {
        &mut self.0[weight as usize]
    }

    /// Breaks text at its spaces, and inside a word that is wider than a whole line.
    pub fn wrap(&mut self, text: &str, style: Style, width: f32) -> Vec<Line> {
        let typeface = self.of(style.weight);
        let text = typeface.printable(text);
        let mut lines = Vec::new();
        let mut rest = text.trim_matches(' ');
        while !rest.is_empty() {
            let (end, ems) = typeface.first_line(rest, width / style.size);
            let text = rest[..end].replace(NO_BREAK_SPACE, " ");
            lines.push(Line { text, width: ems * style.size, style });
            rest = rest[end..].trim_start_matches(' ');
        }
        lines
    }
}

impl Typeface {
    fn new(file: &'static [u8]) -> Result<Self, Error> {
        let parsed = Font::new(file.into(), 0).zip(Face::from_slice(file, 0));
        let (font, face) =
            parsed.ok_or_else(|| Error::Pdf("the built-in font is damaged".into()))?;
        Ok(Self { font, face, pieces: HashMap::new() })
    }

    /// Fills `glyphs` with a line's.
    pub fn glyphs(&mut self, text: &str, glyphs: &mut Vec<KrillaGlyph>) {
        glyphs.clear();
        let mut start = 0;
        for piece in pieces(text) {
            self.with_piece(piece, |shaped| {
                glyphs.extend(shaped.glyphs.iter().map(|glyph| KrillaGlyph {
                    text_range: start + glyph.text_range.start..start + glyph.text_range.end,
                    ..*glyph
                }));
            });
            start += piece.len();
        }
    }

    fn printable(&self, text: &str) -> String {
        let shown = |character: char| match character {
            ' '..='~' | NO_BREAK_SPACE => Some(character),
            // Soft hyphens, joiners, marks of direction and variation selectors show nothing.
            '\u{ad}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}'
            | '\u{fe00}'..='\u{fe0f}'
            | '\u{feff}' => None,
            _ if character.is_control() || character.is_whitespace() => Some(' '),
            _ => Some(self.face.glyph_index(character).map_or(MISSING, |_| character)),
        };
        text.chars().filter_map(shown).collect()
    }

    /// The length and the width of as much as fits, and of one character at the least.
    fn first_line(&mut self, text: &str, most: f32) -> (usize, f32) {
        let (mut end, mut width, mut last_space) = (0, 0.0, None);
        for piece in pieces(text) {
            if piece == " " {
                last_space = Some((end, width));
            }
            let piece_width = self.width(piece);
            if width + piece_width > most {
                return last_space.unwrap_or_else(|| self.first_letters(text, most));
            }
            (end, width) = (end + piece.len(), width + piece_width);
        }
        (end, width)
    }

    fn first_letters(&mut self, word: &str, most: f32) -> (usize, f32) {
        let (mut end, mut width) = (0, 0.0);
        for letter in word.split_inclusive(|_| true) {
            let letter_width = self.width(letter);
            if end > 0 && width + letter_width > most {
                break;
            }
            (end, width) = (end + letter.len(), width + letter_width);
        }
        (end, width)
    }

    fn width(&mut self, piece: &str) -> f32 {
        self.with_piece(piece, |shaped| shaped.width)
    }

    fn with_piece<T>(&mut self, text: &str, read: impl FnOnce(&Piece) -> T) -> T {
        if let Some(known) = self.pieces.get(text) {
            return read(known);
        }
        let shaped = self.shape(text);
        read(self.pieces.entry(text.into()).or_insert(shaped))
    }

    fn shape(&self, text: &str) -> Piece {
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(text);
        buffer.set_direction(Direction::LeftToRight);
        // On other characters, the feature would space out hyphens and stops as well.
        let is_digit = text.starts_with(|character: char| character.is_ascii_digit());
        let tabular = Feature::new(Tag::from_bytes(b"tnum"), is_digit.into(), ..);
        let shaped = rustybuzz::shape(&self.face, &[tabular], buffer);

        let (infos, ems) = (shaped.glyph_infos(), |units| units as f32 / self.font.units_per_em());
        let glyphs = infos.iter().zip(shaped.glyph_positions()).map(|(info, position)| {
            let next = infos.get(infos.partition_point(|other| other.cluster <= info.cluster));
            let end = next.map_or(text.len(), |next| next.cluster as usize);
            KrillaGlyph::new(
                GlyphId::new(info.glyph_id),
                ems(position.x_advance),
                ems(position.x_offset),
                ems(position.y_offset),
                0.0,
                info.cluster as usize..end,
                None,
            )
        });
        let glyphs: Vec<_> = glyphs.collect();
        Piece { width: glyphs.iter().map(|glyph| glyph.x_advance).sum(), glyphs }
    }
}

fn pieces(mut text: &str) -> impl Iterator<Item = &str> {
    /// In characters. It keeps the work on an endless word in step with its length.
    const LONGEST: usize = 40;

    std::iter::from_fn(move || {
        let stop = text.char_indices().enumerate().find(|&(count, (_, character))| {
            count == LONGEST || character == ' ' || character.is_ascii_digit()
        });
        let length = stop.map_or(text.len(), |(_, (index, _))| index.max(1));
        let piece;
        (piece, text) = text.split_at(length);
        (!piece.is_empty()).then_some(piece)
    })
}
