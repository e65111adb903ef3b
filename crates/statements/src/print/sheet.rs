//! Flows text down the pages, and keeps its structure for screen readers.

use std::borrow::Cow;
use std::num::NonZeroU16;

use krilla::tagging::{ArtifactType, Tag, TagKind};

use super::font::{Fonts, Line};
use super::style::{BOTTOM, Colour, GUTTER, MARGIN, Style, TOP, WIDTH, tint};
use crate::{Error, Setting};

const PANEL_PADDING: f32 = 12.0;

/// Texts that stand one under the other.
#[derive(Default)]
pub struct Cell<'a>(Vec<(Cow<'a, str>, Style)>);

impl<'a> Cell<'a> {
    pub fn new<'t: 'a>(text: impl Into<Cow<'t, str>>, style: Style) -> Self {
        Self::default().and(text, style)
    }

    pub fn and<'t: 'a>(self, text: impl Into<Cow<'t, str>>, style: Style) -> Self {
        self.and_each([text], style)
    }

    pub fn and_each<'t: 'a>(
        mut self,
        texts: impl IntoIterator<Item: Into<Cow<'t, str>>>,
        style: Style,
    ) -> Self {
        for text in texts {
            self.0.push((text.into(), style));
        }
        self
    }
}

/// A cell broken into lines, each with its left edge.
pub(super) struct Block(Vec<(f32, Line)>);

impl Block {
    pub fn height(&self) -> f32 {
        self.0.iter().map(|(_, line)| line.style.leading()).sum()
    }
}

pub(super) fn tallest(blocks: &[Block]) -> f32 {
    blocks.iter().map(Block::height).fold(0.0, f32::max)
}

#[derive(Clone, Copy)]
pub(super) enum Align {
    Left,
    Right,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) struct Cursor {
    pub page: usize,
    pub y: f32,
}

#[derive(Default)]
pub(super) struct Page {
    pub bars: Vec<Bar>,
    pub marks: Vec<Mark>,
}

/// A rule or a background.
pub(super) struct Bar {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
    pub colour: Colour,
}

/// A line in its place.
pub(super) struct Mark {
    pub x: f32,
    pub baseline: f32,
    pub line: Line,
    /// For what a screen reader skips, such as a repeated header.
    pub artifact: Option<ArtifactType>,
}

/// The document's structure, in reading order.
pub(super) enum Element {
    Group(TagKind, Vec<Element>),
    Mark { page: usize, index: usize },
}

impl Element {
    pub fn group(tag: impl Into<TagKind>, children: Vec<Self>) -> Self {
        Self::Group(tag.into(), children)
    }
}

pub struct Sheet<'a> {
    pub(super) setting: Setting<'a>,
    pub(super) fonts: Fonts,
    pub(super) pages: Vec<Page>,
    pub(super) cursor: Cursor,
    pub(super) elements: Vec<Element>,
    pub(super) headings: Vec<(String, Cursor)>,
}

impl<'a> Sheet<'a> {
    pub fn new(setting: &Setting<'a>) -> Result<Self, Error> {
        Ok(Self {
            setting: *setting,
            fonts: Fonts::new()?,
            pages: vec![Page::default()],
            cursor: Cursor { page: 0, y: TOP },
            elements: Vec::new(),
            headings: Vec::new(),
        })
    }

    pub fn title(&mut self, text: &str) {
        self.headline(text, NonZeroU16::MIN, Style::TITLE);
    }

    /// Keeps room for the start of what it heads.
    pub fn heading(&mut self, text: &str) {
        self.space(18.0);
        self.make_room(90.0);
        self.headline(text, NonZeroU16::MIN.saturating_add(1), Style::HEADING);
    }

    pub fn paragraph(&mut self, text: &str, style: Style) {
        self.text(Tag::P, text, style);
        self.space(4.0);
    }

