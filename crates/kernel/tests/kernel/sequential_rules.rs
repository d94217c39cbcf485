//! The rules for the constants and the sequential operators.

use crate::support::Proof;
use rgcert_certificate::{Rule, Spec, StepId};

const GROWS: &str = "(<= (old x) x)";

#[test]
fn inaction_has_any_postcondition_and_is_never_enabled() {
    let p = Proof::new();
    let step = p.add(Rule::Inaction { spec: p.alone("on", "false") });
    p.shows(step, &["any <false, true> {on} delta {false} terminates", "enabled false; true"]);
    p.refuses(Rule::Inaction { spec: p.alone("x", "true") }, "expected a condition, found `x`");
    p.refuses(Rule::Inaction { spec: p.alone("true", GROWS) }, "a term about one state");
    p.refuses(Rule::Inaction { spec: p.alone("(< #0 x)", "true") }, "no stray bound variable");
}

#[test]
fn empty_keeps_its_precondition_only_in_mode_now() {
    let p = Proof::new();
    p.shows(p.empty("on"), &["now <false, true> {on} eps {on} terminates", "enabled true; true"]);
    let Spec { rely, guar, pre, .. } = p.alone(GROWS, "true");
    p.refuses(Rule::Empty { rely, guar, pre }, "a term about one state");
}

#[test]
fn an_action_changes_nothing() {
    let p = Proof::new();
    let spec = p.spec([GROWS, "(= x (old x))", "(< 1 x)", "(< 0 x)"]);
    p.shows(
        p.step(spec, "(a x)"),
        &[
            "now <old(x) <= x, x == old(x)> {1 < x} a(x) {0 < x} terminates",
            "enabled true; true",
            "Post: 1 < x ==> 0 < x",
            "Stable: 0 < old(x) and old(x) <= x ==> 0 < x",
            "Guar: 1 < x and 0 < x ==> x == x",
        ],
    );
    p.refuses(Rule::Action { spec, process: p.term("(:= x 0)") }, "expected an action");
}

#[test]
fn an_assignment_is_simultaneous() {
    let p = Proof::new();
    let spec = p.spec(["true", GROWS, "(< x y)", "(< y x)"]);
    p.shows(
        p.step(spec, "(:= x y y x)"),
        &[
            "now <true, old(x) <= x> {x < y} x, y := y, x {y < x} terminates",
            "enabled true; true",
            "Stable: old(y) < old(x) ==> y < x",
            "Guar: x < y and x < y ==> x <= y",
        ],
    );
    p.refuses(Rule::Assignment { spec, process: p.term("a") }, "expected an assignment");
}

#[test]
fn an_assignment_captures_no_bound_variable() {
    let p = Proof::new();
    let step = p.step(p.alone("true", "(forall (=> on (< #0 x)))"), "(:= on (exists (< #0 y)))");
    p.shows(step, &[
        "now <false, true> {true} on := exists k0: k0 < y {forall k0: on ==> k0 < x} terminates",
        "enabled true; true",
        "Post: true ==> (forall k0: (exists k1: k1 < y) ==> k0 < x)",
    ]);
}

#[test]
fn a_guard_is_the_last_conjunct_of_the_precondition() {
    let p = Proof::new();
    let premise = p.wait(p.step(p.alone("(and (< x 1) on)", "true"), "a"));
    p.shows(
        p.add(Rule::Guard { premise }),
        &["now <false, true> {x < 1} when on -> a {true} terminates", "enabled on and true; true"],
    );
    p.refuses(Rule::Guard { premise: p.trivial("a") }, "a precondition `P and guard`");
}

#[test]
fn a_choice_needs_one_branch_first_and_both_later() {
    let p = Proof::new();
    let (left, right) = (p.enabled(p.trivial("a"), "on"), p.wait(p.trivial("b")));
    p.shows(
        p.add(Rule::Choice { left, right }),
        &["now <false, true> {true} a [] b {true} terminates", "enabled on or true; on and true"],
    );
    for (spec, what) in [
        (["on", "true", "true", "true"], "rely must be `false`, but is `on`"),
        (["false", "on", "true", "true"], "guarantee must be `true`, but is `on`"),
        (["false", "true", "on", "true"], "precondition must be `true`, but is `on`"),
        (["false", "true", "true", "on"], "postcondition must be `true`, but is `on`"),
    ] {
        p.refuses(Rule::Choice { left, right: p.step(p.spec(spec), "b") }, what);
    }
}

#[test]
fn a_sequence_hands_over_where_the_first_part_ends() {
    let p = Proof::new();
    let first = p.wait(p.step(p.alone("true", "on"), "(:= on true)"));
    let second = p.enabled(p.step(p.alone("on", "true"), "b"), "(< x 1)");
    p.shows(
        p.add(Rule::Sequence { first, second }),
        &[
            "any <false, true> {true} on := true; b {true} terminates",
            "enabled true; true and (on ==> x < 1) and x < 1",
        ],
    );
    p.shows(
        p.add(Rule::Sequence { first: p.empty("on"), second }),
        &[
            "now <false, true> {on} eps; b {true} terminates",
            "enabled true and (on ==> x < 1); true and (on ==> x < 1) and x < 1",
        ],
    );
    p.refuses(Rule::Sequence { first: second, second }, "precondition must be `true`, but is `on`");
    p.refuses(
        Rule::Sequence { first, second: StepId(99) },
        "step 99 is used where it is not defined",
    );
}

