//! Splits source text into tokens. No word is reserved here; the parser decides by position.

use crate::diagnostic::{Diagnostic, Result, Span};
use rgcert_kernel::limits::{MAX_NAME_BYTES, MAX_NUMERAL_DIGITS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    /// Its text is what stands between the quotes.
    Quoted,
    Sign,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

/// Longer signs come first. `&&`, `!` and `=>` are here so that the parser can explain them.
const SIGNS: &[&str] = &[
    "<==>", "==>", "||_", "||", "[]", "**", "->", ":=", "==", "!=", "<=", ">=", "..", "&&", "=>",
    "+=", "-=", "(", ")", "{", "}", "[", "]", ",", ";", ":", "|", "<", ">", "=", "+", "-", "*",
    "/", "%", "@", "!", ".",
];

/// The ASCII token that a mathematical or typographic symbol stands for.
fn symbol(c: char) -> Option<(Kind, &'static str)> {
    Some(match c {
        '∧' => (Kind::Word, "and"),
        '∨' => (Kind::Word, "or"),
        '¬' => (Kind::Word, "not"),
        '∀' => (Kind::Word, "forall"),
        '∃' => (Kind::Word, "exists"),
        'δ' => (Kind::Word, "delta"),
        'ε' | 'ϵ' => (Kind::Word, "eps"),
        'ω' => (Kind::Word, "omega"),
        '⇒' | '⟹' => (Kind::Sign, "==>"),
        '⇔' | '⟺' => (Kind::Sign, "<==>"),
        '≤' => (Kind::Sign, "<="),
        '≥' => (Kind::Sign, ">="),
        '≠' => (Kind::Sign, "!="),
        '∥' | '‖' => (Kind::Sign, "||"),
        '→' => (Kind::Sign, "->"),
        '−' => (Kind::Sign, "-"),
        _ => return None,
    })
}

fn in_word(c: char) -> bool {
    c == '_' || (c.is_alphanumeric() && symbol(c).is_none())
}

pub fn tokens(source: &str) -> Result<Vec<Token<'_>>> {
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(first) = source[start..].chars().next() {
        let rest = &source[start..];
        let until = |ends: fn(char) -> bool| rest.find(ends).unwrap_or(rest.len());
        let span = |length: usize| Span { start, end: start + length };
        let (kind, text, length) = if first.is_whitespace()
            || matches!(first, '\u{feff}' | '\u{200b}')
        {
            start += first.len_utf8();
            continue;
        } else if rest.starts_with("//") {
            start += until(|c| c == '\n' || c == '\r');
            continue;
        } else if let Some((kind, text)) = symbol(first) {
            (kind, text, first.len_utf8())
        } else if in_word(first) {
            let word = &rest[..until(|c| !in_word(c))];
            (word_kind(word, span(word.len()))?, word, word.len())
        } else if first == '"' {
            let end = rest[1..].find(['"', '\n']).filter(|end| rest[1 + end..].starts_with('"'));
            let end = end.ok_or_else(|| {
                Diagnostic::error(span(1), "this quote is not closed on its line")
            })?;
            (Kind::Quoted, &rest[1..=end], end + 2)
        } else {
            // In `p ||_q`, the underscore belongs to the name.
            let splits_a_word =
                |sign: &str| sign.ends_with('_') && rest[sign.len()..].starts_with(in_word);
            let sign = SIGNS.iter().find(|sign| rest.starts_with(**sign) && !splits_a_word(sign));
            let sign = sign.filter(|_| !rest.starts_with("/*"));
            let sign = sign.ok_or_else(|| stray(first, span(first.len_utf8())))?;
            (Kind::Sign, *sign, sign.len())
        };
        tokens.push(Token { kind, text, span: span(length) });
        start += length;
    }
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token { kind: Kind::End, text: "", span: Span { start: end, end } });
    Ok(tokens)
}

fn word_kind(word: &str, span: Span) -> Result<Kind> {
    let fail = |message: String| Err(Diagnostic::error(span, message));
    if let Some(c) = word.chars().find(|c| !c.is_ascii()) {
        let error =
            Diagnostic::error(span, format!("a name cannot hold `{c}` (U+{:04X})", u32::from(c)));
        Err(error.help("use ASCII letters, digits and `_`, so that no two names in a certified statement look alike"))
    } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
        match word.len() {
            ..=MAX_NUMERAL_DIGITS => Ok(Kind::Number),
            _ => fail(format!("this numeral is over the limit of {MAX_NUMERAL_DIGITS} digits")),
        }
    } else if word.len() > MAX_NAME_BYTES {
        fail(format!("this name is over the limit of {MAX_NAME_BYTES} characters"))
    } else if word.starts_with(|c: char| c.is_ascii_digit()) {
        let error =
            Diagnostic::error(span, format!("`{word}` is neither a decimal number nor a name"));
        Err(error.help("a number has digits only, and a product needs its `*`"))
    } else {
        Ok(Kind::Word)
    }
}

fn stray(c: char, span: Span) -> Box<Diagnostic> {
    let shown = if c.is_ascii_graphic() || "–—“”‘’×÷".contains(c) {
        format!("`{c}` ")
    } else {
        String::new()
    };
    let error =
        Diagnostic::error(span, format!("unexpected character {shown}(U+{:04X})", u32::from(c)));
    match c {
        '\u{fffd}' | '\0' => Diagnostic::error(span, "the text here is neither UTF-8 nor UTF-16")
            .help("save the file as UTF-8"),
        '–' | '—' | '‐' | '‑' => error.help("this is a dash; write `-` for minus"),
        '“' | '”' | '‘' | '’' => error.help("write straight double quotes: `\"`"),
        '×' | '·' => error.help("write `*` for a product, or `;` for a sequence"),
        '#' | '/' => error.help("a comment starts with `//`"),
        '&' => error.help("write `and`"),
        '\'' => {
            error.help("write `old(x)` for the value before a step, and `x` for the value after it")
        }
        _ => error,
    }
}
