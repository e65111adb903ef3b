use leptos::prelude::*;

/// A line drawing on a 24 × 24 grid. Icons only decorate: the words beside them carry the meaning.
#[derive(Clone, Copy, Debug)]
pub struct Icon(&'static str);

impl Icon {
    pub const ALERT: Self = Self("M12 4 2.8 20h18.4zM12 10v4.5M12 17.3v.1");
    pub const BACK: Self = Self("m14.5 6-6 6 6 6");
    pub const BRACKETS: Self =
        Self("m8 7.5-4.5 4.5L8 16.5M16 7.5l4.5 4.5-4.5 4.5M13.3 5.5l-2.6 13");
    pub const BRIEFCASE: Self = Self(
        "M5 7.5h14a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2zM9 7.5V4.5h6v3M3 13h18",
    );
    pub const BARS: Self = Self("M5 20v-7M9.7 20V5M14.3 20V10M19 20v-4");
    pub const BELL: Self = Self("M6 17v-6a6 6 0 0 1 12 0v6l1.5 1.5h-15zM10.5 21h3");
    pub const CARD: Self = Self(
        "M5 5.5h14a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2zM3 10h18M7 14.5h3",
    );
    pub const CHECK: Self = Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM8 12.3l2.8 2.7L16 9.5");
    pub const CLOCK: Self = Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5V12l3 2");
    pub const DOCUMENT: Self =
        Self("M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zM14 3v5h5M9 13h6M9 17h4");
    pub const DOWNLOAD: Self = Self("M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14");
    pub const ENVELOPE: Self = Self(
        "M5 5.5h14a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2zM3.5 7.5 12 13l8.5-5.5",
    );
    pub const FORWARD: Self = Self("M4 19v-3a7 7 0 0 1 7-7h9M15.5 4.5 20 9l-4.5 4.5");
    pub const GLOBE: Self =
        Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18");
    pub const HANDSET: Self =
        Self("M8.5 3h7a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM11 17.5h2");
    pub const HOME: Self =
        Self("M4 10.5 12 4l8 6.5V19a1 1 0 0 1-1 1h-4.5v-6h-5v6H5a1 1 0 0 1-1-1z");
    pub const INFO: Self = Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5.5M12 7.7v.1");
    pub const KEY: Self =
        Self("M8 11a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM11.3 12.2 19.5 4M16.5 7l3 3");
    pub const LAYERS: Self = Self("m12 3.5 9 4.5-9 4.5L3 8zM3 12.2l9 4.5 9-4.5M3 16.4l9 4.5 9-4.5");
    pub const LEAVE: Self = Self("M10 4H6a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h4M10 12h10M16 8l4 4-4 4");
    pub const MENU: Self = Self("M4 7h16M4 12h16M4 17h10");
    pub const NEXT: Self = Self("m9.5 6 6 6-6 6");
    pub const PERSON: Self = Self("M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20.5c1.5-7 13.5-7 15 0");
    pub const PHONE: Self = Self(
        "M5.5 4H9l1.5 4.5-2 1.5a11 11 0 0 0 5.5 5.5l1.5-2L20 15v3.5a1.5 1.5 0 0 1-1.5 1.5A15 15 0 0 1 4 5.5 1.5 1.5 0 0 1 5.5 4z",
    );
    pub const PLUS: Self = Self("M12 5v14M5 12h14");
    pub const PRICE_TAG: Self = Self("M4 4h7.5l9 9-7.5 7.5-9-9zM8.5 8.4v.1");
    pub const SEARCH: Self = Self("M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.3 15.3 20 20");
    pub const SPEECH: Self =
        Self("M6 5h12a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-7l-4 3.5V17H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2z");
    pub const TRAFFIC: Self = Self("M8 19V5M4.5 8.5 8 5l3.5 3.5M16 5v14M12.5 15.5 16 19l3.5-3.5");
    pub const SLIDERS: Self = Self(
        "M4 7.5h8M17 7.5h3M14.5 5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM4 16.5h3M12 16.5h8M9.5 14a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z",
    );

    pub const SWITCH: Self = Self("m8 9.5 4-4 4 4M8 14.5l4 4 4-4");

    pub fn view(self) -> impl IntoView {
        view! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=self.0 /></svg> }
    }
}