#[test]
fn an_iteration_does_not_terminate_and_an_empty_body_enables_nothing() {
    let p = Proof::new();
    let exit = p.enabled(p.trivial("b"), "on");
    p.shows(
        p.add(Rule::Iteration { body: p.trivial("a"), exit }),
        &[
            "now <false, true> {true} a ** b {true}",
            "enabled true or on; true and on and (true ==> true or on)",
        ],
    );
    p.shows(
        p.add(Rule::Iteration { body: p.empty("true"), exit }),
        &["now <false, true> {true} eps ** b {true}", "enabled on; true and on and (true ==> on)"],
    );
    let body = p.step(p.alone("true", "on"), "a");
    p.refuses(Rule::Iteration { body, exit }, "the body's postcondition must be `true`");
    let body = p.step(p.alone("on", "true"), "a");
    p.refuses(Rule::Iteration { body, exit }, "the body's precondition must be `true`");
}

#[test]
fn a_loop_invariant_must_be_stable() {
    let p = Proof::new();
    p.shows(
        p.step(p.spec([GROWS, "true", "(< x 1)", "(< x 1)"]), "a"),
        &[
            "now <old(x) <= x, true> {x < 1} a {x < 1} terminates",
            "enabled true; true",
            "Stable: old(x) < 1 and old(x) <= x ==> x < 1",
        ],
    );
}

/// The parts of a loop whose variant `measure` is pinned to `bound`.
#[derive(Clone, Copy)]
struct Countdown<'a> {
    rely: &'a str,
    guar: &'a str,
    invariant: &'a str,
    body: &'a str,
    enabled: &'a str,
    measure: &'a str,
    bound: &'a str,
}

const COUNTDOWN: Countdown = Countdown {
    rely: "false",
    guar: "true",
    invariant: "on",
    body: "(:= x (- x 1))",
    enabled: "true",
    measure: "x",
    bound: "n",
};

impl Countdown<'_> {
    fn rule(self, p: &Proof) -> Rule {
        let Countdown { rely, guar, invariant, body, enabled, measure, bound } = self;
        let pre = format!("(and {invariant} (= {measure} {bound}))");
        let post = format!("(and {invariant} (and (<= 0 {bound}) (< {measure} {bound})))");
        let body = p.enabled(p.step(p.spec([rely, guar, &pre, &post]), body), enabled);
        let exit = p.step(p.spec([rely, guar, invariant, "true"]), "b");
        Rule::TotalIteration { body, exit, variant: p.terms(&[measure]), bounds: p.terms(&[bound]) }
    }
}

#[test]
fn a_total_iteration_terminates() {
    let p = Proof::new();
    p.shows(
        p.add(COUNTDOWN.rule(&p)),
        &[
            "now <false, true> {on} x := x - 1 ** b {true} terminates",
            "enabled true or true; true and true and (on ==> true or true)",
        ],
    );
}

#[test]
fn the_bound_of_a_variant_is_rigid_and_fresh() {
    let p = Proof::new();
    let (all, mention) = (COUNTDOWN, "(< n 1)");
    for stale in [
        Countdown { rely: mention, ..all },
        Countdown { guar: mention, ..all },
        Countdown { invariant: mention, ..all },
        Countdown { enabled: mention, ..all },
        Countdown { body: "(:= x (- n 1))", ..all },
    ] {
        p.refuses(stale.rule(&p), "`n` must not occur in the conclusion");
    }
    p.refuses(
        Countdown { measure: "(- x n)", ..all }.rule(&p),
        "`n` must not occur in the variant",
    );
    p.refuses(Countdown { bound: "y", ..all }.rule(&p), "expected a rigid variable, found `y`");
    p.refuses(Countdown { bound: "3", ..all }.rule(&p), "expected a rigid variable, found `3`");
}

#[test]
fn a_lexicographic_variant_needs_one_bound_for_each_component_and_terminating_parts() {
    let p = Proof::new();
    let lower = "(or (and (<= 0 m) (< x m)) (and (= x m) (and (<= 0 n) (< y n))))";
    let spec = p.alone("(and true (and (= x m) (= y n)))", &format!("(and true {lower})"));
    let (body, exit) = (p.step(spec, "a"), p.trivial("b"));
    let rule = |exit, variant: &[&str], bounds: &[&str]| Rule::TotalIteration {
        body,
        exit,
        variant: p.terms(variant),
        bounds: p.terms(bounds),
    };
    assert!(p.judgment(p.add(rule(exit, &["x", "y"], &["m", "n"]))).terminates);
    p.refuses(rule(exit, &["x", "y"], &["m"]), "the number of bounds must be `2`");
    p.refuses(rule(exit, &[], &[]), "the number of bounds must be `1`");
    let endless = p.add(Rule::Iteration { body: exit, exit });
    p.refuses(rule(endless, &["x", "y"], &["m", "n"]), "not known to terminate");
}
