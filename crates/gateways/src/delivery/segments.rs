//! A text as the SMS that carry it (3GPP TS 23.038, 6.2.1, and TS 23.040, 9.2.3.24.1).

/// The default alphabet beyond ASCII. It lacks position 9, which some read as `Ç` and some as `ç`.
const NATIONAL: &str = "£¥èéùìòØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà";
/// Each of these takes an escape before it.
const EXTENDED: &str = "^{}\\[~]|€";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Alphabet {
    Gsm,
    Ucs2,
}

impl Alphabet {
    pub fn of(text: &str) -> Self {
        let known = |c: char| {
            matches!(c, '\n' | '\r' | ' '..='_' | 'a'..='~' | '€') || NATIONAL.contains(c)
        };
        if text.chars().all(known) { Self::Gsm } else { Self::Ucs2 }
    }

    fn width(self, character: char) -> usize {
        match self {
            Self::Gsm => 1 + usize::from(EXTENDED.contains(character)),
            Self::Ucs2 => character.len_utf16(),
        }
    }

    /// The text in one piece if it fits, or else in pieces that leave room for a [`header`].
    pub fn split(self, text: &str) -> Vec<&str> {
        let (alone, among_others) = match self {
            Self::Gsm => (160, 153),
            Self::Ucs2 => (70, 67),
        };
        if text.chars().map(|character| self.width(character)).sum::<usize>() <= alone {
            return vec![text];
        }
        let (mut pieces, mut start, mut used) = (Vec::new(), 0, 0);
        for (place, character) in text.char_indices() {
            if used + self.width(character) > among_others {
                pieces.push(&text[start..place]);
                (start, used) = (place, 0);
            }
            used += self.width(character);
        }
        pieces.push(&text[start..]);
        pieces
    }
}

/// The user data header by which a phone joins the pieces. `place` counts from 1.
pub(super) fn header(reference: u8, count: u8, place: u8) -> [u8; 6] {
    [5, 0, 3, reference, count, place]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lengths(text: &str) -> Vec<usize> {
        Alphabet::of(text).split(text).iter().map(|piece| piece.chars().count()).collect()
    }

    #[test]
    fn german_and_euros_need_no_wide_alphabet() {
        assert_eq!(Alphabet::of("Grüße, ÄÖÜ äö § [5 €]"), Alphabet::Gsm);
        for text in ["Đorđević", "Şahin", "Curaçao", "`", "\t"] {
            assert_eq!(Alphabet::of(text), Alphabet::Ucs2, "{text}");
        }
    }

    #[test]
    fn pieces_are_full_and_cut_no_character_in_two() {
        assert_eq!(lengths(&"ü".repeat(160)), [160]);
        assert_eq!(lengths(&"ü".repeat(161)), [153, 8]);
        assert_eq!(lengths(&"€".repeat(81)), [76, 5]);
        assert_eq!(lengths(&"ć".repeat(70)), [70]);
        assert_eq!(lengths(&"ć".repeat(71)), [67, 4]);
        assert_eq!(lengths(&"😀".repeat(36)), [33, 3]);
    }
}
