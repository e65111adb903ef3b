//! Tables that run over many pages, with their header on each.

use krilla::tagging::{ArtifactType, TableHeaderScope, Tag};
use words::Text;

use super::sheet::{Align, Block, Cell, Element, Sheet, tallest};
use super::style::{GUTTER, HAIRLINE, INK, MARGIN, Style, WIDTH};

/// Above and below a row's text.
const PADDING: f32 = 3.5;
const RULE: f32 = 0.5;

pub struct Column {
    title: Text,
    /// Its part of the table's width, against the other columns'.
    share: f32,
    align: Align,
}

impl Column {
    pub fn text(title: Text, share: f32) -> Self {
        Self { title, share, align: Align::Left }
    }

    pub fn figures(title: Text, share: f32) -> Self {
        Self { title, share, align: Align::Right }
    }
}

pub struct Table<'s, 'a, const COLUMNS: usize> {
    sheet: &'s mut Sheet<'a>,
    columns: [Column; COLUMNS],
    rows: Vec<Element>,
}

impl<'a> Sheet<'a> {
    /// A table as wide as the page, whose rows `fill` adds.
    pub fn table<const COLUMNS: usize>(
        &mut self,
        columns: [Column; COLUMNS],
        fill: impl FnOnce(&mut Table<'_, 'a, COLUMNS>),
    ) {
        let mut table = Table { sheet: self, columns, rows: Vec::new() };
        let titles = table.header(None).into_iter();
        let titles = titles.map(|marks| Element::group(Tag::TH(TableHeaderScope::Column), marks));
        let head = Element::group(Tag::THead, vec![Element::group(Tag::TR, titles.collect())]);
        fill(&mut table);
        let body = Element::group(Tag::TBody, table.rows);
        self.elements.push(Element::group(Tag::Table, vec![head, body]));
    }
}

impl<const COLUMNS: usize> Table<'_, '_, COLUMNS> {
    pub fn row(&mut self, cells: [Cell<'_>; COLUMNS]) {
        let blocks = self.blocks(&cells);
        if self.sheet.make_room(tallest(&blocks) + 2.0 * PADDING) {
            self.header(Some(ArtifactType::PaginationOther));
        }
        let cells = self.padded(blocks, None).into_iter();
        let cells = cells.map(|marks| Element::group(Tag::TD, marks));
        self.rows.push(Element::group(Tag::TR, cells.collect()));
        self.sheet.bar(RULE, HAIRLINE);
    }

    /// A row under a firm rule.
    pub fn total(&mut self, cells: [Cell<'_>; COLUMNS]) {
        self.sheet.bar(RULE, INK);
        self.row(cells);
    }

    fn header(&mut self, artifact: Option<ArtifactType>) -> Vec<Vec<Element>> {
        let titles =
            self.columns.each_ref().map(|column| Cell::new(column.title.clone(), Style::COLUMN));
        let blocks = self.blocks(&titles);
        let marks = self.padded(blocks, artifact);
        self.sheet.bar(2.0 * RULE, self.sheet.setting.issuer.accent);
        self.sheet.space(2.0 * RULE);
        marks
    }

    fn blocks(&mut self, cells: &[Cell<'_>; COLUMNS]) -> Vec<Block> {
        let shares: f32 = self.columns.iter().map(|column| column.share).sum();
        let mut x = MARGIN;
        let block = |(column, cell): (&Column, _)| {
            let step = (WIDTH + GUTTER) * column.share / shares;
            x += step;
            self.sheet.block(cell, x - step, step - GUTTER, column.align)
        };
        self.columns.iter().zip(cells).map(block).collect()
    }

    fn padded(&mut self, blocks: Vec<Block>, artifact: Option<ArtifactType>) -> Vec<Vec<Element>> {
        self.sheet.space(PADDING);
        let marks = self.sheet.place(blocks, artifact);
        self.sheet.space(PADDING);
        marks
    }
}
