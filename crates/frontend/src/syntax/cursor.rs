//! The parser's position in the tokens, and its errors.

use super::ast::Name;
use super::lexer::{Kind, Token};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::limits::MAX_NESTING;
use rgcert_kernel::names::RESERVED;

pub struct Cursor<'a> {
    tokens: Vec<Token<'a>>,
    position: usize,
    depth: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: Vec<Token<'a>>) -> Self {
        Cursor { tokens, position: 0, depth: 0 }
    }

    pub fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub fn previous(&self) -> Token<'a> {
        self.tokens[self.position.saturating_sub(1)]
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        token
    }

    /// From `start` to the end of the last token read.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.previous().span)
    }

    pub fn sees_any(&self, texts: &[&str]) -> bool {
        self.peek().kind != Kind::Quoted && texts.contains(&self.peek().text)
    }

    pub fn sees(&self, text: &str) -> bool {
        self.sees_any(&[text])
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let seen = self.sees(text);
        self.position += usize::from(seen);
        seen
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub fn close(&mut self, bracket: &str, opened: Span) -> Result<()> {
        self.expect(bracket).map_err(|error| error.label(opened, "to close this"))
    }

    pub fn expected(&self, wanted: &str) -> Box<Diagnostic> {
        let token = self.peek();
        let found = match token.kind {
            Kind::End => "the end of the file".into(),
            Kind::Quoted => "quoted text".into(),
            _ => format!("`{:.40}`", token.text),
        };
        let error = Diagnostic::error(token.span, format!("expected {wanted}, found {found}"));
        match token.text {
            "||" | "|" => {
                error.help("`||` runs processes in parallel; between conditions, write `or`")
            }
            "&&" => error.help("write `and`"),
            "!" => error.help("write `not`"),
            "=>" => error.help("write `==>` for an implication, and `->` after a guard"),
            ":=" => error.help("`:=` assigns; to compare, write `==`"),
            _ => error,
        }
    }

    pub fn name(&mut self) -> Result<Name<'a>> {
        let Token { kind, text, span } = self.peek();
        if kind != Kind::Word {
            return Err(self.expected("a name"));
        }
        if RESERVED.contains(&text) {
            return Err(Diagnostic::error(
                span,
                format!("expected a name, found the reserved word `{text}`"),
            ));
        }
        self.advance();
        Ok(Name { text, span })
    }

    /// One or more items with commas between them.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// A list in round brackets, which may be empty or left out.
    pub fn bracketed<T>(&mut self, item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let opened = self.peek().span;
        if !self.eat("(") || self.eat(")") {
            return Ok(Vec::new());
        }
        let items = self.list(item)?;
        self.close(")", opened)?;
        Ok(items)
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_NESTING {
            return Err(Diagnostic::error(
                self.peek().span,
                format!("this is nested more than {MAX_NESTING} deep"),
            ));
        }
        self.depth += 1;
        let result = parse(self);
        self.depth -= 1;
        result
    }
}
