//! The document around every page.

use leptos::prelude::*;
use leptos_meta::{Meta, MetaTags, Title};
use words::Language;

use super::nav::{DeskNav, Nav};
use super::{Banner, Button, Content, Form, Hidden, Icon, Look, form::ErrorSummary};
use crate::frame::{Area, Part, frame};
use crate::paths;
use crate::text::t;

/// A whole page: head, navigation, heading, the message or errors of the last form, and footer.
#[component]
pub fn Page(
    #[prop(into)] title: String,
    /// A sentence under the heading.
    #[prop(optional, into)]
    lead: Option<String>,
    /// Where the link above the heading leads.
    #[prop(optional, into)]
    back: Option<String>,
    /// Stands in place of the heading, and holds the page's `<h1>`.
    #[prop(optional)]
    heading: Option<AnyView>,
    /// Uses the full width of a desk. By default a page is one readable column.
    #[prop(optional)]
    wide: bool,
    /// Loads the WebAssembly, which any island on the page needs.
    #[prop(optional)]
    islands: bool,
    children: Content,
) -> impl IntoView {
    let frame = frame();
    let operator = &frame.site.operator;
    let back =
        back.map(|href| view! { <a class="back" href=href>{Icon::BACK.view()}{t!("back")}</a> });
    let message = frame.message.clone().map(|message| {
        view! {
            <div class="announcement" role="status" tabindex="-1" autofocus>
                <Banner tone=message.tone><p>{message.text}</p></Banner>
            </div>
        }
    });
    let signed_in = frame.customer.clone().map(|customer| {
        let name = customer.name.map(|name| view! { <strong>{name}</strong> });
        view! {
            <a class=if customer.is_own { "line-switch" } else { "line-switch other" } href=paths::LINES>
                <span class="who">{name}<span>{customer.number}</span></span>
                <span class="unseen">{t!("lines-switch")}</span>
                {Icon::SWITCH.view()}
            </a>
            <Nav />
        }
    });
    let others = match &frame.area {
        Area::Portal => frame.customer.is_none().then(visitor_links),
        Area::Desk(staff) => staff.clone().map(staff_links),
    };

    let head = head(&title, islands);
    let heading = heading.unwrap_or_else(|| {
        let lead = lead.map(|lead| view! { <p class="muted">{lead}</p> });
        view! { <div class="page-head">{back}<h1>{title}</h1>{lead}</div> }.into_any()
    });
    let main = view! {
        <main id="main" class=if wide { "page stack" } else { "page stack narrow" }>
            {heading}
            {message}
            <ErrorSummary />
            {children.0}
        </main>
    };
    view! {
        <html lang=frame.language.tag()>
            {head}
            <body class=if frame.is_signed_in() { "shell signed-in" } else { "shell" }>
                <a class="skip" href="#main">{t!("skip-to-content")}</a>
                <header class="masthead">
                    <a class="brand" href=frame.area.home()>
                        <img src=frame.site.assets.logo.clone() alt="" width="32" height="32" />
                        {operator.name.clone()}
                    </a>
                    {signed_in}
                    {others}
                </header>
                {main}
                {footer()}
            </body>
        </html>
    }
}

/// What needs no sign-in.
fn visitor_links() -> AnyView {
    view! {
        <nav class="jumps" aria-label=t!("nav-label")>
            <a href=paths::PRICES>{t!("prices-title")}</a>
            <a href=paths::TRAVEL>{t!("travel-title")}</a>
        </nav>
    }
    .into_any()
}

fn staff_links(name: String) -> AnyView {
    view! {
        <p class="line-switch"><span class="who"><strong>{name}</strong><span>{t!("staff-desk")}</span></span></p>
        <DeskNav />
    }
    .into_any()
}

fn head(title: &str, islands: bool) -> AnyView {
    let frame = frame();
    let (assets, operator) = (&frame.site.assets, &frame.site.operator.name);
    let title = if frame.form.errors.is_empty() {
        format!("{title} – {operator}")
    } else {
        format!("{} {title} – {operator}", t!("form-problem-title"))
    };
    // `leptos_meta` writes a title as it is, and this one may hold a customer's name.
    let title = html_escape::encode_text(&title).into_owned();
    let script = assets.islands.clone().filter(|_| islands).map(|urls| {
        view! { <script type="module" src=urls.boot data-glue=urls.glue data-wasm=urls.wasm></script> }
    });
    let is_refused_form = !frame.form.errors.is_empty() && frame.form.value("csrf").is_some();
    let history = is_refused_form.then(|| {
        view! { <script type="module" src=String::from(paths::ASSET.with(paths::HISTORY_SCRIPT))></script> }
    });
    let same_everywhere = Part::Assets.view(|| view! {
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width,initial-scale=1,viewport-fit=cover" />
        <meta name="color-scheme" content="light dark" />
        <link rel="stylesheet" href=assets.stylesheet.clone() />
        <link rel="preload" href=assets.font.clone() r#as="font" type="font/woff2" crossorigin="" />
        <link rel="icon" href=assets.logo.clone() />
        <link rel="apple-touch-icon" href=assets.icon.clone() />
        <link rel="manifest" href=assets.manifest.clone() />
    });
    view! {
        <head>
            {same_everywhere}
            <MetaTags />
            <Title text=title />
            <Meta name="description" content=t!("site-description") />
            {script}
            {history}
        </head>
    }
    .into_any()
}

fn footer() -> AnyView {
    let frame = frame();
    let operator = &frame.site.operator;
    let contact = |scheme: &str, address: &Option<String>| {
        let address = address.clone()?;
        let href = format!("{scheme}:{}", address.replace(' ', ""));
        Some(view! { " · " <a href=href>{address}</a> })
    };
    let others = Language::ALL.into_iter().filter(|&other| other != frame.language).map(|other| {
        view! {
            <Button look=Look::Quiet icon=Icon::GLOBE submit=("language", other.to_string())>
                <span lang=other.tag()>{other.own_name()}</span>
            </Button>
        }
    });
    let (others, address) = (others.collect_view(), frame.address.clone());
    let choose_language = frame.area.language();
    let sign_out = frame.is_signed_in().then(|| {
        let action = frame.area.sign_out();
        view! {
            <Form action>
                <Button look=Look::Quiet icon=Icon::LEAVE>{t!("sign-out")}</Button>
            </Form>
        }
    });
    let about = Part::Operator.view(|| view! {
        <p>{operator.name.clone()}{contact("tel", &operator.phone)}{contact("mailto", &operator.email)}</p>
        <nav aria-label=t!("legal-label")>
            <a href=paths::IMPRINT>{t!("legal-imprint")}</a>
            <a href=paths::PRIVACY>{t!("legal-privacy")}</a>
            <a href=paths::ACCESSIBILITY>{t!("legal-accessibility")}</a>
        </nav>
    });
    view! {
        <footer class="footer">
            {about}
            <Form action=choose_language>
                <Hidden name="next" value=address />
                {others}
            </Form>
            {sign_out}
        </footer>
    }
    .into_any()
}
