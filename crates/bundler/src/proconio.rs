//! Writes out what proconio's two procedural macros generate, for judges that do not have them.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::index::Index;
use crate::project::CrateId;
use crate::prune::Blocked;
use crate::text::{Edits, Tokens};

const READABLE: &str = "::proconio::source::Readable";

/// The new text of each crate that uses one of them.
pub fn written_out(index: &Index, uses: &[Blocked]) -> Vec<(CrateId, String)> {
    let mut macros = BTreeMap::new();
    for Blocked { mention: (id, token), target, .. } in uses {
        if index.crates[index[*target].krate].package.name.as_str() == "proconio-derive" {
            macros.insert((index[*id].krate, *token), index[*target].name.as_str());
        }
    }
    let mut crates = BTreeMap::<_, Edits>::new();
    for ((krate, token), name) in macros {
        let tokens = &index.crates[krate].tokens;
        let Some(attribute) = Attribute::around(tokens, token) else { continue };
        let (keyword, write): (_, fn(&Attribute, usize, &mut Edits)) = match name {
            "fastout" => ("fn", fastout),
            "derive_readable" => ("struct", derive_readable),
            _ => continue,
        };
        let mut item = tokens.top_level(attribute.whole.end..tokens.body_of(attribute.whole.end));
        if let Some(keyword) = item.find(|&at| tokens.at(at) == keyword) {
            let edits = crates.entry(krate).or_default();
            edits.replace(
                tokens.bytes(attribute.whole.clone()),
                format!("/* #[{name}], written out: */"),
            );
            write(&attribute, keyword, edits);
        }
    }
    index.rewritten(crates)
}

/// `#[name]`, or `#[cfg_attr(predicate, name)]`.
struct Attribute<'a> {
    tokens: &'a Tokens,
    whole: Range<usize>,
    /// The predicate as an attribute, or nothing.
    condition: String,
}

impl<'a> Attribute<'a> {
    fn around(tokens: &'a Tokens, name: usize) -> Option<Self> {
        let (start, open) = (0..name).rev().find_map(|at| Some((at, tokens.attribute(at)?)))?;
        let condition = match &tokens.split(tokens.inside(open + 2), ",")[..] {
            [predicate, _] if tokens.at(open + 1) == "cfg_attr" => {
                format!("#[cfg({})] ", tokens.source(predicate.clone()))
            }
            _ if tokens.inside(open).end == name + 1 => String::new(),
            _ => return None,
        };
        Some(Self { tokens, whole: start..tokens.skip(open), condition })
    }
}

/// Within the function, `print!` and `println!` write to a buffer that is flushed at its end.
fn fastout(Attribute { tokens, condition, .. }: &Attribute, keyword: usize, edits: &mut Edits) {
    let mut head = tokens.outside_angles(keyword..tokens.len());
    let Some(open) = head.find(|&at| tokens.at(at) == "{") else { return };
    let redefine = |name: &str, writer: &str| {
        format!(
            "    {condition}#[allow(unused_macros)]
    macro_rules! {name} {{
        ($($arguments:tt)*) => {{{{
            use ::std::io::Write as _;
            ::std::{writer}!(__buffer, $($arguments)*).unwrap();
        }}}};
    }}\n"
        )
    };
    let before = format!(
        "
    let __stdout = ::std::io::stdout();
    let mut __buffer = ::std::io::BufWriter::new(__stdout.lock());
{}{}    let __result = {{",
        redefine("print", "write"),
        redefine("println", "writeln")
    );
    let after = ";
    #[allow(unreachable_code)]
    {
        ::std::io::Write::flush(&mut __buffer).unwrap();
        __result
    }
}";
    // Inner attributes and doc comments must stay first in the function.
    let inner = tokens.attributes(open + 1).filter(|&at| tokens.before(at) == "!");
    let first = inner.last().map_or(open + 1, |at| tokens.skip(at));
    let gap = tokens.gap(first);
    let skipped = if gap.contains("//!") || gap.contains("/*!") { gap.len() } else { 0 };
    edits.insert(tokens.bytes_at(first - 1).end + skipped, before);
    edits.insert(tokens.bytes(open..tokens.skip(open)).end, after);
}

/// Each field gets the type that reading it gives, and the struct is read field by field.
fn derive_readable(
    Attribute { tokens, condition, .. }: &Attribute,
    keyword: usize,
    edits: &mut Edits,
) {
    let name = tokens.at(keyword + 1);
    let open = keyword + 2;
    let list: Vec<_> = tokens.outside_angles(tokens.inside(open)).collect();
    let fields = list.split(|&at| tokens.at(at) == ",").filter(|field| !field.is_empty());
    let mut reads = String::new();
    for (position, field) in fields.enumerate() {
        let colon = field.iter().find(|&&at| tokens.at(at) == ":");
        let label = colon.map_or(position.to_string(), |&colon| tokens.before(colon).to_owned());
        let start = colon.map_or_else(|| after_visibility(tokens, field[0]), |colon| colon + 1);
        let kind = start..tokens.skip(field[field.len() - 1]);
        let readable = format!("<{} as {READABLE}>", tokens.source(kind.clone()));
        reads += &format!("            {label}: {readable}::read(source),\n");
        edits.replace(tokens.bytes(kind), format!("{readable}::Output"));
    }
    let end = tokens.bytes_at(tokens.skip(tokens.body_of(keyword)) - 1).end;
    let implementation = format!(
        "

{condition}impl {READABLE} for {name} {{
    type Output = Self;
    #[allow(unused_variables)]
    fn read<R: ::std::io::BufRead, S: ::proconio::source::Source<R>>(source: &mut S) -> Self {{
        Self {{
{reads}        }}
    }}
}}"
    );
    edits.insert(end, implementation);
}

/// The type of the tuple's field that starts here.
fn after_visibility(tokens: &Tokens, field: usize) -> usize {
    let start = tokens.attributes(field).last().map_or(field, |open| tokens.skip(open));
    match (tokens.at(start), tokens.at(start + 1), tokens.at(start + 2)) {
        ("pub", "(", "crate" | "super" | "self" | "in") => tokens.skip(start + 1),
        ("pub", ..) => start + 1,
        _ => start,
    }
}
