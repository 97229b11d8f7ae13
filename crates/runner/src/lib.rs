//! Runs a program on cases, gives verdicts, and stress-tests it.
