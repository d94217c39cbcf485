//! From the syntax tree to kernel terms: resolves names, checks types, and expands macros, ranges
//! and derived forms.

mod assignment;
mod claims;
mod clauses;
mod declarations;
mod expr;
mod imports;
mod nodes;
mod operators;
mod process;
mod steps;

pub use imports::ReadImport;

use crate::diagnostic::{Diagnostic, Result, Span};
use crate::limits::{MAX_EXPANSION, MAX_NESTING};
use crate::program::{Program, Source, Written};
use crate::syntax::ast::{Expr, Item, Name, Process};
use rgcert_builder::Annotations;
use rgcert_certificate::{ActionId, TermId, VarId};
use rgcert_kernel::{Derivation, Terms};
use std::collections::{BTreeMap, HashMap};

/// A lowered expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Value {
    term: TermId,
    /// It comes from a `const` or a range index, so arithmetic on it is worked out here.
    /// Arithmetic on plain numerals stays as it was written.
    folds: bool,
}

impl From<TermId> for Value {
    fn from(term: TermId) -> Self {
        Value { term, folds: false }
    }
}

/// What a name means.
#[derive(Clone, Copy, Debug)]
enum Binding<'t> {
    Value(Value),
    Action(ActionId),
    Def(&'t [Name<'t>], &'t Expr<'t>),
    Process(&'t [Name<'t>], &'t Process<'t>),
    /// A constant whose definition is further down.
    Later,
}

struct Lowering<'t> {
    derivation: Derivation,
    annotations: Annotations,
    source: Source,
    globals: BTreeMap<&'t str, (Binding<'t>, Span)>,
    /// Macro parameters, range indices, bound names and locals, innermost last.
    scope: Vec<(&'t str, Binding<'t>)>,
    /// The macros that are being expanded.
    expanding: Vec<&'t str>,
    /// Without this, macros that use each other twice would take exponential time.
    expanded_defs: HashMap<(&'t str, Vec<Value>), Value>,
    /// A stand-in for the bound variable at each depth of quantifiers, and how many are in use.
    stand_ins: (Vec<VarId>, usize),
    /// Where each ghost was last mentioned.
    ghost_mentions: BTreeMap<VarId, Span>,
    initial_values: Vec<Written>,
    in_equation: bool,
    in_network: bool,
    depth: usize,
    expanded: usize,
}

/// Lowers a file. `constants` override `const` declarations.
pub fn lower<'t>(
    items: &'t [Item<'t>],
    constants: &[(String, String)],
    read_import: ReadImport,
) -> std::result::Result<Program, Vec<Diagnostic>> {
    let mut lowering = Lowering::declare(items, constants).map_err(|error| vec![*error])?;
    let mut errors: Vec<Diagnostic> = Vec::new();
    let mut failed = Vec::new();
    for item in items {
        let Err(error) = lowering.claim(item, read_import, &failed) else { continue };
        failed.extend(claims::name_of(item).map(|name| name.text));
        // A mistake in a macro is met by every claim that uses it.
        errors.extend(
            error
                .map(|error| *error)
                .filter(|error| errors.iter().all(|e| e.labels.first() != error.labels.first())),
        );
        if lowering.expanded > MAX_EXPANSION {
            break;
        }
    }
    if errors.is_empty() {
        errors.extend(lowering.closed_macros(items).err().map(|error| *error));
    }
    let Lowering { derivation, annotations, source, .. } = lowering;
    if errors.is_empty() { Ok(Program { derivation, annotations, source }) } else { Err(errors) }
}

impl<'t> Lowering<'t> {
    fn terms(&mut self) -> &mut Terms {
        &mut self.derivation.terms
    }

    fn find(&self, name: &str) -> Option<Binding<'t>> {
        let inner = self.scope.iter().rev().find(|entry| entry.0 == name).map(|entry| entry.1);
        inner.or_else(|| self.globals.get(name).map(|entry| entry.0))
    }

    fn lookup(&self, name: Name) -> Result<Binding<'t>> {
        self.find(name.text).ok_or_else(|| {
            let known = self.scope.iter().map(|entry| entry.0).chain(self.globals.keys().copied());
            let error = Diagnostic::error(name.span, format!("`{}` is not declared", name.text));
            match name.text {
                "omega" | "ord" => error.help("`omega` and `ord` belong in a `decreases` clause"),
                _ => error.suggest(
                    name.text,
                    known.chain(["true", "false", "old", "skip", "delta", "await"]),
                ),
            }
        })
    }

    fn misuse(&self, name: Name, binding: Binding, wanted: &str) -> Box<Diagnostic> {
        let is = match binding {
            Binding::Value(_) => "a value",
            Binding::Action(_) => "an action",
            Binding::Def(..) => "an expression macro",
            Binding::Process(..) => "a process",
            Binding::Later => {
                return Diagnostic::error(
                    name.span,
                    format!("`{}` is used before its definition", name.text),
                );
            }
        };
        Diagnostic::error(name.span, format!("expected {wanted}, but `{}` is {is}", name.text))
    }

    /// Counts one expression or statement against the limits while `work` lowers it.
    fn counted<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.expanded += 1;
        if self.expanded > MAX_EXPANSION {
            let message =
                format!("the file expands to more than {MAX_EXPANSION} expressions and statements");
            return Err(
                Diagnostic::error(span, message).help("use smaller ranges or fewer nested macros")
            );
        }
        // One level of brackets can hold an operator of each strength.
        if self.depth == 10 * MAX_NESTING {
            return Err(Diagnostic::error(
                span,
                "this is nested too deep once its macros are expanded",
            ));
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result.map_err(|error| if error.labels.is_empty() { error.label(span, "") } else { error })
    }

    fn with_binding<T>(
        &mut self,
        name: Name<'t>,
        value: Value,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.scope.push((name.text, Binding::Value(value)));
        let result = work(self);
        self.scope.pop();
        result
    }

    /// Runs `work` on a macro's body, which sees its parameters and the file's declarations only.
    fn in_macro<T>(
        &mut self,
        name: Name<'t>,
        parameters: &'t [Name<'t>],
        arguments: Vec<Binding<'t>>,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if parameters.len() != arguments.len() {
            let (wanted, given) = (parameters.len(), arguments.len());
            let plural = if wanted == 1 { "" } else { "s" };
            let message =
                format!("`{}` takes {wanted} argument{plural}, but is given {given}", name.text);
            return Err(Diagnostic::error(name.span, message)
                .label(self.globals[name.text].1, "defined here"));
        }
        if self.expanding.contains(&name.text) {
            let error = Diagnostic::error(
                name.span,
                format!("`{}` is used in its own definition", name.text),
            );
            return Err(
                error.help("macros cannot be recursive; repeat with `loop`, `while` or `**`")
            );
        }
        if self.expanding.len() == MAX_NESTING {
            return Err(Diagnostic::error(
                name.span,
                format!("macros are nested more than {MAX_NESTING} deep"),
            ));
        }
        let inner = parameters.iter().map(|parameter| parameter.text).zip(arguments).collect();
        let outer = std::mem::replace(&mut self.scope, inner);
        self.expanding.push(name.text);
        let result = work(self);
        self.expanding.pop();
        self.scope = outer;
        let is_outermost = self.expanding.is_empty();
        result.map_err(|error| {
            if is_outermost { error.label(name.span, "in this use of the macro") } else { error }
        })
    }
}
