pub fn first_odd(values: &[u8]) -> u8 {
    if let [first, ..] = values
        && first % 2 == 1
    {
        return *first;
    }
    0
}

pub fn refill(cell: &std::cell::RefCell<Option<u8>>) -> bool {
    if let Some(_) = *cell.borrow() { false } else { cell.try_borrow_mut().is_ok() }
}
