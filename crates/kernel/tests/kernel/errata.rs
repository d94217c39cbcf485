//! Each test follows a rule as the paper prints it to a false claim. See `docs/logic.md`.

use crate::composite_rules::without_ghost;
use crate::support::{Proof, by_evaluation, verdict};
use rgcert_certificate::{Rule, Statement, StepId, Theorem};
use rgcert_kernel::{FALSE, Kind, TRUE};

/// Deadlock freedom can be neither stated outright nor reached by consequence, where an
/// obligation of this kind comes down to `false`.
#[track_caller]
fn refuses_deadlock_freedom(p: &Proof, step: StepId, kind: Kind) {
    let premise = p.wait(step);
    let theorem = Theorem { enabled: TRUE, ..p.theorem(premise) };
    p.refuses(
        Rule::Conclude { premise, statement: Statement::Theorem(theorem) },
        "the enabledness",
    );

    let claimed = p.enabled(premise, "true");
    let obligations = p.0.borrow().step(claimed).unwrap().obligations.clone();
    let owed = obligations.iter().find(|owed| owed.kind == kind).unwrap();
    assert_eq!(p.0.borrow_mut().terms.simplify(owed.formula), Ok(FALSE));
    let certificate = p.certificate(p.conclude(claimed), Some(by_evaluation()));
    let reason = format!("(consequence): the evidence for obligation {kind:?} fails");
    assert!(verdict(&certificate).contains(&reason), "{}", verdict(&certificate));
}

/// `a; delta`, which the printed rules call enabled nowhere.
fn step_then_deadlock(p: &Proof) -> StepId {
    let second = p.add(Rule::Inaction { spec: p.alone("true", "true") });
    p.enabled(p.add(Rule::Sequence { first: p.trivial("a"), second }), "false")
}

/// Defect 1: `{x == 3} (when x > 0 -> x := x - 1) ** eps {x == 0}`.
#[test]
fn the_exit_of_a_loop_may_not_assume_that_the_variant_is_zero() {
    let p = Proof::new();
    let spec =
        p.alone("(and (and (<= 0 x) (= x n)) (< 0 x))", "(and (<= 0 x) (and (<= 0 n) (< x n)))");
    let body = p.add(Rule::Guard { premise: p.step(spec, "(:= x (- x 1))") });
    let rule = |exit| Rule::TotalIteration {
        body,
        exit,
        variant: p.terms(&["x"]),
        bounds: p.terms(&["n"]),
    };
    p.refuses(
        rule(p.empty("(and (<= 0 x) (= x 0))")),
        "the body's precondition must be `(0 <= x and x == 0) and x == n`",
    );
    let repaired = p.judgment(p.add(rule(p.empty("(<= 0 x)"))));
    assert_eq!(p.print(repaired.spec.post), "0 <= x");
}

/// Defect 2: `a ** eps` terminates, by the variant 0.
#[test]
fn the_body_of_a_loop_must_decrease_the_variant_from_zero_too() {
    let p = Proof::new();
    let rule = |pre| {
        let body = p.step(p.alone(pre, "(and true (and (<= 0 n) (< 0 n)))"), "a");
        Rule::TotalIteration {
            body,
            exit: p.empty("true"),
            variant: p.terms(&["0"]),
            bounds: p.terms(&["n"]),
        }
    };
    p.refuses(
        rule("(and (and true (= 0 n)) (< 0 n))"),
        "the body's precondition must be `true and 0 == n`",
    );
    let Rule::TotalIteration { body, .. } = rule("(and true (= 0 n))") else { unreachable!() };
    let false_at_zero = p.0.borrow().step(body).unwrap().obligations[0].formula;
    assert_eq!(p.print(false_at_zero), "true and 0 == n ==> true and (0 <= n and 0 < n)");
}

/// Defect 3: `a; delta [] b` is free of deadlock.
#[test]
fn one_enabled_branch_does_not_last_beyond_the_choice() {
    let p = Proof::new();
    let choice = p.add(Rule::Choice { left: step_then_deadlock(&p), right: p.trivial("b") });
    refuses_deadlock_freedom(&p, choice, Kind::Enabled);
}

/// Defect 4: `(a; delta) ** eps` is free of deadlock.
#[test]
fn an_enabled_exit_does_not_enable_the_body() {
    let p = Proof::new();
    let iteration = p.add(Rule::Iteration { body: step_then_deadlock(&p), exit: p.empty("true") });
    refuses_deadlock_freedom(&p, iteration, Kind::Enabled);
}

/// Defect 5: `when false -> eps` is free of deadlock, from `when false -> g := 1`.
#[test]
fn enabledness_may_not_depend_on_a_ghost() {
    let p = Proof::new();
    let premise = p.step(p.alone("(and (= g 0) false)", "true"), "(:= g 1)");
    let where_unreachable = p.enabled(p.add(Rule::Guard { premise }), "(= g 1)");
    let rule = without_ghost(&p, p.wait(where_unreachable), ["0", "(old g)"], false);
    p.refuses(rule, "`g` must not occur in the enabledness");
}

/// Defect 6: `encap a { a(1) }` is free of deadlock.
#[test]
fn blocking_a_name_blocks_it_with_any_data() {
    let p = Proof::new();
    let step = p.add(Rule::Encapsulation {
        premise: p.trivial("(a 1)"),
        process: p.term("(encap a (a 1))"),
    });
    refuses_deadlock_freedom(&p, step, Kind::EnabledFirst);
}

/// Defect 6 again: `encap c { encap s, r { s || r } }` is free of deadlock.
#[test]
fn blocking_the_result_of_a_communication_counts() {
    let p = Proof::new();
    let inner = "(encap s r (|| s r))";
    let premise = p.add(Rule::Network {
        spec: p.alone("true", "true"),
        process: p.term(inner),
        enabled: TRUE,
        locations: p.terms(&["m", "n"]),
        invariant: p.term("(or (and (= m 0) (= n 0)) (and (= m 1) (= n 1)))"),
        variant: Vec::new(),
    });
    let step =
        p.add(Rule::Encapsulation { premise, process: p.term(&format!("(encap c {inner})")) });
    let theorem = Theorem { enabled: TRUE, ..p.theorem(step) };
    p.refuses(
        Rule::Conclude { premise: step, statement: Statement::Theorem(theorem) },
        "the enabledness before the first step must be `true`, but is `false`",
    );
}
