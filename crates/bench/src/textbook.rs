//! The peer for building: the stack algorithm as contestants write it, without bounds checks.
#![allow(unsafe_code)]

/// The link arrays and the stack, each with room for a sentinel.
pub struct Textbook {
    pub ls: Vec<u32>,
    pub rs: Vec<u32>,
    pub parent: Vec<u32>,
    stack: Vec<u32>,
}

impl Textbook {
    pub fn new(len: usize) -> Self {
        let zeros = || vec![0; len + 1];
        Self { ls: zeros(), rs: zeros(), parent: zeros(), stack: zeros() }
    }

    pub fn build<T>(&mut self, values: &[T], goes_above: impl Fn(&T, &T) -> bool) {
        let (ls, rs, parent, stack) =
            (&mut self.ls[..], &mut self.rs[..], &mut self.parent[..], &mut self.stack[..]);
        assert!([&ls, &rs, &parent, &stack].iter().all(|array| array.len() > values.len()));
        let mut top = 0;
        for (node, value) in (1..).zip(values) {
            // SAFETY: above its 0, the stack holds only earlier nodes, each once.
            unsafe {
                let mut last = 0;
                while top != 0
                    && goes_above(
                        value,
                        values.get_unchecked(*stack.get_unchecked(top) as usize - 1),
                    )
                {
                    last = *stack.get_unchecked(top);
                    top -= 1;
                }
                let above = *stack.get_unchecked(top);
                *ls.get_unchecked_mut(node as usize) = last;
                *rs.get_unchecked_mut(node as usize) = 0;
                *parent.get_unchecked_mut(last as usize) = node;
                *parent.get_unchecked_mut(node as usize) = above;
                *rs.get_unchecked_mut(above as usize) = node;
                top += 1;
                *stack.get_unchecked_mut(top) = node;
            }
        }
        (rs[0], parent[0]) = (0, 0);
    }
}
