//! Rewrites what lies between tokens: drops comments, indents, or squeezes.

use std::collections::HashSet;

use anyhow::Result;

use super::{imports, locals, TokenKind, Tokens};

/// How much of a library's white space stays.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Indented,
    /// The same lines, each at the margin.
    Unindented,
    /// Only the spaces that keep tokens apart, on lines short enough to paste, with imports joined.
    Minified,
    /// The same, with a letter for each local variable.
    Lettered,
}

impl Layout {
    pub const ALL: [Self; 4] = [Self::Indented, Self::Unindented, Self::Minified, Self::Lettered];

    /// Lays out a library. Letters need to know the others that it `uses`, directly or not.
    pub fn apply(self, text: &str, uses: &[&str]) -> Result<String> {
        let parse = |text: &str| {
            let (tokens, file) = Tokens::parse(text.to_owned())?;
            anyhow::Ok((tokens, file?))
        };
        Ok(match self {
            Layout::Indented => indented(&Tokens::new(text.to_owned())?),
            Layout::Unindented => squeezed(&Tokens::new(text.to_owned())?, self),
            Layout::Minified => {
                let (tokens, file) = parse(text)?;
                squeezed(&Tokens::new(imports::joined(&tokens, &file))?, self)
            }
            Layout::Lettered => {
                let uses = uses.iter().map(|text| parse(text)).collect::<Result<Vec<_>>>()?;
                Layout::Minified.apply(&locals::shortened(&parse(text)?, &uses), &[])?
            }
        })
    }
}

/// The same tokens on the same lines, without comments or the lines that held only comments.
pub fn without_comments(tokens: &Tokens) -> String {
    let mut output = String::new();
    for index in 0..tokens.len() {
        let gap = tokens.gap(index);
        match gap.rsplit_once('\n') {
            _ if !gap.contains('/') => output.push_str(gap),
            None => output.push(' '),
            Some((_, line)) => {
                output.push_str(if gap.contains("\n\n") { "\n\n" } else { "\n" });
                output.push_str(&line[..line.len() - line.trim_start().len()]);
            }
        }
        output.push_str(tokens.at(index));
    }
    output + "\n"
}

#[derive(Clone, Copy, Default)]
struct Indent {
    /// In the source.
    columns: usize,
    /// In the output.
    tabs: usize,
    /// Whether the line opens a module.
    is_module: bool,
}

/// Indents with tabs by nesting, and puts each `use` on one line. A module that was a file stays
/// at the margin, as it was there.
fn indented(tokens: &Tokens) -> String {
    let mut output = String::new();
    let mut openers: Vec<Indent> = Vec::new();
    let mut line = Indent::default();
    let (mut in_use, mut follows_module) = (false, false);
    for index in 0..tokens.len() {
        let (token, gap, previous) = (tokens.at(index), tokens.gap(index), tokens.before(index));
        let closed = if tokens.kind(index) == TokenKind::Close { openers.pop() } else { None };
        if in_use && token == "," && tokens.at(index + 1) == "}" {
            continue;
        }
        if in_use && (gap.contains('\n') || token == "}") {
            let is_tight = matches!(previous, "{" | "::") || matches!(token, "}" | ";");
            output.push_str(if is_tight { "" } else { " " });
        } else if previous == "{" && token == "}" {
            // An emptied block stays on its line.
        } else if let Some((above, margin)) = gap.rsplit_once('\n') {
            let columns = margin.chars().map(|blank| if blank == '\t' { 4 } else { 1 }).sum();
            let tabs = match (closed, openers.last()) {
                (Some(opener), _) => opener.tabs,
                (None, Some(opener)) => {
                    let levels = usize::saturating_sub(columns, opener.columns) / 4;
                    opener.tabs + levels.max(usize::from(!opener.is_module))
                }
                (None, None) => 0,
            };
            line = Indent { columns, tabs, is_module: false };
            let is_paragraph =
                (above.contains('\n') || follows_module) && closed.is_none() && previous != "{";
            output.push_str(if is_paragraph { "\n\n" } else { "\n" });
            output.push_str(&"\t".repeat(tabs));
        } else if !gap.is_empty() {
            output.push(' ');
        }
        output.push_str(token);
        follows_module = closed.is_some_and(|opener| opener.is_module);
        in_use = token == "use" && tokens.at(index + 1) != "<" || in_use && token != ";";
        if matches!(tokens.kind(index), TokenKind::Open(_)) {
            openers.push(Indent { is_module: tokens.at(index.wrapping_sub(2)) == "mod", ..line });
        }
    }
    output.trim_start().to_owned() + "\n"
}

fn squeezed(tokens: &Tokens, layout: Layout) -> String {
    const LINE_BYTES: usize = 400;
    let mut output = tokens.at(0).to_owned();
    let mut line_start = 0;
    // A macro may match on a last comma, but nothing else can tell.
    let is_spare = |&at: &usize| tokens.at(at) == "," && tokens.at(at + 1) == "}";
    let code = tokens.outside_macros(0..tokens.len()).filter(|_| layout == Layout::Minified);
    let spare: HashSet<_> = code.filter(is_spare).collect();
    for index in (1..tokens.len()).filter(|index| !spare.contains(index)) {
        let gap = tokens.gap(index);
        let may_break =
            matches!(tokens.before(index), ";" | "}") && tokens.kind(index) != TokenKind::Close;
        let breaks_line = match layout {
            Layout::Minified => may_break && output.len() - line_start > LINE_BYTES,
            _ => gap.contains('\n'),
        };
        let keeps_space =
            || layout == Layout::Unindented || would_fuse(tokens, index) || tokens.is_quoted(index);
        if breaks_line {
            output.push('\n');
            line_start = output.len();
        } else if !gap.is_empty() && keeps_space() {
            output.push(' ');
        }
        output.push_str(tokens.at(index));
    }
    output + "\n"
}

/// Whether a token would be read differently with no space before it.
fn would_fuse(tokens: &Tokens, index: usize) -> bool {
    const PAIRS: &str = "// /* */ && || << >> <= >= == != += -= *= /= %= ^= &= |= -> <- => :: .. \
                         .= ##";
    let (previous, token) = (tokens.before(index), tokens.at(index));
    match (tokens.kind(index - 1), tokens.kind(index)) {
        (TokenKind::Word | TokenKind::Literal, TokenKind::Word | TokenKind::Literal) => true,
        (TokenKind::Word, TokenKind::Punct) => token == "#",
        (TokenKind::Literal, TokenKind::Punct) => token.starts_with(['.', '#']),
        (TokenKind::Punct, TokenKind::Literal) => previous == "#",
        (TokenKind::Punct, TokenKind::Punct) => PAIRS
            .split(' ')
            .any(|pair| previous.ends_with(&pair[..1]) && token.starts_with(&pair[1..])),
        _ => false,
    }
}
