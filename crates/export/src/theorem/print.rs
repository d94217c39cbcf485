//! Terms as Lean functions of the rigid variables `r`, the state `s` and the previous state `old`.

use crate::error::{Result, append, join};
use crate::lean::names::{sort, subscripted};
use crate::lean::print::{ANY, ATOM, Printer};
use crate::sharing::{Shared, Sharing, subterms};
use rgcert_certificate::{ActionId, Op, Sort, TermId, VarId};
use rgcert_kernel::{Level, Terms};

/// A term whose text is no longer than this is not worth a definition.
const SHORT: usize = 40;
/// A process that is longer than this is spread over several lines.
const ONE_LINE: usize = 80;

/// What the library calls `s.name`.
const STATE_FUNCTIONS: &[&str] =
    &["int", "bool", "ints", "bools", "update", "after", "mix", "set", "assign"];

/// How the names begin that Lean keeps for itself, or for its lemmas about a definition.
#[rustfmt::skip]
const RESERVED_STARTS: &[&str] = &[
    "_", "eq_", "congr_", "hcongr_", "induct", "mutual_induct", "fun_cases", "match_", "proof_",
];

/// A declared name, for use after a dot. There even a keyword is an ordinary name.
pub(super) fn identifier(name: &str) -> String {
    let is_reserved = RESERVED_STARTS.iter().any(|start| name.starts_with(start));
    if is_reserved || STATE_FUNCTIONS.contains(&name) { format!("v'{name}") } else { name.into() }
}

/// The constructor of `Value` and of `Expr` for a sort, and the function that reads it in a state.
pub(super) fn tag(sort: Sort) -> &'static str {
    match sort {
        Sort::Int => "int",
        Sort::IntArray => "ints",
        Sort::BoolArray => "bools",
        Sort::Bool | Sort::Process => "bool",
    }
}

pub(super) fn list(items: impl IntoIterator<Item = Result<String>>) -> Result<String> {
    Ok(format!("[{}]", join(items, ", ")?))
}

/// The constructor of `Process` for an operator with two process arguments.
pub(super) fn constructor(op: &Op) -> Option<&'static str> {
    Some(match op {
        Op::Choice => "choice",
        Op::Seq => "seq",
        Op::Star => "star",
        Op::Merge => "merge",
        Op::LeftMerge => "leftMerge",
        Op::CommMerge => "commMerge",
        _ => return None,
    })
}

/// Prints some roots and their subterms. Each text is in brackets if it needs them as an argument.
pub(super) struct Syntax<'a> {
    pub terms: &'a Terms,
    printer: Printer<'a>,
    /// Whether definitions also depend on a network's places `a`.
    located: bool,
}

impl<'a> Syntax<'a> {
    /// Also returns the definitions of the deep and the repeated subterms, named after `stem`.
    /// `locations` are the location variables of the network that the roots speak of, if any.
    pub fn new(
        sharing: &Sharing<'a>,
        roots: &[TermId],
        stem: &str,
        locations: &[TermId],
    ) -> Result<(Self, String)> {
        let terms = sharing.terms;
        let mut syntax =
            Syntax { terms, printer: Printer::new(terms), located: !locations.is_empty() };
        for term in subterms(roots, |term| terms.args(term)) {
            if let &(Op::Var(id) | Op::Old(id)) = terms.op(term) {
                let text = syntax.read(id, matches!(terms.op(term), Op::Old(_)));
                syntax.printer.names.insert(term, (text, 0));
            }
        }
        for (component, location) in locations.iter().enumerate() {
            syntax.printer.names.insert(*location, (format!("(a {component})"), 0));
        }
        let mut definitions = String::new();
        for shared in sharing.choose(roots)? {
            append(&mut definitions, &syntax.define(shared, stem)?)?;
        }
        Ok((syntax, definitions))
    }

    fn define(&mut self, Shared { term, parameters }: Shared, stem: &str) -> Result<String> {
        let (states, result, body) = match (self.terms.sort(term), self.terms.level(term)) {
            (Sort::Process, _) => ("r", "Process", self.layout(term)?),
            (data, level) => {
                let states = match level {
                    Level::Rigid => "r",
                    Level::State => "r s",
                    _ => "r old s",
                };
                (states, sort(data), self.printer.under(term, parameters, ANY)?)
            }
        };
        if body.len() <= SHORT {
            return Ok(String::new());
        }
        let name = format!("{stem}{}", term.0);
        let bound = (1..=parameters as usize).map(|k| format!(" ({} : Int)", subscripted("k", k)));
        let (binder, places) = if self.located { ("(a : Places) ", "a ") } else { ("", "") };
        let binders = format!("{binder}({states} : State){}", bound.collect::<String>());
        self.printer.names.insert(term, (format!("({name} {places}{states})"), parameters));
        Ok(format!("noncomputable def {name} {binders} : {result} :=\n  {}\n", indented(&body)))
    }

    /// A variable's number.
    pub fn variable(&self, id: VarId) -> String {
        format!("V.{}", identifier(&self.terms.variable(id).name))
    }

    /// A variable's value, now or before the step.
    pub fn read(&self, id: VarId, old: bool) -> String {
        let variable = self.terms.variable(id);
        let state = match (variable.rigid, old) {
            (true, _) => "r",
            (_, true) => "old",
            _ => "s",
        };
        format!("{state}.{}", identifier(&variable.name))
    }

