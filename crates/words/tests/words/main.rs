mod forms;
mod keys;
mod reasons;
mod variants;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// With ordinary spaces, as the tests' expectations are typed.
fn plain(text: impl ToString) -> String {
    text.to_string().replace('\u{a0}', " ")
}
