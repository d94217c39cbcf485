//! The explorer's counterexamples, in terms of the source file.

use crate::diagnostic::{Diagnostic, Span};
use crate::program::{Claim, NodeId, NodeKind, Proof, Source, Written};
use rgcert_certificate::{Op, Sort, Statement, TermId};
use rgcert_explorer::{Counterexample, Difference, Report, Side, Valuation, Value, Violation};
use rgcert_kernel::{IdMap, TRUE, Terms};

/// Why a claim is false.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refutation {
    /// A shortest computation that violates a theorem.
    Computation(Computation),
    /// Moves that tell an equation's sides apart. The last has no answer.
    Moves(Vec<Round>),
}

/// A computation, replayed by the transition rules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Computation {
    /// `post`, `guarantee`, `invariant`, `deadlock` or `divergence`.
    pub violation: &'static str,
    /// Each variable's name and first value.
    pub initial: Vec<(String, String)>,
    pub steps: Vec<Step>,
    /// In a deadlock, who waits where.
    pub waiting: Vec<Participant>,
    /// In an endless run, the index of the first step of the part that repeats.
    pub cycle_start: Option<usize>,
}

/// One step of a computation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// One thread, several in a communication, or none for the environment.
    pub by: Vec<Participant>,
    /// The action or assignment with its values, unless the environment stepped.
    pub label: Option<String>,
    pub changes: Vec<Change>,
}

/// A thread at a statement.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Participant {
    pub thread: String,
    pub span: Span,
    /// Counted from 1.
    pub line: usize,
}

/// A variable or an array cell with its two values.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    pub target: String,
    pub before: String,
    pub after: String,
}

/// A move of one side of an equation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Round {
    pub valuation: Vec<(String, String)>,
    /// `left` or `right`.
    pub side: &'static str,
    /// Its step, or `None` if it terminates.
    pub label: Option<String>,
    /// What remains of the left and the right side before the move.
    pub processes: [String; 2],
    /// The steps that the other side can take instead.
    pub offered: Vec<String>,
}

fn named(terms: &Terms, valuation: &Valuation) -> Vec<(String, String)> {
    valuation
        .iter()
        .map(|(id, value)| (terms.variable(*id).name.clone(), value.to_string()))
        .collect()
}

pub(crate) fn of_equation(
    terms: &Terms,
    claim: &Claim,
    difference: &Difference,
) -> (Refutation, Box<Diagnostic>) {
    let rounds = difference.rounds.iter().map(|round| Round {
        valuation: named(terms, &round.valuation),
        side: if round.side == Side::Left { "left" } else { "right" },
        label: round.label.as_ref().map(|label| label.text(terms)),
        processes: round.processes.map(|process| terms.excerpt(process)),
        offered: round.offered.iter().map(|label| label.text(terms)).collect(),
    });
    (
        Refutation::Moves(rounds.collect()),
        Diagnostic::error(claim.span, "the two sides are not bisimilar"),
    )
}

pub(crate) fn of_theorem(
    terms: &mut Terms,
    source: &Source,
    claim: &Claim,
    found: &Counterexample,
) -> (Refutation, Box<Diagnostic>) {
    let Proof::Theorem { contract, body } = &claim.proof else {
        unreachable!("only a theorem has computations")
    };
    let places = Places::of(terms, source, *body);
    let steps = found.steps.iter().map(|step| Step {
        by: step.occurrences.iter().map(|at| places.participant(*at)).collect(),
        label: step.label.as_ref().map(|label| label.text(terms)),
        changes: step.changes.iter().map(|change| named_change(terms, change)).collect(),
    });
    let mut computation = Computation {
        violation: "",
        initial: named(terms, &found.initial),
        steps: steps.collect(),
        waiting: Vec::new(),
        cycle_start: None,
    };
    let (clauses, states) = (&contract.clauses, last_states(found));
    let mut broken = |clauses: &[Written]| {
        let is_false = |clause: &&Written| {
            rgcert_explorer::evaluate(terms, clause.term, &states[0], &states[1])
                == Ok(Value::Bool(false))
        };
        clauses.iter().find(is_false).or(clauses.first()).map(|clause| clause.span)
    };
    let (violation, span, message) = match &found.violation {
        Violation::Postcondition => {
            ("post", broken(&clauses.post), "the process can end with this postcondition false")
        }
        Violation::Guarantee => {
            ("guarantee", broken(&clauses.guar), "a step of the process breaks this guarantee")
        }
        Violation::Invariant => (
            "invariant",
            broken(&clauses.invariant),
            "this invariant is false in a reachable state",
        ),
        Violation::Deadlock { waiting } => {
            computation.waiting = waiting.iter().map(|at| places.participant(*at)).collect();
            (
                "deadlock",
                clauses.enabled.first().map(|clause| clause.span),
                "the process can deadlock",
            )
        }
        Violation::Divergence { cycle_start } => {
            computation.cycle_start = Some(*cycle_start);
            ("divergence", clauses.terminates, "the process can run for ever")
        }
    };
    let error = Diagnostic::error(span.unwrap_or(claim.span), message);
    let error = computation
        .waiting
        .iter()
        .fold(error, |error, waiting| error.label(waiting.span, "waiting here"));
    (Refutation::Computation(Computation { violation, ..computation }), error)
}

