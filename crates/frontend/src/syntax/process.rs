//! Parses processes and the hints inside them.

use super::ast::{Expr, ExprKind, Name, Process, ProcessKind};
use super::cursor::Cursor;
use super::item::{LOOP_CLAUSES, THREAD_CLAUSES};
use super::lexer::Kind;
use crate::diagnostic::{Diagnostic, Result};

const MERGES: &[&str] = &["||", "||_", "|", "**"];

impl<'a> Cursor<'a> {
    /// A process in braces. Empty braces are an empty sequence.
    pub fn block(&mut self) -> Result<Process<'a>> {
        self.group("{", "}")
    }

    fn group(&mut self, open: &str, close: &str) -> Result<Process<'a>> {
        let opened = self.peek().span;
        self.expect(open)?;
        if self.eat(close) {
            return Ok(Process { kind: ProcessKind::Seq(Vec::new()), span: self.since(opened) });
        }
        let process = self.nested(Self::choice)?;
        if !self.sees(close) && self.starts_statement() {
            let error = self.expected(&format!("`;` or `{close}`"));
            return Err(error.label(self.previous().span, "a `;` may be missing after this"));
        }
        self.close(close, opened)?;
        Ok(process)
    }

    fn choice(&mut self) -> Result<Process<'a>> {
        let first = self.merge()?;
        self.joined("[]", first, Self::merge)
    }

    fn joined(
        &mut self,
        sign: &'a str,
        first: Process<'a>,
        operand: fn(&mut Self) -> Result<Process<'a>>,
    ) -> Result<Process<'a>> {
        if !self.sees(sign) {
            return Ok(first);
        }
        let (start, mut parts) = (first.span, vec![first]);
        while self.eat(sign) {
            parts.push(operand(self)?);
        }
        Ok(Process { kind: ProcessKind::Chain(sign, parts), span: self.since(start) })
    }

    fn merge(&mut self) -> Result<Process<'a>> {
        let first = self.sequence()?;
        if !self.sees_any(MERGES) {
            return Ok(first);
        }
        let sign = self.peek();
        let process = match sign.text {
            "**" => self.star(first)?,
            text => self.joined(text, first, Self::sequence)?,
        };
        if self.sees_any(MERGES) {
            let message = format!(
                "`{}` and `{}` cannot be mixed without brackets",
                sign.text,
                self.peek().text
            );
            return Err(Diagnostic::error(self.peek().span, message).label(sign.span, "after this"));
        }
        Ok(process)
    }

    /// `**` groups to the right.
    fn star(&mut self, body: Process<'a>) -> Result<Process<'a>> {
        let start = body.span;
        self.expect("**")?;
        let mut exit = self.sequence()?;
        if self.sees("**") {
            exit = self.nested(|cursor| cursor.star(exit))?;
        }
        let span = self.since(start);
        let hints = self.clauses(LOOP_CLAUSES)?;
        if !hints.is_empty() && self.sees(";") && !matches!(self.ahead(1).text, "}" | ")") {
            let error = self.expected("the end of the iteration");
            return Err(error.help(
                "`;` binds more tightly than `**`, so put the iteration and its hints in brackets",
            ));
        }
        if !hints.is_empty() {
            self.eat(";");
        }
        Ok(Process { kind: ProcessKind::Star(Box::new([body, exit]), hints), span })
    }

    fn starts_statement(&self) -> bool {
        let is_hint = self.sees_any(LOOP_CLAUSES) && !self.starts_assignment();
        (self.peek().kind == Kind::Word && !is_hint) || self.sees_any(&["(", "{", "@"])
    }

    fn starts_assignment(&self) -> bool {
        self.peek().kind == Kind::Word && matches!(self.ahead(1).text, ":=" | "," | "[")
    }

    fn sequence(&mut self) -> Result<Process<'a>> {
        let start = self.peek().span;
        let mut items = Vec::new();
        loop {
            let item = self.statement()?;
            let ends_itself = matches!(item.kind, ProcessKind::Local(..) | ProcessKind::Label(_));
            items.push(item);
            let goes_on = match self.eat(";") {
                true => !self.sees_any(&["}", ")"]),
                false => (ends_itself || self.previous().text == "}") && self.starts_statement(),
            };
            if !goes_on {
                break;
            }
        }
        let span = start.to(items[items.len() - 1].span);
        Ok(match <[Process; 1]>::try_from(items) {
            Ok([only]) if !matches!(only.kind, ProcessKind::Local(..)) => only,
            Ok(only) => Process { kind: ProcessKind::Seq(only.into()), span },
            Err(items) => Process { kind: ProcessKind::Seq(items), span },
        })
    }

    fn statement(&mut self) -> Result<Process<'a>> {
        let token = self.peek();
        let kind = match (token.kind, token.text) {
            (Kind::Sign, "(") => return self.group("(", ")"),
            (Kind::Sign, "{") => return self.block(),
            (Kind::Sign, "@") => {
                let label = self.label()?;
                self.eat(":");
                ProcessKind::Label(label)
            }
            (Kind::Word, _) if self.starts_assignment() => self.assignment()?,
            (Kind::Word, _) => match self.keyword_form()? {
                Some(kind) => kind,
                None => self.call()?,
            },
            _ => return Err(self.hint_at_or(self.previous().text, self.expected("a process"))),
        };
        Ok(Process { kind, span: self.since(token.span) })
    }

    fn keyword_form(&mut self) -> Result<Option<ProcessKind<'a>>> {
        let is_use = self.sees("use") && self.ahead(1).kind == Kind::Word;
        if !is_use && !self.sees("if") && !self.sees_any(rgcert_kernel::names::PROCESS_WORDS) {
            return Ok(None);
        }
        let body = |cursor: &mut Self| cursor.block().map(Box::new);
        Ok(Some(match self.advance().text {
            "delta" => ProcessKind::Delta,
            "eps" => ProcessKind::Eps,
            "skip" => ProcessKind::Skip,
            "await" => ProcessKind::Await(self.expr()?),
            "assert" => ProcessKind::Assert(self.expr()?),
            "when" => {
                let guard = self.expr()?;
                self.expect("->")?;
                ProcessKind::When(guard, Box::new(self.nested(Self::sequence)?))
            }
            "if" => ProcessKind::If(self.expr()?, body(self)?, self.otherwise()?),
            "while" => {
                ProcessKind::Loop(Some(self.expr()?), self.clauses(LOOP_CLAUSES)?, body(self)?)
            }
            "loop" => ProcessKind::Loop(None, self.clauses(LOOP_CLAUSES)?, body(self)?),
            "atomic" => ProcessKind::Atomic(body(self)?),
            word @ ("par" | "choose") => ProcessKind::Indexed {
                word,
                name: self.name()?,
                range: self.range()?,
                body: body(self)?,
            },
            "encap" if self.eat("*") => ProcessKind::Encap(None, body(self)?),
            "encap" => ProcessKind::Encap(Some(self.list_before_block(Self::name)?), body(self)?),
            "eval" => ProcessKind::Eval(self.list_before_block(Self::binding)?, body(self)?),
            "local" => self.local()?,
            "thread" => ProcessKind::Thread(Box::new(self.claimed(THREAD_CLAUSES)?)),
            _ => ProcessKind::Use(self.name()?, self.bracketed(Self::binding)?),
        }))
    }

    fn otherwise(&mut self) -> Result<Option<Box<Process<'a>>>> {
        if !self.eat("else") {
            return Ok(None);
        }
        let branch = if self.sees("if") { self.nested(Self::statement)? } else { self.block()? };
        Ok(Some(Box::new(branch)))
    }

    fn list_before_block<T>(&mut self, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if self.sees("{") { Ok(Vec::new()) } else { self.list(item) }
    }

    fn binding(&mut self) -> Result<(Name<'a>, Expr<'a>)> {
        let name = self.name()?;
        self.expect("=")?;
        Ok((name, self.expr()?))
    }

    fn local(&mut self) -> Result<ProcessKind<'a>> {
        let local = ProcessKind::Local(self.list(Self::name)?, self.sort()?);
        if self.sees_any(&["=", ":="]) {
            let error =
                Diagnostic::error(self.peek().span, "a local variable has no initial value");
            return Err(error.help("assign to it in a statement of its own"));
        }
        Ok(local)
    }

    fn assignment(&mut self) -> Result<ProcessKind<'a>> {
        let before = self.previous().text;
        let targets = self.list(|cursor| {
            let name = cursor.name()?;
            cursor.indexed(Expr { kind: ExprKind::Name(name.text), span: name.span })
        })?;
        if !self.eat(":=") {
            return Err(self.not_a_statement(before));
        }
        Ok(ProcessKind::Assign(targets, self.list(Self::expr)?))
    }

    fn call(&mut self) -> Result<ProcessKind<'a>> {
        let before = self.previous().text;
        let name = self.name().map_err(|_| self.hint_at_or(before, self.expected("a process")))?;
        let call = ProcessKind::Call(name, self.bracketed(Self::expr)?);
        if self.sees_operator() || self.sees_any(&["+=", "-="]) {
            return Err(self.not_a_statement(before));
        }
        Ok(call)
    }

    /// For a name that goes on like an expression.
    fn not_a_statement(&self, before: &str) -> Box<Diagnostic> {
        let is_condition = before == "||" && !self.sees_any(&["=", "+=", "-="]);
        let error = self.expected(if is_condition { "a process after `||`" } else { "`:=`" });
        let error = match self.peek().text {
            "=" | "==" => error.help("an assignment is written with `:=`"),
            "+=" | "-=" => error.help("write the assignment out, as in `x := x + 1`"),
            _ => error,
        };
        if is_condition { self.hint_at_or(before, error) } else { error }
    }

    /// What follows `||` and is no process may be the rest of a condition.
    fn hint_at_or(&self, before: &str, error: Box<Diagnostic>) -> Box<Diagnostic> {
        match before {
            "||" => error.help("`||` runs processes in parallel; between conditions, write `or`"),
            _ => error,
        }
    }
}
