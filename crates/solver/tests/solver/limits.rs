//! Deep, shared, huge and malformed formulas, and small budgets.

use crate::arithmetic::pigeons;
use crate::notation::Table;
use rgcert_certificate::{Op, TermId};
use rgcert_kernel::shape::{Shape, and, binary, eq, implies, int, le, not, or, select, unary};
use rgcert_solver::{Answer, Budget, Model, Outcome, Session, prove, prove_all, satisfy};

const DEEP: usize = 100_000;

fn nest(table: &mut Table, start: &str, depth: usize, wrap: impl Fn(TermId) -> Shape) -> TermId {
    let start = table.read(start);
    (0..depth).fold(start, |inner, _| table.terms.build(wrap(inner)).unwrap())
}

fn verdict(table: &mut Table, formula: impl Into<Shape>) -> &'static str {
    let formula = table.terms.build(formula).unwrap();
    let outcome = prove_all(&mut table.terms, &[formula], Budget::default(), &|| ()).remove(0);
    table.audit(formula, &outcome);
    match outcome {
        Outcome::Valid(_) => "valid",
        Outcome::Invalid(_) => "invalid",
        Outcome::Unknown => "unknown",
    }
}

#[test]
fn deep_connectives_do_not_overflow_the_stack() {
    let mut table = Table::default();
    let (p, q) = (table.read("P"), table.read("P1"));
    let deep = nest(&mut table, "P", DEEP / 2, |inner| and(q, or(not(q), inner)));
    assert_eq!(verdict(&mut table, implies(deep, p)), "valid");
    assert_eq!(verdict(&mut table, implies(p, deep)), "invalid");
    let negations = nest(&mut table, "P", DEEP, not);
    assert_eq!(verdict(&mut table, eq(negations, p)), "valid");
}

#[test]
fn deep_data_does_not_overflow_the_stack() {
    let mut table = Table::default();
    let (x, i) = (table.read("x"), table.read("i"));
    let sum = nest(&mut table, "x", DEEP, |inner| binary(Op::Add, inner, int(1)));
    assert_eq!(verdict(&mut table, eq(sum, binary(Op::Add, x, int(DEEP)))), "valid");
    assert_eq!(verdict(&mut table, le(sum, x)), "invalid");
    let write = |inner: TermId| Shape::Node(Op::Store, vec![inner.into(), i.into(), int(1)]);
    let writes = nest(&mut table, "A", DEEP, write);
    assert_eq!(verdict(&mut table, eq(select(writes, i), int(1))), "valid");
    let value = Model::default().eval(&table.terms, writes).unwrap();
    assert_eq!(value.to_string(), "[0: 1, else 0]");
}

#[test]
fn deep_quantifiers_do_not_overflow_the_stack() {
    let mut table = Table::default();
    let deep = nest(&mut table, "P", DEEP, |inner| unary(Op::Forall, inner));
    assert_eq!(prove(&mut table.terms, deep, Budget(200_000)), Outcome::Unknown);
}

#[test]
fn shared_terms_are_not_unfolded() {
    let mut table = Table::default();
    let doubled = nest(&mut table, "x", 200, |inner| binary(Op::Add, inner, inner));
    let positive = table.read("(< 0 x)");
    assert_eq!(verdict(&mut table, implies(positive, le(int(1u128 << 127), doubled))), "valid");
    assert_eq!(verdict(&mut table, le(doubled, int(0))), "invalid");
}

#[test]
fn numbers_too_long_for_a_certificate_are_given_up_on() {
    let mut table = Table::default();
    let doubled = nest(&mut table, "x", DEEP, |inner| binary(Op::Add, inner, inner));
    assert_eq!(verdict(&mut table, le(doubled, int(0))), "unknown");
    let longest = "9".repeat(rgcert_kernel::limits::MAX_NUMERAL_DIGITS);
    table.valid(&format!("(=> (< {longest} x) (< 0 x))"));
    let needs_more = format!("(=> (and (<= (* 10 (* {longest} x)) y) (<= y 0)) (<= x 0))");
    assert_eq!(table.prove(&needs_more, Budget::default()), Outcome::Unknown);
    let squared = nest(&mut table, "(+ x 2)", 100, |inner| binary(Op::Mul, inner, inner));
    assert_eq!(Model::default().eval(&table.terms, squared), None);
}

#[test]
fn a_budget_ends_the_search() {
    let mut table = Table::default();
    assert_eq!(table.prove(&pigeons(14), Budget(500_000)), Outcome::Unknown);
    assert_eq!(table.prove("(< x (+ x 1))", Budget(0)), Outcome::Unknown);
    assert!(matches!(table.prove(&pigeons(3), Budget(u64::MAX)), Outcome::Valid(_)));
}

#[test]
fn what_is_no_closed_condition_is_unknown() {
    let mut table = Table::default();
    let quantifier = table.read("(forall k (< k x))");
    let witness = table.terms.build(le(unary(Op::Witness, quantifier), int(0))).unwrap();
    for term in [table.read("(+ x 1)"), table.terms.args(quantifier)[0], witness] {
        let (terms, mut session) = (&mut table.terms, Session::new());
        assert_eq!(prove(terms, term, Budget::default()), Outcome::Unknown);
        assert_eq!(satisfy(terms, term, Budget::default()), Answer::Unknown);
        session.assert(terms, term);
        assert_eq!(session.check(terms, &[], Budget::default()), Answer::Unknown);
    }
}
