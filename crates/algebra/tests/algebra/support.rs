//! Random processes, and checks that several tests share.

use crate::notation::read;
use fastrand::Rng;
use rgcert_builder::{Annotations, assemble, steps_under};
use rgcert_certificate::{Certificate, Rule, Statement, StepId, TermId};
use rgcert_explorer::{Comparison, Options, compare};
use rgcert_kernel::{Derivation, Terms};
use rgcert_solver::{Budget, Outcome, prove};
use std::collections::hash_map::Entry;

/// The seeds of a property test. `RGCERT_TEST_SCALE=20` runs twenty times as many.
pub fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("RGCERT_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap())
}

pub fn pick<T: Clone>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())].clone()
}

pub const STEPS: &[&str] = &[
    "a",
    "a",
    "b",
    "s",
    "r",
    "u",
    "s(x)",
    "r(y)",
    "r(1)",
    "s(p)",
    "a(x + 1)",
    "x := 1 - x",
    "y := x",
    "skip",
];
pub const GUARDS: &[&str] = &["p", "not p", "x < y", "x == y", "y <= x", "true", "false", "x == 1"];

/// The text of a random process with about `size` leaves. Operators are templates with holes `#`.
pub fn process(rng: &mut Rng, size: usize, operators: &[&str]) -> String {
    if size <= 1 {
        return if rng.u8(..5) == 0 {
            pick(rng, &["eps", "eps", "delta"])
        } else {
            pick(rng, STEPS)
        }
        .into();
    }
    let template = pick(rng, operators).replace('?', pick(rng, GUARDS));
    let first = if template.matches('#').count() == 1 { size - 1 } else { rng.usize(1..size) };
    let fill =
        |text: String, size| text.replacen('#', &format!("({})", process(rng, size, operators)), 1);
    [first, size - first].into_iter().fold(template, fill)
}

pub const SEQUENTIAL: &[&str] = &["# [] #", "# ; #", "when ? -> #"];
pub const PARALLEL: &[&str] = &["# || #", "# ||_ #", "# | #", "encap s r { # }", "halt { # }"];
pub const EVAL: &str = "eval x := 0, y := 1, p := true { # }";

/// A random process over all operators.
pub fn any_process(rng: &mut Rng, terms: &mut Terms, size: usize, loops: bool) -> TermId {
    let stars: &[&str] = if loops { &["# ** #", "# ** #"] } else { &[] };
    read(terms, &process(rng, size, &[SEQUENTIAL, SEQUENTIAL, PARALLEL, stars].concat()))
}

pub fn are_bisimilar(terms: &mut Terms, left: TermId, right: TermId) -> bool {
    match compare(terms, left, right, &Options::default()) {
        Comparison::Unknown(bound) => panic!("{bound}: {}", equation_text(terms, left, right)),
        verdict => verdict == Comparison::Bisimilar,
    }
}

pub fn equation_text(terms: &Terms, left: TermId, right: TermId) -> String {
    [left, right].map(|side| terms.print(side, 2000).unwrap_or_else(|cut| cut)).join("  ==  ")
}

/// Adds evidence for a step's own obligations, and says whether all are valid.
pub fn discharge(derivation: &mut Derivation, step: StepId, notes: &mut Annotations) -> bool {
    for obligation in derivation.step(step).unwrap().obligations.clone() {
        if let Entry::Vacant(entry) = notes.evidence.entry(obligation.formula) {
            match prove(&mut derivation.terms, obligation.formula, Budget::default()) {
                Outcome::Valid(lines) => entry.insert(lines),
                _ => return false,
            };
        }
    }
    true
}

/// The certificate of a derived equation, which the kernel has checked with nothing left open.
pub fn certify(
    derivation: &mut Derivation,
    premise: StepId,
    left: TermId,
    right: TermId,
) -> Certificate {
    let statement = Statement::Equation(left, right);
    let root = derivation.apply(Rule::Conclude { premise, statement }).unwrap();
    let mut notes = Annotations::default();
    for step in steps_under(derivation, [root]) {
        assert!(discharge(derivation, step, &mut notes), "an obligation is not valid");
    }
    let certificate = assemble(derivation, &[("claim".into(), root)], &notes).unwrap();
    assert_eq!(rgcert_kernel::check(&certificate).unwrap().claims()[0].open, []);
    certificate
}
