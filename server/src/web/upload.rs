//! Forms that carry a file.

use accounts::Document;
use axum::body::Bytes;
use axum::extract::multipart::MultipartError;
use axum::extract::{DefaultBodyLimit, FromRequest, Multipart, Request};
use axum::http::StatusCode;

use super::middleware::BODY_LIMIT_BYTES;
use super::{Result, WebError};

/// A photo that is somewhat too large is still read to its end, so that the form can say so and
/// keep what was typed.
const READ_LIMIT_BYTES: usize = 3 * Document::MOST_BYTES;

#[derive(Debug, Default)]
pub(super) struct Upload {
    pub fields: Vec<(String, String)>,
    /// With the name of its field. It is cut one byte past the most that a `Document` takes.
    pub file: Option<(String, Bytes)>,
}

pub(super) async fn read(mut request: Request) -> Result<Upload> {
    DefaultBodyLimit::max(READ_LIMIT_BYTES).apply(&mut request);
    let mut form = Multipart::from_request(request, &()).await.map_err(|_| WebError::BadRequest)?;
    let (mut upload, mut text_room) = (Upload::default(), BODY_LIMIT_BYTES);
    while let Some(mut part) = form.next_field().await.map_err(refusal)? {
        let name = part.name().unwrap_or_default().to_owned();
        let is_file = part.file_name().is_some();
        let mut content = Vec::new();
        while let Some(chunk) = part.chunk().await.map_err(refusal)? {
            content.extend_from_slice(&chunk);
            content.truncate(Document::MOST_BYTES + 1);
        }
        let text_bytes = 1 + name.len() + if is_file { 0 } else { content.len() };
        text_room = text_room.checked_sub(text_bytes).ok_or(WebError::TooLarge)?;
        if !is_file {
            upload.fields.push((name, String::from_utf8_lossy(&content).into_owned()));
        } else if !content.is_empty() && upload.file.replace((name, content.into())).is_some() {
            return Err(WebError::BadRequest);
        }
    }
    Ok(upload)
}

fn refusal(error: MultipartError) -> WebError {
    match error.status() {
        StatusCode::PAYLOAD_TOO_LARGE => WebError::TooLarge,
        _ => WebError::BadRequest,
    }
}
