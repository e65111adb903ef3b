//! The words of an SMS or a mail.

use accounts::{Accounts, Content, Outgoing, Result, lines};
use words::Message;

/// `None` for what goes to a machine, or cannot be read.
pub async fn in_words(accounts: &Accounts, outgoing: &Outgoing) -> Result<Option<Message>> {
    let language = outgoing.message.language;
    Ok(match &outgoing.message.content {
        Content::Notice(notice) => {
            let basis = lines::line(accounts, outgoing.line).await?.status.basis;
            Some(language.notice(accounts.catalogue(), notice, basis))
        }
        Content::Code { purpose, code } => Some(language.code_message(purpose.into(), code)),
        Content::Network { .. } | Content::Unreadable => None,
    })
}
