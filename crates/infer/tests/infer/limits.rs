//! Budgets, malformed problems and hostile terms.

use crate::support::*;
use rgcert_certificate::Op;
use rgcert_infer::{Budget, GaveUp, Problem, infer};
use rgcert_kernel::shape::{and, binary, eq, int, le, lt};

fn counting(bench: &mut Bench) -> Problem {
    let (x, n) = (bench.declare("x", false), bench.declare("n", true));
    let process = repeat_while(lt(x, n), assign(x, add(x, 1)));
    let mut problem = bench.problem(and(le(int(0), n), eq(x, int(0))), process, eq(x, n));
    problem.terminates = true;
    problem
}

#[test]
fn a_budget_that_is_too_small_leaves_the_table_alone() {
    let mut bench = Bench::default();
    let problem = counting(&mut bench);
    let count = bench.terms.count();
    assert_eq!(infer(&mut bench.terms, &problem, Budget(0)), Err(GaveUp::TooLarge));
    assert_eq!(bench.terms.count(), count);
}

#[test]
fn the_same_problem_gives_the_same_result_and_no_new_variable() {
    let results = [(); 2].map(|()| {
        let mut bench = Bench::default();
        let problem = counting(&mut bench);
        let found = bench.infer(&problem).unwrap();
        assert_eq!(bench.terms.declarations().variables.len(), 3);
        (bench.texts(&found.invariant), found)
    });
    assert_eq!(results[0], results[1]);
}

#[test]
fn a_problem_that_the_rule_does_not_take_is_refused() {
    let mut bench = Bench::default();
    let sound = counting(&mut bench);
    let number = bench.term(int(3));
    let flexible = bench.declare("flexible", false);
    let faults: [&dyn Fn(&mut Problem); 7] = [
        &|problem| problem.locations.clear(),
        &|problem| problem.locations = vec![flexible],
        &|problem| problem.process = number,
        &|problem| problem.spec.post = number,
        &|problem| problem.required.push(number),
        &|problem| problem.guesses.push(number),
        &|problem| problem.variant_guesses.push(problem.spec.pre),
    ];
    for fault in faults {
        let mut problem = sound.clone();
        fault(&mut problem);
        assert_eq!(bench.infer(&problem), Err(GaveUp::TooLarge));
    }
}

#[test]
fn deep_and_much_shared_terms_end_within_the_budget() {
    for (depth, doubling) in [(50_000, false), (200, true)] {
        let mut bench = Bench::default();
        let x = bench.declare("x", false);
        let mut value = bench.term(x);
        for _ in 0..depth {
            value =
                bench.term(if doubling { binary(Op::Add, value, value) } else { add(value, 1) });
        }
        let problem = bench.problem(eq(x, int(1)), assign(x, value), eq(x, int(0)));
        let left = infer(&mut bench.terms, &problem, Budget(5_000_000));
        assert!(matches!(left, Err(GaveUp::Post | GaveUp::TooLarge)), "{left:?}");
    }
}
