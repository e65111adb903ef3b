//! The words of an SMS or a mail.

use accounts::{Accounts, Content, Outgoing, Result, lines, messaging, ordering};
use app::paths;
use url::Url;
use words::Message;

/// `None` for what goes to a machine, or cannot be read. Given the `portal`'s address, a notice
/// about an order ends in a link to it.
pub async fn in_words(
    accounts: &Accounts,
    outgoing: &Outgoing,
    portal: Option<&Url>,
) -> Result<Option<Message>> {
    let language = outgoing.message.language;
    Ok(match &outgoing.message.content {
        Content::Notice(notice) => {
            let basis = lines::line(accounts, outgoing.line).await?.status.basis;
            let case = messaging::case_of_outgoing(accounts, outgoing).await?;
            let about = (notice, case.as_ref());
            let mut words = ordering::notice_in_words(language, accounts.catalogue(), about, basis);
            if let Some((portal, case)) = portal.zip(case) {
                // Whoever follows it may be looking at another of their lines.
                let order = paths::order(case.number).query("line", case.line.key());
                words.text += &format!(" {}{order}", portal.as_str().trim_end_matches('/'));
            }
            Some(words)
        }
        Content::Code { purpose, code } => Some(language.code_message(purpose.into(), code)),
        Content::Network { .. } | Content::Unreadable => None,
    })
}
