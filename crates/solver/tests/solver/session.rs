//! Incremental solving.

use crate::arithmetic::pigeons;
use crate::generate::{Flavour, Generator};
use crate::notation::Table;
use rgcert_kernel::shape::all;
use rgcert_solver::{Answer, Budget, Session, Value, satisfy};

#[test]
fn agrees_with_solving_from_scratch_and_gives_true_cores() {
    let (mut models, mut cores) = (0, 0);
    for (seed, flavour) in
        (0..45).zip([Flavour::Linear, Flavour::Division, Flavour::Arrays].iter().cycle())
    {
        let (mut table, mut generator) = (Table::default(), Generator::new(seed, *flavour));
        let pool: Vec<_> = (0..24).map(|_| table.read(&generator.condition(2))).collect();
        let mut pick = || pool[usize::try_from(generator.below(24)).unwrap()];
        let (terms, mut session, mut asserted) = (&mut table.terms, Session::new(), Vec::new());
        for round in 0..40 {
            if round % 15 == 5 {
                asserted.push(pick());
                session.assert(terms, asserted[asserted.len() - 1]);
            }
            let assumptions = [pick(), pick(), pick(), pick(), pick()];
            match session.check(terms, &assumptions, Budget::default()) {
                Answer::Sat(model) => {
                    let both =
                        terms.build(all(asserted.iter().copied().chain(assumptions))).unwrap();
                    assert_eq!(model.eval(terms, both), Some(Value::Bool(true)));
                    models += 1;
                }
                Answer::Unsat => {
                    assert!(session.core().iter().all(|used| assumptions.contains(used)));
                    let both =
                        terms.build(all(asserted.iter().copied().chain(session.core()))).unwrap();
                    assert_eq!(satisfy(terms, both, Budget::default()), Answer::Unsat);
                    cores += 1;
                }
                Answer::Unknown => panic!("seed {seed}, round {round}: unknown"),
            }
        }
    }
    assert!(models > 300 && cores > 300, "{models} models and {cores} cores");
}

#[test]
fn a_core_leaves_out_what_was_not_used() {
    let (mut table, mut session) = (Table::default(), Session::new());
    let [link, a, b, c] = ["(< x y)", "(< 5 x)", "(= z 1)", "(< y 7)"].map(|text| table.read(text));
    session.assert(&mut table.terms, link);
    assert_eq!(session.check(&mut table.terms, &[a, b, c], Budget::default()), Answer::Unsat);
    assert_eq!(session.core(), [a, c]);
}

#[test]
fn goes_on_after_running_out_of_steps_anywhere() {
    let mut table = Table::default();
    let hard = table.read(&format!("(not {})", pigeons(4)));
    let easy = table.read("(and (= (% x 3) 2) (= (select (store A x 1) y) 2) (= A (fill y)))");
    for steps in (0..4000).step_by(37) {
        let (terms, mut session) = (&mut table.terms, Session::new());
        assert_eq!(session.check(terms, &[easy, hard], Budget(steps)), Answer::Unknown);
        assert!(session.steps() > steps);
        assert!(matches!(session.check(terms, &[easy], Budget::default()), Answer::Sat(_)));
        assert_eq!(session.check(terms, &[hard], Budget::default()), Answer::Unsat);
    }
}
