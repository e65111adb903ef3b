//! Frames each page, and writes the sheet as PDF/UA.

use charging::Timestamp;
use chrono::{Datelike, Timelike};
use krilla::color::rgb;
use krilla::configure::{Accessibility, ConfigurationBuilder};
use krilla::destination::XyzDestination;
use krilla::geom::{PathBuilder, Point, Rect};
use krilla::metadata::{DateTime, Metadata};
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use krilla::paint::Fill;
use krilla::surface::Surface;
use krilla::tagging::{Artifact, ArtifactType, ContentTag, Identifier, Node, SpanTag};
use krilla::tagging::{TagGroup, TagTree};
use krilla::{Document, SerializeSettings};
use words::t;

use super::font::Fonts;
use super::sheet::{Align, Bar, Element, Mark, Page, Sheet};
use super::style::{Colour, MARGIN, PAGE_HEIGHT, PAGE_WIDTH, Style, WIDTH};
use crate::Error;

const HEAD_BASELINE: f32 = 52.0;
const FOOT_BASELINE: f32 = PAGE_HEIGHT - 34.0;
const BAND: f32 = 8.0;

impl Sheet<'_> {
    /// The title also heads each page after the first.
    pub fn finish(mut self, title: &str, created: Timestamp) -> Result<Vec<u8>, Error> {
        let configuration = ConfigurationBuilder::new()
            .with_accessibility_validator(Accessibility::UA1)
            .finish()
            .map_err(fault)?;
        let mut document =
            Document::new_with(SerializeSettings { configuration, ..SerializeSettings::default() });
        let a4 = PageSettings::from_wh(PAGE_WIDTH, PAGE_HEIGHT).unwrap_or_default();

        let pages = std::mem::take(&mut self.pages);
        let (count, mut identifiers) = (pages.len(), Vec::new());
        for (number, mut page) in (1..).zip(pages) {
            self.frame(&mut page, title, number, count);
            let mut target = document.start_page_with(a4.clone());
            identifiers.push(paint(&page, &mut self.fonts, &mut target.surface()));
        }

        let language = self.setting.language.tag();
        let nodes: Vec<_> = self.elements.into_iter().map(|it| it.node(&identifiers)).collect();
        document.set_tag_tree(TagTree::from(nodes).with_lang(Some(language.into())));
        let mut outline = Outline::new();
        for (heading, at) in self.headings {
            let place = XyzDestination::new(at.page, Point::from_xy(MARGIN, at.y));
            outline.push_child(OutlineNode::new(heading, place));
        }
        document.set_outline(outline);
        let metadata = Metadata::new().title(title.into()).language(language.into());
        document.set_metadata(match date_time(created) {
            Some(created) => metadata.creation_date(created),
            None => metadata,
        });
        document.finish().map_err(fault)
    }

    fn frame(&mut self, page: &mut Page, title: &str, number: usize, count: usize) {
        let (setting, fonts) = (self.setting, &mut self.fonts);
        let colour = setting.issuer.accent;
        page.bars.push(Bar { x: 0.0, y: 0.0, width: PAGE_WIDTH, height: BAND, colour });

        // The frame has one line for each; the body has these texts in full.
        let mut put = |text: &str, style, share: f32, align, (baseline, artifact)| {
            let line = fonts.wrap(text, style, WIDTH * share).into_iter().next();
            page.marks.extend(line.map(|line| {
                let x = match align {
                    Align::Left => MARGIN,
                    Align::Right => MARGIN + WIDTH - line.width,
                };
                Mark { x, baseline, line, artifact: Some(artifact) }
            }));
        };
        let head = (HEAD_BASELINE, ArtifactType::Header);
        let foot = (FOOT_BASELINE, ArtifactType::Footer);
        if number == 1 {
            put(&setting.issuer.name, Style::FIGURE, 1.0, Align::Left, head);
        } else {
            put(&setting.issuer.name, Style::STRONG, 0.3, Align::Left, head);
            put(title, Style::DETAIL, 0.68, Align::Right, head);
        }
        put(&setting.address(), Style::DETAIL, 0.82, Align::Left, foot);
        let folio = t!(setting.language, "doc-page", page = number, pages = count);
        put(&folio, Style::DETAIL, 0.18, Align::Right, foot);
    }
}

impl Element {
    fn node(self, identifiers: &[Vec<Identifier>]) -> Node {
        match self {
            Self::Mark { page, index } => identifiers[page][index].into(),
            Self::Group(tag, children) => {
                let children = children.into_iter().map(|child| child.node(identifiers));
                TagGroup::with_children(tag, children.collect()).into()
            }
        }
    }
}

/// Returns an identifier for each of the page's marks.
fn paint(page: &Page, fonts: &mut Fonts, surface: &mut Surface<'_>) -> Vec<Identifier> {
    let artifact = |kind| ContentTag::Artifact(Artifact::with_kind(kind));
    surface.start_tagged(artifact(ArtifactType::Layout));
    for bar in &page.bars {
        let mut path = PathBuilder::new();
        if let Some(rectangle) = Rect::from_xywh(bar.x, bar.y, bar.width, bar.height) {
            path.push_rect(rectangle);
        }
        if let Some(path) = path.finish() {
            surface.set_fill(Some(fill(bar.colour)));
            surface.draw_path(&path);
        }
    }
    surface.end_tagged();

    let mut glyphs = Vec::new();
    let draw = |Mark { x, baseline, line, artifact: kind }: &Mark| {
        let identifier =
            surface.start_tagged(kind.map_or(ContentTag::Span(SpanTag::empty()), artifact));
        let typeface = fonts.of(line.style.weight);
        typeface.glyphs(&line.text, &mut glyphs);
        surface.set_fill(Some(fill(line.style.colour)));
        let (start, font) = (Point::from_xy(*x, *baseline), typeface.font.clone());
        surface.draw_glyphs(start, &glyphs, font, &line.text, line.style.size, false);
        surface.end_tagged();
        identifier
    };
    page.marks.iter().map(draw).collect()
}

fn fill([red, green, blue]: Colour) -> Fill {
    Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }
}

fn date_time(at: Timestamp) -> Option<DateTime> {
    let small = |part: u32| u8::try_from(part).ok();
    let date = DateTime::new(at.year().try_into().ok()?).month(small(at.month())?);
    let time = date.day(small(at.day())?).hour(small(at.hour())?).minute(small(at.minute())?);
    Some(time.second(small(at.second())?).utc_offset_hour(0))
}

fn fault(error: impl std::fmt::Debug) -> Error {
    Error::Pdf(format!("{error:?}"))
}
