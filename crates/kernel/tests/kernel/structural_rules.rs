//! The rules that change what is said of a process, and those that close a proof.

use crate::support::{Proof, refuses_forgery, verdict};
use rgcert_certificate::{
    Axiom, Certificate, Digest, Mode, Rule, Spec, Statement, StepId, Theorem,
};
use rgcert_kernel::{FALSE, TRUE};

#[test]
fn waiting_needs_a_stable_precondition() {
    let p = Proof::new();
    p.shows(
        p.wait(p.step(p.spec(["(< y 0)", "true", "on", "true"]), "a")),
        &[
            "any <y < 0, true> {on} a {true} terminates",
            "enabled true; true",
            "Stable: old(on) and y < 0 ==> on",
        ],
    );
    let equation = p.add(Rule::Data { left: TRUE, right: TRUE });
    p.refuses(Rule::Wait { premise: equation }, "expected a judgment, found `an equation`");
}

#[test]
fn consequence_assumes_more_and_promises_less() {
    let p = Proof::new();
    let now = p.enabled(p.step(p.spec(["(< x 1)", "(< x 2)", "(< x 3)", "(< x 4)"]), "a"), "on");
    let spec = p.spec(["(< y 1)", "(< y 2)", "(< y 3)", "(< y 4)"]);
    let enabled = [p.term("(< y 5)"), p.term("(< y 6)")];
    let rule =
        |premise, mode, terminates| Rule::Consequence { premise, mode, spec, enabled, terminates };
    for (premise, mode, word, first) in [
        (now, Mode::Now, "now", "EnabledFirst: y < 3 and y < 5 ==> on"),
        (p.wait(now), Mode::Any, "any", "EnabledFirst: y < 5 ==> on"),
    ] {
        p.shows(
            p.add(rule(premise, mode, false)),
            &[
                &format!("{word} <y < 1, y < 2> {{y < 3}} a {{y < 4}}"),
                "enabled y < 5; y < 6",
                "Pre: y < 3 ==> x < 3",
                "Rely: y < 1 ==> x < 1",
                "Guar: x < 2 ==> y < 2",
                "Post: x < 4 ==> y < 4",
                first,
                "Enabled: y < 6 ==> on",
            ],
        );
    }
    p.refuses(rule(now, Mode::Any, false), "mode any");
    p.refuses(rule(p.add(rule(now, Mode::Now, false)), Mode::Now, true), "not known to terminate");
}

#[test]
fn a_frame_knows_only_that_unassigned_variables_stay() {
    let p = Proof::new();
    let premise = p.step(p.spec(["on", "(<= x (old x))", "true", "true"]), "(:= x (- x 1))");
    let (kept, guar) = (p.term("(< x y)"), p.term("(= y (old y))"));
    p.shows(
        p.add(Rule::Frame { premise, kept, guar }),
        &[
            "now <on, y == old(y)> {true and x < y} x := x - 1 {true and x < y} terminates",
            "enabled true; true",
            "Stable: old(x) < old(y) and on ==> x < y",
            "Kept: old(x) < y and x <= old(x) ==> x < y",
            "Guar: old(x) < y and x <= old(x) ==> y == y",
        ],
    );
    p.refuses(Rule::Frame { premise, kept: guar, guar }, "a term about one state");
}

#[test]
fn an_instance_puts_state_free_terms_for_rigid_variables() {
    let p = Proof::new();
    let premise = p.step(p.alone("(< m n)", "(< m x)"), "(:= x n)");
    let rule = |parameters: &[&str], values: &[&str]| Rule::Instance {
        premise,
        parameters: p.terms(parameters),
        values: p.terms(values),
    };
    p.shows(
        p.add(rule(&["m", "n"], &["n", "(+ m 1)"])),
        &["now <false, true> {n < m + 1} x := m + 1 {n < x} terminates", "enabled true; true"],
    );
    p.refuses(rule(&["n"], &["x"]), "a term that does not depend on the state");
    p.refuses(rule(&["x"], &["1"]), "expected a rigid variable, found `x`");
    p.refuses(rule(&["n", "n"], &["1", "2"]), "`n` is given twice");
    p.refuses(rule(&["n"], &[]), "the number of values must be `1`");
    p.refuses(rule(&["n"], &["#0"]), "no stray bound variable");
}

