/// é, 木
pub fn literals() -> [&'static str; 5] {
    let multiline = "one
        two // three";
    [r#"p"  q"#, r"\", "/* é */", multiline, early()]
}

fn early() -> &'static str {
    return "x";
}

pub fn operators(p: &i32) -> (i32, i32, (i32,), bool, f64) {
    let größe = 1 & &2;
    (6 / *p, größe, (7,), *p < -1, 1. * 2. - -1.)
}
