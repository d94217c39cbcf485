//! What is found for true claims, and which claim is named for false ones.

use crate::support::*;
use dashu_int::IBig;
use rgcert_certificate::Op;
use rgcert_infer::GaveUp;
use rgcert_kernel::shape::{and, binary, eq, implies, int, le, lt, or};
use rgcert_kernel::{FALSE, TRUE};

#[test]
fn the_invariant_leaves_out_what_no_claim_needs() {
    let mut bench = Bench::default();
    let [x, noise] = ["x", "noise"].map(|name| bench.declare(name, false));
    let process = merge(assign(x, int(1)), then(assign(noise, int(5)), assign(noise, int(7))));
    let problem = bench.problem(TRUE, process, eq(x, int(1)));
    let found = bench.infer(&problem).unwrap();
    let expected = ["0 <= at0 and at0 < 2", "0 <= at1 and at1 < 3", "at0 == 1 ==> x == 1"];
    assert_eq!(bench.texts(&found.invariant), expected);
}

#[test]
fn a_loop_with_a_symbolic_bound_gets_an_equality_and_a_variant() {
    let mut bench = Bench::default();
    let ([i, x], n) = (["i", "x"].map(|name| bench.declare(name, false)), bench.declare("n", true));
    let process = repeat_while(lt(i, n), then(assign(x, add(x, 3)), assign(i, add(i, 1))));
    let pre = and(le(int(0), n), and(eq(i, int(0)), eq(x, int(0))));
    let mut problem = bench.problem(pre, process, eq(x, binary(Op::Mul, int(3), n)));
    problem.terminates = true;
    let found = bench.infer(&problem).unwrap();
    assert!(bench.texts(&found.variant).contains(&"n - i".to_owned()));
}

#[test]
fn a_variant_ignores_a_variable_while_the_environment_may_raise_it() {
    let mut bench = Bench::default();
    let [started, j] = ["started", "j"].map(|name| bench.declare(name, false));
    let process = then(assign(started, int(1)), repeat_while(lt(int(0), j), assign(j, add(j, -1))));
    let mut problem = bench.problem(eq(started, int(0)), process, le(j, int(0)));
    problem.terminates = true;
    let settled = implies(eq(started, int(1)), eq(j, old(j)));
    problem.spec.rely = bench.term(and(eq(started, old(started)), settled));
    assert!(bench.infer(&problem).is_ok());

    problem.spec.rely = bench.term(eq(started, old(started)));
    problem.spec.post = TRUE;
    assert_eq!(bench.infer(&problem), Err(GaveUp::Termination { on_cycle: vec![(0, 1), (0, 2)] }));
}

#[test]
fn numbers_beyond_a_machine_word_are_left_to_reachability() {
    let mut bench = Bench::default();
    let (x, huge) = (bench.declare("x", false), IBig::ONE << 200);
    let process = merge(assign(x, add(x, 1)), assign(x, add(x, 1)));
    let mut problem = bench.problem(eq(x, int(huge.clone())), process, eq(x, int(&huge + 2)));
    assert!(bench.infer(&problem).is_ok());
    problem.spec.post = bench.term(eq(x, int(huge + 1)));
    assert_eq!(bench.infer(&problem), Err(GaveUp::Post));
}

#[test]
fn a_guess_supplies_what_the_program_does_not_suggest() {
    let mut bench = Bench::default();
    let x = bench.declare("x", false);
    let step = binary(Op::Choice, assign(x, add(x, 700)), assign(x, add(x, -1100)));
    let mut problem = bench.problem(eq(x, int(0)), repeat_while(TRUE.into(), step), TRUE);
    problem.required = vec![bench.term(or(lt(x, int(50)), lt(int(50), x)))];
    let (right, wrong) = (eq(binary(Op::Mod, x, int(100)), int(0)), le(int(0), x));
    problem.guesses = vec![bench.term(wrong), bench.term(right)];
    let found = bench.infer(&problem).unwrap();
    assert_eq!(bench.texts(&found.invariant[1..]), ["x % 100 == 0"]);
}

#[test]
fn an_impossible_precondition_proves_anything() {
    let mut bench = Bench::default();
    let x = bench.declare("x", false);
    let mut problem = bench.problem(lt(x, x), repeat_while(lt(int(0), x), assign(x, x)), FALSE);
    problem.terminates = true;
    assert!(bench.infer(&problem).is_ok());
}

#[test]
fn each_false_claim_is_named() {
    let mut bench = Bench::default();
    let x = bench.declare("x", false);
    let process = merge(
        repeat_while(eq(x, int(0)), assign(x, x)),
        then(assign(x, int(1)), wait(eq(x, int(2)))),
    );
    let sound = bench.problem(eq(x, int(0)), process, FALSE);
    assert!(bench.infer(&sound).is_ok());

    let mut problem = sound.clone();
    problem.required = vec![bench.term(le(x, int(1))), bench.term(le(x, int(0)))];
    assert_eq!(bench.infer(&problem), Err(GaveUp::Required(1)));
    let mut problem = sound.clone();
    problem.spec.guar = bench.term(eq(x, old(x)));
    assert_eq!(bench.infer(&problem), Err(GaveUp::Guarantee));
    let mut problem = sound.clone();
    problem.enabled = TRUE;
    assert_eq!(bench.infer(&problem), Err(GaveUp::Enabledness));
    let mut problem = sound.clone();
    problem.spec.rely = bench.term(le(old(x), x));
    assert_eq!(bench.infer(&problem), Err(GaveUp::Post));
    let mut problem = sound;
    problem.terminates = true;
    assert_eq!(bench.infer(&problem), Err(GaveUp::Termination { on_cycle: vec![(0, 0), (0, 1)] }));
}
