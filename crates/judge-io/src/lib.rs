//! A solver's standard input and output: fast, streaming, checked, and a proconio Source.
