//! Steps of a user's calculation.

use crate::axioms::{AXIOMS, instance};
use crate::notation::{read, table};
use crate::support::seeds;
use fastrand::Rng;
use rgcert_algebra::{DEFAULT_BUDGET, Reason, derive, justify};
use rgcert_builder::steps_under;
use rgcert_certificate::Axiom::{self, *};
use rgcert_certificate::{Op, Rule, TermId};
use rgcert_kernel::shape::binary;
use rgcert_kernel::{Derivation, Fact};

/// Whether the step is justified. If so, it rests on the given reasons alone.
fn is_justified(
    derivation: &mut Derivation,
    [left, right]: [TermId; 2],
    reasons: &[Reason],
) -> bool {
    let start = derivation.steps().len();
    let Some(step) = justify(derivation, left, right, reasons).unwrap() else { return false };
    assert_eq!(derivation.step(step).unwrap().fact, Fact::Equation(left, right));
    for used in steps_under(derivation, [step]).into_iter().filter(|used| used.index() >= start) {
        assert!(match derivation.step(used).unwrap().rule {
            Rule::Axiom { axiom, .. } =>
                reasons.contains(&Reason::Axiom(axiom))
                    || (axiom == GC5 && reasons.contains(&Reason::GuardedData)),
            Rule::Data { .. } => reasons.contains(&Reason::Data),
            Rule::GuardedData { .. } => reasons.contains(&Reason::GuardedData),
            _ => true,
        });
    }
    true
}

fn follows(left: &str, right: &str, axioms: &[Axiom], others: &[Reason]) -> bool {
    let mut derivation = Derivation::new(table());
    let [left, right] = [left, right].map(|side| read(&mut derivation.terms, side));
    let reasons: Vec<Reason> =
        axioms.iter().copied().map(Reason::Axiom).chain(others.to_vec()).collect();
    let [forth, back] =
        [[left, right], [right, left]].map(|sides| is_justified(&mut derivation, sides, &reasons));
    assert_eq!(forth, back);
    forth
}

#[test]
fn one_use_of_any_axiom_is_found_anywhere_in_both_directions() {
    for (seed, (axiom, template)) in seeds(200).zip(AXIOMS.iter().cycle()) {
        let (mut rng, mut derivation) = (Rng::with_seed(seed), Derivation::new(table()));
        let terms = &mut derivation.terms;
        let Some(sides) = instance(&mut rng, terms, *axiom, template) else { continue };
        let around = |side| binary(Op::Star, sides[0], binary(Op::Choice, side, sides[1]));
        let mut sides = sides.map(|side| terms.build(around(side)).unwrap());
        rng.shuffle(&mut sides);
        assert!(is_justified(&mut derivation, sides, &[Reason::Axiom(*axiom)]), "{axiom:?}");
    }
}

#[test]
fn several_uses_are_found() {
    assert!(follows(
        "a [] b [] c [] d [] s [] r [] k",
        "k [] (s [] b) [] (r [] a [] d) [] c",
        &[A1, A2],
        &[]
    ));
    assert!(follows("(eps; a [] eps; b; eps); eps; (eps; c)", "(a [] b); c", &[A8, A9], &[]));
    assert!(follows("(a [] b); c [] d", "d [] (b; c [] a; c)", &[A1, A4], &[]));
    assert!(follows("a ** b", "a; (a; (a ** b) [] b) [] b", &[BKS1], &[]));
    assert!(follows("when p -> a [] when not p -> a", "a", &[GC1, GC7], &[Reason::Data]));
    assert!(follows("when x < x -> a(1)", "delta", &[GC2], &[Reason::Data]));
    assert!(follows(
        "when x == y -> a(x); b",
        "when x == y -> a(y); b",
        &[],
        &[Reason::GuardedData]
    ));
}

#[test]
fn a_missing_or_wrong_reason_justifies_nothing() {
    assert!(!follows("a [] b", "b [] a", &[A2, A3], &[Reason::Data]));
    assert!(!follows("a [] b [] a", "a [] b", &[A1, A2], &[]));
    assert!(!follows("a(x + 0)", "a(x)", &[A1], &[]));
    assert!(!follows("a(x)", "a(y)", &[], &[Reason::Data]));
    assert!(!follows("when x <= y -> a(x)", "when x <= y -> a(y)", &[], &[Reason::GuardedData]));
    assert!(!follows("loop { a }", "loop { b }", &[BKS1, A1, A2, A4, A5], &[]));
}

#[test]
fn an_earlier_equation_is_a_reason() {
    let mut derivation = Derivation::new(table());
    let texts = ["a || a", "a; a", "loop { a || a }; a; a", "loop { a; a }; (a || a)"];
    let [left, right, from, to] = texts.map(|text| read(&mut derivation.terms, text));
    let lemma = derive(&mut derivation, left, right, DEFAULT_BUDGET).unwrap().unwrap();
    assert!(is_justified(&mut derivation, [from, to], &[Reason::Equation(lemma)]));
    assert!(!is_justified(&mut derivation, [from, to], &[]));
}
