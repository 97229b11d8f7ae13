//! Measures the library, the solvers and the tools against their peers, and prints Markdown tables.
//!
//! Rivals take turns within one run, and their answers must agree before a time counts.

mod applications;
mod boxed_treap;
mod building;
mod lab;
mod measure;
mod numbers;
mod problems;
mod solvers;
mod structures;
mod textbook;
mod tools;
mod treaps;

use std::alloc::System;

use clap::{Parser, ValueEnum};
use stats_alloc::{StatsAlloc, INSTRUMENTED_SYSTEM};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

#[derive(Clone, Copy, ValueEnum)]
enum Section {
    // First, while this process is small: its own size hides that of a smaller child.
    /// Every problem against its limits and the last release (needs git)
    Problems,
    /// Versions, handles and updates, against the textbook's C++ (needs g++)
    Structures,
    /// Building the tree, against the textbook stack
    Build,
    /// Reading and writing integers, against proconio
    Io,
    /// Three solvers against tuned C++, and portable bundles (needs g++)
    Solvers,
    /// Range minima, against vers-vecs
    Rmq,
    /// Suffix array and tree, against ac-library-rs, libsais and suffix_tree
    Suffix,
    /// Treaps, against g++'s tree, a boxed treap and the last release (needs g++ and git)
    Treap,
    /// The sort, against the standard library's
    Sort,
    /// Bundling, judging and stress testing
    Tools,
}

/// Measure the workspace against its peers.
#[derive(Parser)]
struct Args {
    /// What to measure [default: everything]
    sections: Vec<Section>,
}

fn main() -> anyhow::Result<()> {
    let Args { sections } = Args::parse();
    anyhow::ensure!(!cfg!(debug_assertions), "figures need an optimised build: add --release");
    let lab = lab::Lab::new()?;
    for section in if sections.is_empty() { Section::value_variants() } else { &sections } {
        match section {
            Section::Build => building::run(),
            Section::Structures => structures::run(&lab)?,
            Section::Io => numbers::run(&lab)?,
            Section::Solvers => solvers::run(&lab)?,
            Section::Rmq => applications::rmq(),
            Section::Suffix => applications::suffix(),
            Section::Treap => treaps::run(&lab)?,
            Section::Sort => applications::sort(),
            Section::Problems => problems::run(&lab)?,
            Section::Tools => tools::run(&lab)?,
        }
    }
    Ok(())
}
