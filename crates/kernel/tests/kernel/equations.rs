//! The axioms and the rules of equational logic.

use crate::support::Proof;
use rgcert_certificate::Axiom::{self, *};
use rgcert_certificate::{Rule, Statement, StepId};

/// An instance of each axiom, its right side, and a term that just fails to be an instance.
#[rustfmt::skip]
const AXIOMS: &[(Axiom, &str, &str, &str)] = &[
    (A1, "([] a b)", "([] b a)", "(; a b)"),
    (A2, "([] ([] a b) c)", "([] a ([] b c))", "([] a ([] b c))"),
    (A3, "([] a a)", "a", "([] a b)"),
    (A4, "(; ([] a b) c)", "([] (; a c) (; b c))", "(; c ([] a b))"),
    (A5, "(; (; a b) c)", "(; a (; b c))", "(; a b)"),
    (A6, "([] a delta)", "a", "([] a eps)"),
    (A7, "(; delta a)", "delta", "(; a delta)"),
    (A8, "(; a eps)", "a", "(; a skip)"),
    (A9, "(; eps a)", "a", "(; skip a)"),
    (CM1E, "(|| a b)", "([] ([] ([] (||_ a b) (||_ b a)) (| a b)) (; (halt a) (halt b)))", "(| a b)"),
    (CM2E, "(||_ eps a)", "delta", "(||_ a eps)"),
    (CM3, "(||_ (; a b) c)", "(; a (|| b c))", "(||_ (; (; a a) b) c)"),
    (CM4, "(||_ ([] a b) c)", "([] (||_ a c) (||_ b c))", "(||_ c ([] a b))"),
    (CM5E, "(| eps a)", "delta", "(|| eps a)"),
    (CM6E, "(| a eps)", "delta", "(||_ a eps)"),
    (CM7, "(| (; s a) (; r b))", "(; c (|| a b))", "(| (; (s 1) a) (; (r 1) b))"),
    (CM7, "(| (; s a) (; s b))", "(; delta (|| a b))", "(| (; eps a) (; r b))"),
    (CM8, "(| ([] a b) c)", "([] (| a c) (| b c))", "(|| ([] a b) c)"),
    (CM9, "(| c ([] a b))", "([] (| c a) (| c b))", "(||_ c ([] a b))"),
    (CM7Da, "(| (; (s x) a) (; (r y) b))", "(when (= x y) (; (c x) (|| a b)))", "(| (; (s x) a) (; (s y) b))"),
    (CM7Db, "(| (; (s x) a) (; (r x y) b))", "delta", "(| (; (s 1) a) (; (r 2) b))"),
    (CM7Dc, "(| (; (s x) a) (; r b))", "delta", "(| (; (s x) a) (; (r x) b))"),
    (CM7Dd, "(| (; s a) (; (r x) b))", "delta", "(| (; s a) (; r b))"),
    (CM7De, "(| (; skip a) (; r b))", "delta", "(| (; s a) (; r b))"),
    (CM7Df, "(| (; s a) (; (:= x 1) b))", "delta", "(| (; s a) (; r b))"),
    (D0, "(encap a eps)", "eps", "(when on eps)"),
    (D1, "(encap a b)", "b", "(encap a a)"),
    (D2, "(encap a a)", "delta", "(encap a b)"),
    (D3, "(encap a ([] a b))", "([] (encap a a) (encap a b))", "(; a ([] a b))"),
    (D4, "(encap a (; a b))", "(; (encap a a) (encap a b))", "(eval x 1 (; a b))"),
    (D1Da, "(encap a (b 1))", "(b 1)", "(encap a (a 1))"),
    (D2D, "(encap a (a 1))", "delta", "(encap a (b 1))"),
    (D1Db, "(encap a (:= x 1))", "(:= x 1)", "(halt (:= x 1))"),
    (H0, "(halt eps)", "eps", "(halt skip)"),
    (H1, "(halt (:= x 1))", "delta", "(halt eps)"),
    (H2, "(halt ([] a b))", "([] (halt a) (halt b))", "(halt (; a b))"),
    (H3, "(halt (; a b))", "(; (halt a) (halt b))", "(halt (** a b))"),
    (H4, "(halt (when on a))", "(when on (halt a))", "(halt a)"),
    (BKS1, "(** a b)", "([] (; a (** a b)) b)", "(; a b)"),
    (BKS5, "(** ([] a eps) b)", "(** a b)", "(** ([] a skip) b)"),
    (GC1, "(when true a)", "a", "(when on a)"),
    (GC2, "(when false a)", "delta", "(when on a)"),
    (GC3, "(when on delta)", "delta", "(when on eps)"),
    (GC4, "(when on ([] a b))", "([] (when on a) (when on b))", "(when on (|| a b))"),
    (GC5, "(when on (; a b))", "(; (when on a) b)", "(when on (** a b))"),
    (GC6, "(when on (when (< x 0) a))", "(when (and on (< x 0)) a)", "(when on a)"),
    (GC7, "(when (or on (< x 0)) a)", "([] (when on a) (when (< x 0) a))", "(when (or on on on) a)"),
    (GC8, "(||_ (when on a) b)", "(when on (||_ a b))", "(|| (when on a) b)"),
    (GC9, "(| (when on a) b)", "(when on (| a b))", "(|| (when on a) b)"),
    (GC10, "(| a (when on b))", "(when on (| a b))", "(||_ a (when on b))"),
    (GC11, "(encap a (when on b))", "(when on (encap a b))", "(eval on true (when on b))"),
    (V0, "(eval x 1 eps)", "eps", "(when on eps)"),
    (V1, "(eval x 1 (; a b))", "(; a (eval x 1 b))", "(eval x 1 (; (:= x 2) b))"),
    (V2, "(eval x 1 (; (a x) b))", "(; (a 1) (eval x 1 b))", "(encap a (; (a x) b))"),
    (V3, "(eval x 1 y 2 (; (:= x y) b))", "(; (:= x 2) (eval x 2 y 2 b))", "(eval x 1 (; a b))"),
    (V4, "(eval x 1 ([] a b))", "([] (eval x 1 a) (eval x 1 b))", "(; a ([] a b))"),
    (V5, "(eval x 1 (when (< x 2) a))", "(when (< 1 2) (eval x 1 a))", "(encap a (when on a))"),
];

