//! From bytes to a syntax tree.

pub mod ast;
mod cursor;
mod decode;
mod expr;
mod item;
mod lexer;
mod process;

pub use decode::decode;

use crate::diagnostic::Result;
use cursor::Cursor;

pub fn parse_file(source: &str) -> Result<Vec<ast::Item<'_>>> {
    Cursor::new(lexer::tokens(source)?).file()
}
