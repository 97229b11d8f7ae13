//! What the workspace's tests share: where the checkout is, and the `cart` binary.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

/// The root of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("tests/ lies in the checkout")
}

/// The `cart` binary, built on first use: Cargo gives a test only its own package's binaries.
pub fn cart_path() -> &'static Path {
    static CART: OnceLock<PathBuf> = OnceLock::new();
    CART.get_or_init(|| {
        let build = Command::new(env!("CARGO"))
            // With a test among the targets, Cargo chooses the features that it has already built.
            .args(["build", "--quiet", "--bin=cart", "--test=golden"])
            .arg("--message-format=json-render-diagnostics")
            .current_dir(root())
            .stderr(Stdio::inherit())
            .output()
            .expect("cargo runs");
        assert!(build.status.success(), "cart does not build");
        serde_json::Deserializer::from_slice(&build.stdout)
            .into_iter::<serde_json::Value>()
            .filter_map(Result::ok)
            .filter(|message| message["target"]["name"] == "cart")
            .find_map(|message| Some(message["executable"].as_str()?.into()))
            .expect("cargo names the binary")
    })
}

/// A `cart` command that stands in the checkout.
pub fn cart() -> assert_cmd::Command {
    let mut command = assert_cmd::Command::new(cart_path());
    command.current_dir(root());
    command
}

/// The pages whose examples are compiled and run.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../crates/cartesian/README.md")]
    struct Library;
    #[doc = include_str!("../docs/tree.md")]
    struct Tree;
    #[doc = include_str!("../docs/rmq.md")]
    struct Rmq;
    #[doc = include_str!("../docs/ranges.md")]
    struct Ranges;
    #[doc = include_str!("../docs/treap.md")]
    struct Treap;
    #[doc = include_str!("../docs/suffix-tree.md")]
    struct SuffixTree;
    #[doc = include_str!("../docs/sort.md")]
    struct Sort;
    #[doc = include_str!("../docs/practice.md")]
    struct Practice;
}