#[test]
fn each_axiom_rewrites_its_instances_and_nothing_else() {
    let p = Proof::new();
    for &(axiom, left, right, other) in AXIOMS {
        let equation = format!("{} = {}", p.print(p.term(left)), p.print(p.term(right)));
        p.shows(instance(&p, axiom, left), &[&equation]);
        p.refuses(
            Rule::Axiom { axiom, left: p.term(other) },
            "an instance of the axiom's left side",
        );
    }
}

fn instance(p: &Proof, axiom: Axiom, left: &str) -> StepId {
    p.add(Rule::Axiom { axiom, left: p.term(left) })
}

#[test]
fn data_are_equal_if_they_are_in_every_state() {
    let p = Proof::new();
    let data = |left, right| Rule::Data { left: p.term(left), right: p.term(right) };
    p.shows(
        p.add(data("(+ x x)", "(* 2 x)")),
        &["x + x = 2 * x", "Equal: true ==> x + x == 2 * x"],
    );
    p.refuses(data("x", "on"), "Eq cannot be applied to (x, on)");
    p.refuses(data("a", "b"), "Eq cannot be applied to (a, b)");
    p.refuses(data("x", "(old x)"), "a term about one state");
}

#[test]
fn under_a_guard_steps_may_differ_only_in_their_data() {
    let p = Proof::new();
    let rule = |left, right| Rule::GuardedData {
        guard: p.term("on"),
        left: p.term(left),
        right: p.term(right),
    };
    p.shows(
        p.add(rule("(a x)", "(a y)")),
        &["when on -> a(x) = when on -> a(y)", "Equal: on ==> x == y"],
    );
    p.shows(
        p.add(rule("(:= x 1 y 2)", "(:= y g x 3)")),
        &["when on -> x, y := 1, 2 = when on -> y, x := g, 3", "Equal: on ==> 1 == 3 and 2 == g"],
    );
    for (left, right) in
        [("(:= x 1)", "(:= y 1)"), ("(a 1)", "(b 1)"), ("(a 1)", "(a 1 1)"), ("a", "skip")]
    {
        p.refuses(rule(left, right), "the same step but for its data");
    }
}

