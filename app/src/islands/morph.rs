use leptos::{
    wasm_bindgen::{JsCast, JsValue},
    web_sys::{Element, Node},
};

/// Gives `element` the content `html`, touching only what differs, so that focus, selection and
/// opened `<details>` survive and meters can move smoothly.
pub fn morph(element: &Element, html: &str) -> Result<(), JsValue> {
    let wanted: Element = element.clone_node()?.unchecked_into();
    wanted.set_inner_html(html);
    morph_children(element, &wanted)
}

fn morph_children(shown: &Node, wanted: &Node) -> Result<(), JsValue> {
    let mut next = (shown.first_child(), wanted.first_child());
    loop {
        let following = (
            next.0.as_ref().and_then(Node::next_sibling),
            next.1.as_ref().and_then(Node::next_sibling),
        );
        match next {
            (Some(old), Some(new)) if old.is_equal_node(Some(&new)) => {}
            (Some(old), Some(new)) => match (old.dyn_ref::<Element>(), new.dyn_ref::<Element>()) {
                (Some(old), Some(new)) if old.tag_name() == new.tag_name() => {
                    morph_attributes(old, new)?;
                    morph_children(old, new)?;
                }
                _ => drop(shown.replace_child(&new, &old)?),
            },
            (Some(old), None) => drop(shown.remove_child(&old)?),
            (None, Some(new)) => drop(shown.append_child(&new)?),
            (None, None) => return Ok(()),
        }
        next = following;
    }
}

fn morph_attributes(shown: &Element, wanted: &Element) -> Result<(), JsValue> {
    let names = shown.get_attribute_names().concat(&wanted.get_attribute_names());
    // `open` is the reader's to set.
    for name in names.iter().filter_map(|name| name.as_string()).filter(|name| name != "open") {
        match wanted.get_attribute(&name) {
            Some(value) => shown.set_attribute(&name, &value)?,
            None => shown.remove_attribute(&name)?,
        }
    }
    Ok(())
}
