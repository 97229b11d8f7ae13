//! Range minima in O(1): the two ends of a range within their blocks, and a table for the rest.

mod by_position;
mod by_value;
mod sparse_table;
mod spines;
mod value_index;

pub use by_position::Rmq;
pub use by_value::ValueRmq;
pub(crate) use value_index::ValueIndex;
