//! Reads, writes, constant arrays and equations of arrays.

use crate::notation::Table;

#[test]
fn proves_facts_about_arrays() {
    for text in [
        "(=> (= i j) (= (select A i) (select A j)))",
        "(=> (< i j) (= (select (store A i 1) j) (select A j)))",
        "(= (store A i (select A i)) A)",
        "(=> (not (= i j)) (= (store (store A i x) j y) (store (store A j y) i x)))",
        "(=> (and (= A A1) (= A1 A2)) (= A A2))",
        "(=> (= (store A i x) (store A1 i y)) (and (= x y) (= (store A i 0) (store A1 i 0))))",
        "(=> (= (fill x) (store (store (fill y) i x) j x)) (= x y))",
        "(=> (= A (fill 3)) (not (= (store A i 4) (fill 4))))",
        "(=> (= A (ite P (fill 1) (store A1 i 2))) (< 0 (select A i)))",
        "(= (ite (= A A1) (select A1 i) (select A i)) (select A i))",
        "(=> (= B (store B.old i (< x y))) (= (select B i) (< x y)))",
        "(not (= (store (fill-bool true) i false) (fill-bool P)))",
        "(=> (and (= (select A i) j) (= (select A j) i)) (= (select A (select A i)) i))",
    ] {
        Table::default().valid(text);
    }
}

#[test]
fn refutes_with_whole_arrays() {
    for text in [
        "(= A A.old)",
        "(= (store (store A i x) j y) (store (store A j y) i x))",
        "(=> (= (store A i x) (store A1 i x)) (= A A1))",
        "(=> (= (store A i 0) (fill x)) (= A (fill 0)))",
        "(=> (= B (store (fill-bool true) i false)) (select B j))",
    ] {
        Table::default().invalid(text);
    }
}

#[test]
fn an_array_takes_its_default_from_a_constant_array() {
    let mut table = Table::default();
    let model = table.invalid("(not (= A (store (store (fill 7) -1 0) 2 5)))");
    let array = table.variable("A");
    assert_eq!(model.now(&table.terms, array).to_string(), "[-1: 0, 2: 5, else 7]");
}