#[test]
fn a_rewrite_starts_from_the_process_and_ends_in_a_plain_one() {
    let p = Proof::new();
    let backwards = |axiom, left| {
        let premise = p.add(Rule::Axiom { axiom, left: p.term(left) });
        p.add(Rule::Symmetry { premise })
    };
    let (premise, equation) = (p.trivial("a"), backwards(Axiom::A3, "([] a a)"));
    p.shows(
        p.add(Rule::Rewrite { premise, equation }),
        &["now <false, true> {true} a [] a {true} terminates", "enabled true; true"],
    );
    p.refuses(Rule::Rewrite { premise: p.trivial("b"), equation }, "left side must be `b`");
    p.refuses(Rule::Rewrite { premise, equation: premise }, "expected an equation");
    let equation = backwards(Axiom::H0, "(halt eps)");
    p.refuses(Rule::Rewrite { premise: p.empty("true"), equation }, "a process with no left merge");
}

#[test]
fn a_statement_says_exactly_what_was_derived() {
    let p = Proof::new();
    let premise = p.wait(p.trivial("a"));
    let (exact, on) = (p.theorem(premise), p.term("on"));
    let conclude =
        |premise, theorem| Rule::Conclude { premise, statement: Statement::Theorem(theorem) };
    let with = |spec| Theorem { spec, ..exact };
    for (other, what) in [
        (with(Spec { rely: on, ..exact.spec }), "the rely"),
        (with(Spec { guar: on, ..exact.spec }), "the guarantee"),
        (with(Spec { pre: on, ..exact.spec }), "the precondition"),
        (with(Spec { post: on, ..exact.spec }), "the postcondition"),
        (Theorem { process: p.term("b"), ..exact }, "the process"),
        (Theorem { enabled: FALSE, ..exact }, "the enabledness before the first step"),
        (Theorem { invariant: on, ..exact }, "the guarantee must be `true and on`"),
    ] {
        p.refuses(conclude(premise, other), what);
    }
    p.refuses(conclude(p.trivial("a"), exact), "mode any");
}

#[test]
fn an_invariant_holds_at_the_start_and_under_the_rely() {
    let p = Proof::new();
    let premise = p.wait(p.step(p.spec(["(< x 0)", "(and true on)", "(< y 0)", "true"]), "a"));
    let exact = p.theorem(premise);
    let theorem =
        Theorem { spec: Spec { guar: TRUE, ..exact.spec }, invariant: p.term("on"), ..exact };
    p.shows(
        p.add(Rule::Conclude { premise, statement: Statement::Theorem(theorem) }),
        &[
            "any <x < 0, true and on> {y < 0} a {true} terminates",
            "enabled true; true",
            "Pre: y < 0 ==> on",
            "Stable: old(on) and x < 0 ==> on",
        ],
    );
}

/// A claim that rests on an imported lemma, which is step 2.
fn importing(post: &str) -> Certificate {
    let p = Proof::new();
    let premise = p.conclude(p.wait(p.step(p.alone("true", post), "a")));
    let lemma = Statement::Theorem(p.theorem(premise));
    let statement = p.0.borrow_mut().terms.statement_digest(lemma).unwrap();
    p.certificate(
        p.conclude(p.add(Rule::Import { premise, name: "lemma".into(), statement })),
        None,
    )
}

#[test]
fn an_import_is_checked_and_named_when_it_is_changed_or_missing() {
    assert_eq!(verdict(&importing("true")), "proved");
    assert_eq!(verdict(&importing("false")), "conditional");
    let import =
        |premise| Rule::Import { premise, name: "lemma".into(), statement: Digest::default() };
    let changed = |certificate: &mut Certificate| certificate.steps[3].rule = import(StepId(2));
    refuses_forgery(importing("true"), changed, "step 3 (import): the import `lemma` has changed");
    let p = Proof::new();
    p.refuses(import(p.wait(p.trivial("a"))), "the proof of the import `lemma` is missing");
}