    pub fn variables(&self, ids: impl IntoIterator<Item = VarId>) -> Result<String> {
        list(ids.into_iter().map(|id| Ok(self.variable(id))))
    }

    pub fn action(&self, id: ActionId) -> String {
        format!("A.{}", identifier(&self.terms.declarations().actions[id.index()]))
    }

    pub fn actions(&self, ids: &[ActionId]) -> Result<String> {
        list(ids.iter().map(|id| Ok(self.action(*id))))
    }

    /// A data term or a condition, with `r`, `old` and `s` free, and in no brackets.
    pub fn data(&self, term: TermId) -> Result<String> {
        self.printer.under(term, 0, ANY)
    }

    /// A data term or a condition as a function of the state.
    pub fn function(&self, term: TermId) -> Result<String> {
        Ok(format!("(fun s => {})", self.data(term)?))
    }

    pub fn relation(&self, term: TermId) -> Result<String> {
        Ok(format!("(fun old s => {})", self.data(term)?))
    }

    /// An `Expr`, in no brackets.
    pub fn expression(&self, term: TermId) -> Result<String> {
        Ok(format!("Expr.{} fun s => {}", tag(self.terms.sort(term)), self.data(term)?))
    }

    /// A list of variables, each with a `Value`.
    pub fn valuation(&self, values: impl IntoIterator<Item = (VarId, TermId)>) -> Result<String> {
        list(values.into_iter().map(|(id, value)| {
            let (tag, value) = (tag(self.terms.sort(value)), self.printer.under(value, 0, ATOM)?);
            Ok(format!("({}, Value.{tag} {value})", self.variable(id)))
        }))
    }

    /// The arguments of `Atom.action` or of `Atom.assign`, whichever the term is.
    pub fn atom_arguments(&self, term: TermId) -> Result<String> {
        if let Op::Action(name) = self.terms.op(term) {
            let arguments = list(self.terms.args(term).iter().map(|arg| self.expression(*arg)))?;
            return Ok(format!("{} {arguments}", self.action(*name)));
        }
        let update =
            |(id, value)| Ok(format!("({}, {})", self.variable(id), self.expression(value)?));
        list(self.terms.updates(term).into_iter().map(update))
    }

    pub fn atom(&self, term: TermId) -> Result<String> {
        let kind = if let Op::Action(_) = self.terms.op(term) { "action" } else { "assign" };
        Ok(format!("(.{kind} {})", self.atom_arguments(term)?))
    }

    pub fn process(&self, term: TermId) -> Result<String> {
        Ok(match self.printer.names.get(&term) {
            Some((name, _)) => name.clone(),
            None if matches!(self.terms.op(term), Op::Delta | Op::Eps) => self.layout(term)?,
            None => format!("({})", indented(&self.layout(term)?)),
        })
    }

    /// An operand of `op`. It needs no brackets if it is a prefix form or `continues` a chain.
    fn operand(&self, term: TermId, op: &Op, continues: bool) -> Result<String> {
        let own = self.terms.op(term);
        let is_bare = if own == op { continues } else { constructor(own).is_none() };
        match is_bare && !self.printer.names.contains_key(&term) {
            true => self.layout(term),
            false => self.process(term),
        }
    }

    fn layout(&self, term: TermId) -> Result<String> {
        let (op, args) = (self.terms.op(term), self.terms.args(term));
        let infix = |sign: &str, continues: [bool; 2]| {
            let left = format!("{} {sign}", self.operand(args[0], op, continues[0])?);
            spread(left, self.operand(args[1], op, continues[1])?, "\n")
        };
        let prefix = |head: String| spread(head, self.process(args[args.len() - 1])?, "\n  ");
        match op {
            Op::Delta => Ok(".delta".into()),
            Op::Eps => Ok(".eps".into()),
            Op::Seq => infix("⬝", [false, true]),
            Op::Choice => infix("□", [true, false]),
            Op::Merge => infix("∥", [true, false]),
            Op::Star => infix("⋆", [false, false]),
            Op::LeftMerge => prefix(format!(".leftMerge {}", self.process(args[0])?)),
            Op::CommMerge => prefix(format!(".commMerge {}", self.process(args[0])?)),
            Op::Guard => prefix(format!(".guard {}", self.function(args[0])?)),
            Op::Encap(blocked) => prefix(format!(".encap {}", self.actions(blocked)?)),
            Op::Halt => prefix(".halt".into()),
            Op::Eval(_) => prefix(format!(".eval {}", self.valuation(self.terms.updates(term))?)),
            _ => Ok(format!(".atom {}", self.atom(term)?)),
        }
    }
}

/// Two texts on one line if they fit there, and else with `gap` before each line of the second.
fn spread(mut first: String, second: String, gap: &str) -> Result<String> {
    let fits = first.len() + second.len() <= ONE_LINE;
    first += if fits { " " } else { gap };
    append(&mut first, &second.replace('\n', gap))?;
    Ok(first)
}

/// The text with its later lines moved to the right.
pub(super) fn indented(text: &str) -> String {
    text.replace('\n', "\n  ")
}
