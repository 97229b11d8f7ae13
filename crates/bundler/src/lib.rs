//! Turns a solver and its dependencies into one source file.
