//! The rules for merge, encapsulation and auxiliary variables.

use crate::support::Proof;
use rgcert_certificate::{Ghost, Rule, StepId};
use rgcert_kernel::{FALSE, TRUE};

#[test]
fn each_thread_owes_the_others_their_relies() {
    let p = Proof::new();
    let left = p.step(p.spec(["(= x (old x))", "(= y (old y))", "(< x 0)", "(< x 1)"]), "a");
    let right = p.step(p.spec(["(<= y (old y))", "(<= x (old x))", "(< y 0)", "(< y 1)"]), "b");
    let threads = vec![p.wait(left), p.wait(right)];
    let [rely, guar, pre] = ["on", "(not on)", "(< g 0)"].map(|text| p.term(text));
    let enabled = "((true and true) and (true and true)) or ((true and true) and not (x < 1)) \
                   or ((true and true) and not (y < 1))";
    p.shows(
        p.add(Rule::Parallel { threads, rely, guar, pre }),
        &[
            "any <on, not on> {g < 0} a || b {x < 1 and y < 1} terminates",
            &format!("enabled {enabled}; {enabled}"),
            "Pre: g < 0 ==> x < 0 and y < 0",
            "Rely: on ==> x == old(x) and y <= old(y)",
            "Thread(0): y == old(y) ==> not on and y <= old(y)",
            "Thread(1): x <= old(x) ==> not on and x == old(x)",
        ],
    );
}

#[test]
fn a_merge_needs_two_threads_that_can_wait() {
    let p = Proof::new();
    let merge = |threads| Rule::Parallel { threads, rely: FALSE, guar: TRUE, pre: TRUE };
    let (eager, patient) = (p.trivial("a"), p.wait(p.trivial("a")));
    p.refuses(merge(vec![patient, eager]), "mode any");
    p.refuses(merge(vec![patient]), "expected two or more threads, found `1`");
    p.refuses(merge(vec![]), "expected two or more threads, found `0`");
    let endless = p.add(Rule::Iteration { body: patient, exit: patient });
    assert!(!p.judgment(p.add(merge(vec![patient, patient, endless]))).terminates);
}

#[test]
fn an_encapsulation_keeps_enabledness_only_if_it_blocks_nothing() {
    let p = Proof::new();
    let premise = p.trivial("a");
    let rule = |process| Rule::Encapsulation { premise, process: p.term(process) };
    let judgment =
        |name| format!("now <false, true> {{true}} encap {name} {{ a }} {{true}} terminates");
    p.shows(p.add(rule("(encap b a)")), &[&judgment("b"), "enabled true; true"]);
    p.shows(p.add(rule("(encap a a)")), &[&judgment("a"), "enabled false; false"]);
    p.refuses(rule("(encap b b)"), "the encapsulated process must be `a`, but is `b`");
    p.refuses(rule("(halt a)"), "expected an encapsulation");
}

/// Removes the ghost `g`, with these witnesses.
pub fn without_ghost(
    p: &Proof,
    premise: StepId,
    [start, next]: [&str; 2],
    keep_steps: bool,
) -> Rule {
    let ghosts = vec![Ghost { variable: p.term("g"), start: p.term(start), next: p.term(next) }];
    Rule::Auxiliary { premise, rely: TRUE, pre: TRUE, ghosts, keep_steps }
}

#[test]
fn a_ghost_needs_a_first_value_and_one_after_each_environment_step() {
    let p = Proof::new();
    let premise = p.step(p.spec(["(< (old g) g)", "true", "(= g x)", "true"]), "(:= x 1 g 2)");
    let conclusion = "now <true, true> {true} x := 1 {true} terminates";
    p.shows(
        p.add(without_ghost(&p, premise, ["x", "(+ (old g) 1)"], true)),
        &[
            conclusion,
            "enabled true; true",
            "Pre: true ==> x == x",
            "Rely: true ==> old(g) < old(g) + 1",
        ],
    );
    // The old value stays universal.
    p.shows(
        p.add(without_ghost(&p, premise, ["g", "g"], true)),
        &[
            conclusion,
            "enabled true; true",
            "Pre: true ==> (exists k0: k0 == x)",
            "Rely: true ==> (exists k0: old(g) < k0)",
        ],
    );
    p.refuses(without_ghost(&p, premise, ["(old x)", "g"], true), "a term about one state");
    p.refuses(without_ghost(&p, premise, ["on", "g"], true), "expected an integer");
}

#[test]
fn a_ghost_flows_nowhere() {
    let p = Proof::new();
    let refuses = |premise, place: &str| {
        let reason = format!("`g` must not occur in {place}");
        p.refuses(without_ghost(&p, premise, ["g", "g"], true), &reason);
    };
    refuses(p.trivial("(:= x g)"), "a guard, an action or a real variable's value");
    refuses(p.trivial("(a g)"), "a guard");
    let premise = p.step(p.alone("(and true (< g 0))", "true"), "a");
    refuses(p.add(Rule::Guard { premise }), "a guard");
    refuses(p.step(p.alone("true", "(< g 0)"), "a"), "the conclusion");
    refuses(p.step(p.spec(["false", "(< (old g) 0)", "true", "true"]), "a"), "the conclusion");
}

#[test]
fn erased_steps_take_enabledness_with_them_unless_the_process_terminates() {
    let p = Proof::new();
    let body = p.trivial("(:= g 1)");
    let stuck = p.add(Rule::Inaction { spec: p.alone("true", "true") });
    let endless = p.enabled(p.add(Rule::Iteration { body, exit: stuck }), "true");
    let shows = |premise, keep_steps, process: &str, enabled| {
        let judgment = format!("now <true, true> {{true}} {process}");
        let step = p.add(without_ghost(&p, premise, ["0", "0"], keep_steps));
        p.shows(step, &[&judgment, enabled, "Rely: true ==> false"]);
    };
    shows(endless, true, "skip ** delta {true}", "enabled true; true");
    shows(endless, false, "eps ** delta {true}", "enabled false; false");
    shows(body, false, "eps {true} terminates", "enabled true and true; true");
}
