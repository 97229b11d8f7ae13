//! What mends a compiler's error that does not say so itself.

/// `error` in words. If it comes of a proconio that `judge-io` is not built for, one more line names
/// the feature for that version.
pub fn with_remedy(error: &anyhow::Error) -> String {
    let text = format!("{error:#}");
    match missing_feature(&text) {
        Some(feature) => format!(
            "{}\nhelp: for this proconio, run in the package: cargo add judge-io --features {feature}",
            text.trim_end()
        ),
        None => text,
    }
}

/// rustc quotes the trait that it wants first, from a folder that is named for the crate's version.
fn missing_feature(text: &str) -> Option<&'static str> {
    let (_, rest) = text.split_once("Io: Source<")?;
    match rest.split("proconio-").nth(1)?.get(..4)? {
        "0.4." => Some("proconio04"),
        "0.6." => Some("proconio06"),
        _ => None,
    }
}
