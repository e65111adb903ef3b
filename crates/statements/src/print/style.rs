//! The page's measures, in points, and the kinds of text.

pub const PAGE_WIDTH: f32 = 595.28;
pub const PAGE_HEIGHT: f32 = 841.89;
pub const MARGIN: f32 = 42.0;
pub const WIDTH: f32 = PAGE_WIDTH - 2.0 * MARGIN;
/// Where the body begins and ends, between the running head and the foot.
pub const TOP: f32 = 84.0;
pub const BOTTOM: f32 = PAGE_HEIGHT - 62.0;
/// Between two columns.
pub const GUTTER: f32 = 6.0;

pub type Colour = [u8; 3];

/// Text never takes the issuer's accent, whose contrast is not ours to choose.
pub const INK: Colour = [0x16, 0x1b, 0x22];
const MUTED: Colour = [0x57, 0x60, 0x6a];
pub const HAIRLINE: Colour = [0xd8, 0xdc, 0xe1];

/// The accent at a twelfth of its strength, to stand behind text.
pub fn tint(accent: Colour) -> Colour {
    accent.map(|channel| u8::MAX - (u8::MAX - channel) / 12)
}

#[derive(Clone, Copy, Debug)]
pub enum Weight {
    Regular,
    SemiBold,
}

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub size: f32,
    pub weight: Weight,
    pub colour: Colour,
}

impl Style {
    pub const TITLE: Self = Self::new(21.0, Weight::SemiBold, INK);
    pub const FIGURE: Self = Self::new(14.0, Weight::SemiBold, INK);
    pub const HEADING: Self = Self::new(11.5, Weight::SemiBold, INK);
    pub const BODY: Self = Self::new(9.5, Weight::Regular, INK);
    pub const STRONG: Self = Self::new(9.5, Weight::SemiBold, INK);
    pub const ROW: Self = Self::new(8.0, Weight::Regular, INK);
    pub const NOTE: Self = Self::new(8.0, Weight::Regular, MUTED);
    pub const COLUMN: Self = Self::new(7.5, Weight::SemiBold, INK);
    pub const DETAIL: Self = Self::new(7.0, Weight::Regular, MUTED);

    const fn new(size: f32, weight: Weight, colour: Colour) -> Self {
        Self { size, weight, colour }
    }

    pub fn leading(self) -> f32 {
        self.size * 1.4
    }

    /// From the top of a line.
    pub fn baseline(self) -> f32 {
        self.size * 1.06
    }
}
