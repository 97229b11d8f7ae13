//! The Cartesian tree in flat arrays, with RMQ, LCA, treaps, a suffix tree and a sort built on it.
