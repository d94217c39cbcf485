//! Parses declarations, claims and step-by-step proofs.

use super::ast::{Claimed, Clause, Clauses, Item, Link, Name, Step};
use super::cursor::Cursor;
use super::lexer::Kind;
use crate::diagnostic::Result;
use rgcert_certificate::Sort;

const ITEMS: &[&str] = &[
    "const", "var", "ghost", "param", "action", "comm", "def", "process", "import", "theorem",
    "equation",
];
pub const LOOP_CLAUSES: &[&str] = &["invariant", "decreases"];
/// A theorem takes all but the last of a step's clauses, and a thread all but the last two.
pub const THREAD_CLAUSES: &[&str] = STEP_CLAUSES.split_at(STEP_CLAUSES.len() - 2).0;
const THEOREM_CLAUSES: &[&str] = STEP_CLAUSES.split_at(STEP_CLAUSES.len() - 1).0;
pub const STEP_CLAUSES: &[&str] = &[
    "pre",
    "post",
    "rely",
    "guar",
    "enabled",
    "deadlock_free",
    "terminates",
    "maintains",
    "decreases",
    "invariant",
    "from",
];

impl<'a> Cursor<'a> {
    pub fn file(&mut self) -> Result<Vec<Item<'a>>> {
        let mut items = Vec::new();
        while self.peek().kind != Kind::End {
            items.push(self.item()?);
            self.eat(";");
        }
        Ok(items)
    }

    fn item(&mut self) -> Result<Item<'a>> {
        if !self.sees_any(ITEMS) {
            let error = self.expected("a declaration such as `var` or `theorem`");
            return Err(error.suggest(self.peek().text, ITEMS.iter().copied()));
        }
        Ok(match self.advance().text {
            "const" => Item::Const(self.name_before("=")?, self.expr()?),
            "action" => Item::Actions(self.list(Self::name)?),
            "comm" => Item::Comm([self.name_before("|")?, self.name_before("->")?, self.name()?]),
            "def" => {
                let (name, parameters) = (self.name()?, self.bracketed(Self::name)?);
                self.expect("=")?;
                Item::Def(name, parameters, self.expr()?)
            }
            "process" => Item::Process(self.name()?, self.bracketed(Self::name)?, self.block()?),
            "import" => self.import()?,
            "theorem" => Item::Theorem(self.name()?, self.claimed(THEOREM_CLAUSES)?),
            "equation" => self.equation()?,
            word => self.variables(word)?,
        })
    }

    fn name_before(&mut self, sign: &str) -> Result<Name<'a>> {
        let name = self.name()?;
        self.expect(sign)?;
        Ok(name)
    }

    fn variables(&mut self, word: &'a str) -> Result<Item<'a>> {
        if word == "ghost" {
            self.expect("var")?;
        }
        let (names, sort) = (self.list(Self::name)?, self.sort()?);
        if self.sees(":=") {
            return Err(self.expected("`=`").help("an initial value follows `=`"));
        }
        let initial = self.eat("=").then(|| self.expr()).transpose()?;
        Ok(Item::Variables { word, names, sort, initial })
    }

    /// `: int` and the like.
    pub fn sort(&mut self) -> Result<Sort> {
        if !self.eat(":") {
            return Err(self.expected("`:` and a type"));
        }
        let is_array = self.eat("[");
        let sort = match (self.peek().text, is_array) {
            ("int", false) => Sort::Int,
            ("bool", false) => Sort::Bool,
            ("int", true) => Sort::IntArray,
            ("bool", true) => Sort::BoolArray,
            _ => {
                return Err(self
                    .expected("a type")
                    .help("the types are `int`, `bool`, `[int]` and `[bool]`"));
            }
        };
        self.advance();
        if is_array {
            self.expect("]").map_err(|error| {
                error.help("an array has no length: it has a cell for every integer")
            })?;
        }
        Ok(sort)
    }

    fn quoted(&mut self, what: &str) -> Result<Name<'a>> {
        if self.peek().kind != Kind::Quoted {
            return Err(self.expected(&format!("{what} in double quotes")));
        }
        let token = self.advance();
        Ok(Name { text: token.text, span: token.span })
    }

    fn import(&mut self) -> Result<Item<'a>> {
        let name = self.name()?;
        let alias = if self.eat("as") { self.name()? } else { name };
        self.expect("from")?;
        let path = self.quoted("a certificate's path")?;
        let hash = self.eat("hash").then(|| self.quoted("a statement hash")).transpose()?;
        Ok(Item::Import { name, path, hash, alias })
    }

    pub fn clauses(&mut self, allowed: &[&str]) -> Result<Clauses<'a>> {
        let mut clauses = Vec::new();
        while self.sees_any(allowed) {
            let word = self.name()?;
            let values = match word.text {
                "terminates" | "deadlock_free" => Vec::new(),
                "decreases" | "from" => self.list(Self::expr)?,
                _ => vec![self.expr()?],
            };
            clauses.push(Clause { word, values });
        }
        Ok(clauses)
    }

    pub fn claimed(&mut self, allowed: &[&str]) -> Result<Claimed<'a>> {
        let clauses = self.clauses(allowed)?;
        if !self.sees("{") {
            return Err(self.unknown_clause("a clause or `{`", allowed));
        }
        let body = self.block()?;
        let proof = self.proof(Self::step)?;
        Ok(Claimed { clauses, body, proof })
    }

    fn unknown_clause(&self, wanted: &str, allowed: &[&str]) -> Box<crate::Diagnostic> {
        let error = self.expected(wanted);
        match (self.peek().kind, self.peek().text) {
            (_, "requires") => error.help("write `pre`"),
            (_, "ensures") => error.help("write `post`"),
            (_, "guarantee") => error.help("write `guar`"),
            (Kind::Word, word) => {
                let error = error.help(format!("the clauses here are {}", allowed.join(", ")));
                error.suggest(word, allowed.iter().copied())
            }
            _ => error,
        }
    }

    /// `proof { parts }`, if that comes next.
    fn proof<T>(&mut self, part: fn(&mut Self) -> Result<T>) -> Result<Option<Vec<T>>> {
        let is_proof = self.sees("proof") && self.ahead(1).text == "{";
        if !is_proof {
            return Ok(None);
        }
        self.advance();
        self.advance();
        let mut parts = vec![part(self)?];
        while !self.eat("}") {
            parts.push(part(self)?);
        }
        Ok(Some(parts))
    }

    fn step(&mut self) -> Result<Step<'a>> {
        if !self.eat("step") {
            return Err(self.unknown_clause("`step`", STEP_CLAUSES));
        }
        let (name, rule) = (self.name_before("=")?, self.name()?);
        let (premises, clauses) = (self.bracketed(Self::name)?, self.clauses(STEP_CLAUSES)?);
        let process = self.sees("{").then(|| self.block()).transpose()?;
        Ok(Step { name, rule, premises, clauses, process })
    }

    fn equation(&mut self) -> Result<Item<'a>> {
        let (name, left) = (self.name()?, self.block()?);
        self.equals()?;
        Ok(Item::Equation(name, [left, self.block()?], self.proof(Self::link)?))
    }

    fn equals(&mut self) -> Result<()> {
        if self.eat("=") { Ok(()) } else { self.expect("==") }
    }

    fn link(&mut self) -> Result<Link<'a>> {
        self.equals()?;
        let process = self.block()?;
        self.expect("by")?;
        Ok(Link { process, reasons: self.list(Self::reason)? })
    }

    fn reason(&mut self) -> Result<(Name<'a>, Option<Name<'a>>)> {
        let name = self.name()?;
        if name.text != "RSP" || !self.eat("*") {
            return Ok((name, None));
        }
        self.expect("E")?;
        let span = self.since(name.span);
        self.expect("(").map_err(|error| {
            error.help("name the equation `z == x; z [] y`, as in `RSP*E(unfolds)`")
        })?;
        Ok((Name { text: "RSP*E", span }, Some(self.name_before(")")?)))
    }
}
