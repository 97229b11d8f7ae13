//! Seeded input shapes for generators and tests.
