//! The steps for wide, easy formulas grow about as the formulas do.

use crate::notation::Table;
use crate::workloads::join;
use rgcert_certificate::{Op, TermId};
use rgcert_kernel::shape::{and, implies, not};
use rgcert_solver::{Answer, Budget, Outcome, Session, prove};

type Family = fn(&mut Table, usize) -> TermId;

fn in_range(n: usize, claim: &str) -> String {
    format!("(=> (and (<= 0 x) (< x {n})) {claim})")
}

/// `x == 0 ==> y == 0`, and so on, gives `y == x`.
fn assumed_cases(table: &mut Table, n: usize) -> TermId {
    let cases = join(0..n, |k| format!("(=> (= x {k}) (= y {k}))"));
    table.read(&in_range(n, &format!("(=> (and {cases}) (= y x))")))
}

fn claimed_cases(table: &mut Table, n: usize) -> TermId {
    table.read(&format!("(and {})", join(0..n, |k| format!("(=> (= x {k}) (= {k} x))"))))
}

/// The weakest precondition of a chain of `else if`.
fn nested_cases(table: &mut Table, n: usize) -> TermId {
    let mut claim = table.read("(= y x)");
    for k in (0..n).rev() {
        let [test, then] = [format!("(= x {k})"), format!("(= {k} x)")].map(|it| table.read(&it));
        claim = table.terms.build(and(implies(test, then), implies(not(test), claim))).unwrap();
    }
    let range = table.read(&format!("(and (<= 0 x) (< x {n}))"));
    table.terms.build(implies(range, claim)).unwrap()
}

/// `x` is looked up in a chain of `if` terms.
fn chosen_value(table: &mut Table, n: usize) -> TermId {
    let mut value = table.read("y");
    for k in (0..n).rev() {
        let [test, then] = [format!("(= x {k})"), k.to_string()].map(|it| table.read(&it));
        value = table.terms.make(Op::Ite, vec![test, then, value]).unwrap();
    }
    equals_x(table, n, value)
}

fn equals_x(table: &mut Table, n: usize, value: TermId) -> TermId {
    let [x, range] = ["x".into(), format!("(and (<= 0 x) (< x {n}))")].map(|it| table.read(&it));
    let claim = table.terms.make(Op::Eq, vec![value, x]).unwrap();
    table.terms.build(implies(range, claim)).unwrap()
}

fn written(table: &mut Table, n: usize) -> TermId {
    (0..n).fold(table.read("A"), |array, k| {
        let cell = table.read(&k.to_string());
        table.terms.make(Op::Store, vec![array, cell, cell]).unwrap()
    })
}

fn read_anywhere(table: &mut Table, n: usize) -> TermId {
    let args = vec![written(table, n), table.read("x")];
    let value = table.terms.make(Op::Select, args).unwrap();
    equals_x(table, n, value)
}

fn read_everywhere(table: &mut Table, n: usize) -> TermId {
    let array = written(table, n);
    let read = |k: usize| {
        let cell = table.read(&k.to_string());
        let value = table.terms.make(Op::Select, vec![array, cell]).unwrap();
        table.terms.make(Op::Eq, vec![value, cell]).unwrap()
    };
    let reads = (0..n).map(read).collect();
    table.terms.make(Op::And, reads).unwrap()
}

/// What a loop's invariant says of a range is wanted of each cell.
fn instances_everywhere(table: &mut Table, n: usize) -> TermId {
    let cells = join(0..n, |k| format!("(<= y (select A {k}))"));
    let range = format!("(forall j (=> (and (<= 0 j) (< j {n})) (< y (select A j))))");
    table.read(&format!("(=> {range} (and {cells}))"))
}

fn steps(family: Family, n: usize) -> u64 {
    let (mut table, mut session) = (Table::default(), Session::new());
    let formula = family(&mut table, n);
    let outcome = prove(&mut table.terms, formula, Budget::default());
    assert!(matches!(outcome, Outcome::Valid(_)));
    table.audit(formula, &outcome);
    let denial = table.terms.build(not(formula)).unwrap();
    session.assert(&mut table.terms, denial);
    assert_eq!(session.check(&mut table.terms, &[], Budget::default()), Answer::Unsat);
    session.steps()
}

#[test]
fn four_times_the_cases_take_far_less_than_sixteen_times_the_steps() {
    let families: [Family; 5] =
        [assumed_cases, claimed_cases, nested_cases, read_everywhere, instances_everywhere];
    for (number, family) in families.into_iter().enumerate() {
        let [few, many] = [250, 1000].map(|n| steps(family, n));
        assert!(many < 10 * few, "family {number}: {few} and {many}");
    }
}

/// Each link of these chains is an equation, so they take more than linear time.
#[test]
fn long_look_ups_are_within_the_budget() {
    for family in [chosen_value, read_anywhere] {
        assert!(steps(family, 300) < Budget::default().0 / 10);
    }
}