fn named_change(terms: &Terms, change: &rgcert_explorer::Change) -> Change {
    let name = &terms.variable(change.variable).name;
    let target = change.index.as_ref().map_or(name.clone(), |index| format!("{name}[{index}]"));
    Change { target, before: change.before.to_string(), after: change.after.to_string() }
}

/// The states before and after the last step.
fn last_states(found: &Counterexample) -> [Valuation; 2] {
    let (mut before, mut now) = (found.initial.clone(), found.initial.clone());
    for (index, step) in found.steps.iter().enumerate() {
        if index + 1 == found.steps.len() {
            before = now.clone();
        }
        for change in &step.changes {
            now.entry(change.variable).and_modify(|value| match &change.index {
                Some(index) => value.set(index, change.after.clone()),
                None => *value = change.after.clone(),
            });
        }
    }
    [before, now]
}

/// A warning if a complete search shows that a theorem's postcondition is never put to the test.
pub(crate) fn vacuity(claim: &Claim, report: &Report) -> Option<Box<Diagnostic>> {
    match report.states {
        _ if !report.is_complete() => None,
        0 => Some(unsatisfiable(claim)),
        _ => unreachable_post(claim).filter(|_| !report.can_terminate),
    }
}

pub(crate) fn unsatisfiable(claim: &Claim) -> Box<Diagnostic> {
    let pre = if let Proof::Theorem { contract, .. } = &claim.proof {
        &contract.clauses.pre[..]
    } else {
        &[]
    };
    let warning = Diagnostic::warning(
        pre.last().map_or(claim.span, |last| last.span),
        "the precondition is unsatisfiable",
    );
    let warning = warning.note(format!(
        "no computation starts, so `{}` holds whatever the process does",
        claim.name
    ));
    if pre.len() > 1 {
        warning.help("initial values are part of the precondition too")
    } else {
        warning
    }
}

pub(crate) fn unreachable_post(claim: &Claim) -> Option<Box<Diagnostic>> {
    let (Proof::Theorem { contract, .. }, Statement::Theorem(theorem)) =
        (&claim.proof, claim.statement)
    else {
        return None;
    };
    let post = contract.clauses.post.first().filter(|_| theorem.spec.post != TRUE)?;
    let warning = Diagnostic::warning(post.span, "the process can never reach its postcondition");
    Some(
        warning
            .note("it never ends, so any postcondition holds")
            .help("claim `terminates` and `deadlock_free` to rule that out"),
    )
}

/// The thread and the statement of each step of a process, from left to right.
struct Places {
    /// Each with the number of steps up to and including its own.
    runs: Vec<(usize, Participant)>,
}

impl Places {
    fn of(terms: &mut Terms, source: &Source, body: NodeId) -> Places {
        let (mut runs, mut count) = (Vec::new(), 0usize);
        let mut pending = vec![(body, String::new())];
        while let Some((id, thread)) = pending.pop() {
            let node = source.node(id);
            match &node.kind {
                NodeKind::Step | NodeKind::Use(..) => {
                    count = count.saturating_add(if let NodeKind::Step = node.kind {
                        1
                    } else {
                        count_steps(terms, node.term)
                    });
                    let thread = if thread.is_empty() { "process".into() } else { thread };
                    runs.push((
                        count,
                        Participant { thread, span: node.span, line: source.line(node.span) },
                    ));
                }
                NodeKind::Merge(names) => {
                    // A numbered thread that is itself a merge adds nothing to its threads' names.
                    let is_group = thread.is_empty()
                        || (thread.starts_with("thread ") && !names[0].starts_with("thread "));
                    let full = |name: &String| {
                        if is_group { name.clone() } else { format!("{thread:.80} / {name}") }
                    };
                    pending.extend(node.parts.iter().copied().zip(names.iter().map(full)).rev());
                }
                _ => pending.extend(node.parts.iter().rev().map(|part| (*part, thread.clone()))),
            }
        }
        Places { runs }
    }

    fn participant(&self, occurrence: usize) -> Participant {
        let run = self.runs.partition_point(|run| run.0 <= occurrence);
        self.runs[run.min(self.runs.len() - 1)].1.clone()
    }
}

fn count_steps(terms: &mut Terms, process: TermId) -> usize {
    let mut counts: IdMap<TermId, usize> = IdMap::default();
    for term in terms
        .subterms(&[process])
        .unwrap_or_default()
        .into_iter()
        .filter(|term| terms.sort(*term) == Sort::Process)
    {
        let own = usize::from(matches!(terms.op(term), Op::Action(_) | Op::Assign(_)));
        counts.insert(
            term,
            terms
                .args(term)
                .iter()
                .filter_map(|arg| counts.get(arg))
                .fold(own, |sum, count| sum.saturating_add(*count)),
        );
    }
    counts.get(&process).copied().unwrap_or(0)
}