    /// Cells of equal width, side by side.
    pub fn columns(&mut self, cells: &[Cell<'_>]) {
        let blocks = self.side_by_side(cells, MARGIN, WIDTH);
        self.make_room(tallest(&blocks));
        self.paragraphs(blocks);
        self.space(9.0);
    }

    /// As [`columns`](Self::columns), on the accent's tint.
    pub fn panel(&mut self, cells: &[Cell<'_>]) {
        let blocks = self.side_by_side(cells, MARGIN + PANEL_PADDING, WIDTH - 2.0 * PANEL_PADDING);
        let height = tallest(&blocks) + 2.0 * PANEL_PADDING;
        self.make_room(height);
        self.bar(height, tint(self.setting.issuer.accent));
        self.space(PANEL_PADDING);
        self.paragraphs(blocks);
        self.space(PANEL_PADDING);
    }

    pub fn space(&mut self, height: f32) {
        self.cursor.y += height;
    }

    fn headline(&mut self, text: &str, level: NonZeroU16, style: Style) {
        self.headings.push((text.into(), self.cursor));
        self.text(Tag::Hn(level, Some(text.into())), text, style);
        self.space(style.size / 2.0);
    }

    fn text(&mut self, tag: impl Into<TagKind>, text: &str, style: Style) {
        let block = self.block(&Cell::new(text, style), MARGIN, WIDTH, Align::Left);
        self.make_room(block.height());
        let marks = self.place(vec![block], None).into_iter().flatten().collect();
        self.elements.push(Element::group(tag, marks));
    }

    fn side_by_side(&mut self, cells: &[Cell<'_>], left: f32, width: f32) -> Vec<Block> {
        let step = width / cells.len() as f32;
        let lefts = std::iter::successors(Some(left), |x| Some(x + step));
        let block = |(cell, x)| self.block(cell, x, step - 2.0 * GUTTER, Align::Left);
        cells.iter().zip(lefts).map(block).collect()
    }

    fn paragraphs(&mut self, blocks: Vec<Block>) {
        let filled = self.place(blocks, None).into_iter().filter(|marks| !marks.is_empty());
        self.elements.extend(filled.map(|marks| Element::group(Tag::P, marks)));
    }

    pub(super) fn block(&mut self, cell: &Cell<'_>, x: f32, width: f32, align: Align) -> Block {
        let lines = cell.0.iter().flat_map(|(text, style)| self.fonts.wrap(text, *style, width));
        let placed = lines.map(|line| match align {
            Align::Left => (x, line),
            Align::Right => (x + width - line.width, line),
        });
        Block(placed.collect())
    }

    /// Turns the page unless `height` fits on this one, or on none. Says whether it did.
    pub(super) fn make_room(&mut self, height: f32) -> bool {
        let turn = self.cursor.y + height > BOTTOM && TOP + height <= BOTTOM;
        if turn {
            self.turn_page();
        }
        turn
    }

    fn turn_page(&mut self) {
        self.cursor = Cursor { page: self.cursor.page + 1, y: TOP };
        if self.cursor.page == self.pages.len() {
            self.pages.push(Page::default());
        }
    }

    /// Sets blocks side by side and moves below the longest. One that is taller than the page
    /// runs on to the next.
    pub(super) fn place(
        &mut self,
        blocks: Vec<Block>,
        artifact: Option<ArtifactType>,
    ) -> Vec<Vec<Element>> {
        let (start, mut end) = (self.cursor, self.cursor);
        let mut placed = Vec::with_capacity(blocks.len());
        for Block(lines) in blocks {
            self.cursor = start;
            placed.push(lines.into_iter().map(|(x, line)| self.mark(x, line, artifact)).collect());
            if self.cursor > end {
                end = self.cursor;
            }
        }
        self.cursor = end;
        placed
    }

    fn mark(&mut self, x: f32, line: Line, artifact: Option<ArtifactType>) -> Element {
        self.make_room(line.style.leading());
        let Cursor { page, y } = self.cursor;
        self.space(line.style.leading());
        let marks = &mut self.pages[page].marks;
        marks.push(Mark { x, baseline: y + line.style.baseline(), line, artifact });
        Element::Mark { page, index: marks.len() - 1 }
    }

    /// Across the body, down from the cursor, which stays.
    pub(super) fn bar(&mut self, height: f32, colour: Colour) {
        let Cursor { page, y } = self.cursor;
        self.pages[page].bars.push(Bar { x: MARGIN, y, width: WIDTH, height, colour });
    }
}