#[test]
fn equations_turn_round_and_chain() {
    let p = Proof::new();
    let (first, second) = (instance(&p, A1, "([] delta a)"), instance(&p, A6, "([] a delta)"));
    let premise = p.add(Rule::Transitivity { chain: vec![first, second] });
    p.shows(p.add(Rule::Symmetry { premise }), &["a = delta [] a"]);
    p.refuses(Rule::Transitivity { chain: vec![second, first] }, "left side must be `a`");
    p.refuses(Rule::Transitivity { chain: vec![] }, "one or more equations");
    p.refuses(Rule::Symmetry { premise: p.trivial("a") }, "expected an equation");
}

#[test]
fn congruence_keeps_the_operator() {
    let p = Proof::new();
    let premises = vec![
        instance(&p, A3, "([] a a)"),
        p.add(Rule::Data { left: p.term("x"), right: p.term("1") }),
    ];
    let rule = |left, right| Rule::Congruence {
        left: p.term(left),
        right: p.term(right),
        premises: premises.clone(),
    };
    p.shows(p.add(rule("(; ([] a a) b)", "(; a b)")), &["(a [] a); b = a; b"]);
    p.refuses(rule("(; ([] a a) b)", "(; a c)"), "an argument that no premise rewrites");
    p.refuses(rule("(; ([] a a) b)", "(|| a b)"), "the right side must be `a; b`");
    p.refuses(rule("(:= x x)", "(:= y 1)"), "the right side must be `x := 1`");
    p.refuses(rule("(a x)", "(a 1 1)"), "the number of arguments");
    p.refuses(rule("(+ x y)", "(+ 1 y)"), "expected a process");
}

#[test]
fn a_fixpoint_needs_a_body_that_cannot_end_without_a_step() {
    let p = Proof::new();
    let fixpoint = |guarded, unfolds| Rule::Fixpoint { guarded, unfolds };
    let (halts, unfolds) = (instance(&p, H1, "(halt a)"), instance(&p, BKS1, "(** a b)"));
    p.shows(p.add(fixpoint(halts, unfolds)), &["a ** b = a ** b"]);
    let empty_body = instance(&p, BKS1, "(** eps b)");
    p.refuses(fixpoint(instance(&p, H0, "(halt eps)"), empty_body), "right side must be `delta`");
    p.refuses(fixpoint(instance(&p, D2, "(encap a a)"), unfolds), "must be `encap * { a }`");
    p.refuses(fixpoint(halts, halts), "expected `x; z [] y`");
    let elsewhere = instance(&p, A1, "([] b (; a c))");
    p.refuses(fixpoint(halts, elsewhere), "the process after the body");
}

#[test]
fn a_stated_equation_is_between_processes_with_total_valuations() {
    let p = Proof::new();
    let conclude = |premise, left, right| Rule::Conclude {
        premise,
        statement: Statement::Equation(p.term(left), p.term(right)),
    };
    let premise = instance(&p, A3, "([] a a)");
    p.shows(p.add(conclude(premise, "([] a a)", "a")), &["a [] a = a"]);
    p.refuses(conclude(premise, "([] a a)", "b"), "the right side must be `b`");
    p.refuses(conclude(premise, "b", "a"), "the left side must be `b`");
    let data = p.add(Rule::Data { left: p.term("x"), right: p.term("x") });
    p.refuses(conclude(data, "x", "x"), "expected a process");
    let partial = "(; (eval x 1 (a y)) eps)";
    let premise = instance(&p, A8, partial);
    p.refuses(conclude(premise, partial, "(eval x 1 (a y))"), "an `eval` of every variable");
}
