use std::process::ExitCode;

/// Pages and rows are made of many small strings, and freed on other threads than made them.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[tokio::main]
async fn main() -> ExitCode {
    takt::cli::run().await
}
