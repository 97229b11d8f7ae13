//! Evaluates `cfg` predicates as far as their options are known.

use std::ops::Range;

use crate::text::Tokens;

#[derive(Clone, PartialEq)]
pub enum Truth {
    Known(bool),
    /// What is left of the predicate for the judge's compiler to decide.
    Open(String),
}

impl Truth {
    pub fn into_predicate(self) -> String {
        match self {
            Truth::Known(true) => "all()".to_owned(),
            Truth::Known(false) => "any()".to_owned(),
            Truth::Open(predicate) => predicate,
        }
    }
}

/// `option` is asked about `name` or `name="value"`, the form that `rustc --print cfg` writes.
pub fn evaluate(
    tokens: &Tokens,
    predicate: Range<usize>,
    option: &dyn Fn(&str) -> Option<bool>,
) -> Truth {
    let start = predicate.start;
    let unchanged = || Truth::Open(tokens.source(predicate.clone()).to_owned());
    if predicate.clone().any(|index| tokens.at(index) == "$") {
        return unchanged();
    }
    let operator = tokens.at(start);
    if tokens.at(start + 1) != "(" {
        let known = match tokens.string(start + 2).filter(|_| predicate.len() == 3) {
            Some(value) => option(&format!("{operator}={value:?}")),
            None => operator.parse().ok().or_else(|| option(operator)),
        };
        return known.map_or_else(unchanged, Truth::Known);
    }
    let operands = tokens.split(tokens.inside(start + 1), ",");
    let operands: Vec<_> = operands.into_iter().map(|p| evaluate(tokens, p, option)).collect();
    match (operator, &operands[..]) {
        ("not", [Truth::Known(value)]) => Truth::Known(!value),
        ("not", [Truth::Open(inner)]) => Truth::Open(format!("not({inner})")),
        ("all" | "any", _) => combine(operator, operands),
        _ => unchanged(),
    }
}

fn combine(operator: &str, operands: Vec<Truth>) -> Truth {
    let decisive = operator == "any";
    if operands.contains(&Truth::Known(decisive)) {
        return Truth::Known(decisive);
    }
    let open = operands.into_iter().filter(|operand| matches!(operand, Truth::Open(_)));
    let open: Vec<_> = open.map(Truth::into_predicate).collect();
    match &open[..] {
        [] => Truth::Known(!decisive),
        [only] => Truth::Open(only.clone()),
        _ => Truth::Open(format!("{operator}({})", open.join(", "))),
    }
}
