//! The kernel, the solver, Lean, Z3 and cvc5 read an obligation in the same way.

use crate::support::Draft;
use rgcert_certificate::{Op, Sort, VarId};
use rgcert_export::lean::{self, Verdict};
use rgcert_export::smt;
use rgcert_kernel::shape::{
    Shape, all, and, any, binary, eq, implies, int, le, lt, not, select, unary,
};
use rgcert_kernel::{FALSE, TRUE};

const ARITHMETIC: [Op; 5] = [Op::Add, Op::Sub, Op::Mul, Op::Div, Op::Mod];
const CONNECTIVES: [Op; 4] = [Op::And, Op::Or, Op::Implies, Op::Eq];

/// The meaning that the manual gives, worked out by Rust.
fn calculate(op: &Op, a: i64, b: i64) -> i64 {
    match op {
        Op::Add => a + b,
        Op::Sub => a - b,
        Op::Mul => a * b,
        Op::Div => a.checked_div_euclid(b).unwrap_or(0),
        _ => a.checked_rem_euclid(b).unwrap_or(a),
    }
}

fn decide(op: &Op, a: bool, b: bool) -> bool {
    match op {
        Op::And => a && b,
        Op::Or => a || b,
        Op::Implies => !a || b,
        _ => a == b,
    }
}

fn truth(value: bool) -> Shape {
    if value { TRUE } else { FALSE }.into()
}

/// Every tool accepts what `claims(true)` states, and none accepts what `claims(false)` does.
fn all_agree(claims: impl Fn(&mut Draft, bool)) {
    let [valid, invalid] = [true, false].map(|right| {
        let mut draft = Draft::default();
        claims(&mut draft, right);
        draft
    });
    let (valid, invalid) = (valid.solved(), invalid.sealed());
    valid.assert_lean_confirms();
    valid.assert_smt_answers(&["unsat"]);
    assert!(invalid.verdicts().iter().flatten().all(|verdict| *verdict == Verdict::Open));
    // A constant array of anything but a numeral needs a quantifier, and then no solver says `sat`.
    invalid.assert_smt_answers(&["sat", "unknown"]);
}

#[test]
fn on_division_for_every_sign_and_for_zero() {
    all_agree(|draft, right| {
        let (x, y) = (draft.variable("x", Sort::Int), draft.variable("y", Sort::Int));
        for (a, b) in [-7, 0, 7].into_iter().flat_map(|a| [-2, 0, 2].map(|b| (a, b))) {
            let results = |a_is: &Shape, b_is: &Shape| {
                let result = |op: Op| {
                    let value = calculate(&op, a, b) + i64::from(!right);
                    eq(binary(op, a_is.clone(), b_is.clone()), int(value))
                };
                [result(Op::Div), result(Op::Mod)]
            };
            let combined = |results| if right { all(results) } else { any(results) };
            let name = format!("{a}_by_{b}").replace('-', "minus");
            draft.claim(&format!("numerals_{name}"), TRUE, combined(results(&int(a), &int(b))));
            draft.claim(&format!("x_{name}"), eq(x, int(a)), combined(results(&x.into(), &int(b))));
            if b == 0 {
                let given = and(eq(x, int(a)), eq(y, int(b)));
                let [quotient, _] = results(&x.into(), &y.into());
                draft.claim(&format!("x_y_{name}"), given, quotient);
            }
        }
    });
}

#[test]
fn on_every_pair_of_arithmetic_operators() {
    all_agree(|draft, right| {
        let x = draft.variable("x", Sort::Int);
        let (a, b, c) = (-23, 7, -3);
        for (outer, inner) in ARITHMETIC.iter().flat_map(|o| ARITHMETIC.iter().map(move |i| (o, i)))
        {
            let node = |op: &Op, a: Shape, b: Shape| binary(op.clone(), a, b);
            let left = node(outer, node(inner, x.into(), int(b)), int(c));
            let right_nested = node(outer, x.into(), node(inner, int(b), int(c)));
            let both = and(
                eq(left, int(calculate(outer, calculate(inner, a, b), c))),
                eq(right_nested, int(calculate(outer, a, calculate(inner, b, c)))),
            );
            draft.claim(
                &format!("{outer:?}_{inner:?}"),
                eq(x, int(a)),
                if right { both } else { not(both) },
            );
        }
    });
}

#[test]
fn on_every_pair_of_connectives() {
    all_agree(|draft, right| {
        for (outer, inner) in
            CONNECTIVES.iter().flat_map(|o| CONNECTIVES.iter().map(move |i| (o, i)))
        {
            let node = |op: &Op, a: Shape, b: Shape| binary(op.clone(), a, b);
            let rows = (0..8).flat_map(|bits| {
                let [a, b, c] = [1, 2, 4].map(|bit| bits & bit != 0);
                let left = node(outer, not(node(inner, truth(a), truth(b))), truth(c));
                let plain = node(outer, node(inner, truth(a), truth(b)), truth(c));
                let nested = node(outer, not(truth(a)), node(inner, truth(b), truth(c)));
                [
                    (left, decide(outer, !decide(inner, a, b), c)),
                    (plain, decide(outer, decide(inner, a, b), c)),
                    (nested, decide(outer, !a, decide(inner, b, c))),
                ]
            });
            let table = all(rows.map(|(shape, holds)| if holds { shape } else { not(shape) }));
            draft.claim(
                &format!("{outer:?}_{inner:?}"),
                TRUE,
                if right { table } else { not(table) },
            );
        }
    });
}

#[test]
fn that_numerals_are_integers() {
    all_agree(|draft, right| {
        let on = draft.variable("on", Sort::Bool);
        let below = || binary(Op::Sub, int(0), int(1));
        let places = [
            below(),
            Shape::Node(Op::Ite, vec![on.into(), below(), below()]),
            select(unary(Op::Fill, below()), int(0)),
            select(Shape::Node(Op::Store, vec![unary(Op::Fill, int(0)), int(0), below()]), int(0)),
        ];
        for (index, value) in places.into_iter().enumerate() {
            let goal = if right { lt(value, int(0)) } else { eq(value, int(0)) };
            draft.claim(&format!("place{index}"), TRUE, goal);
        }
        let huge = int(dashu_int::IBig::ONE << 200);
        draft.claim(
            "huge",
            TRUE,
            eq(lt(huge.clone(), binary(Op::Add, huge, int(1))), truth(right)),
        );
    });
}

#[test]
fn whatever_the_names() {
    let source = include_str!("../../src/lean/keywords.txt");
    let others = "Int True False Eq Iff Or And Obligations Evidence Classical Inhabited store fill \
                  ifElse store_hit store_miss store_same fill_at ifElse_pos ifElse_neg absurd trivial \
                  not_false not_not_intro iff_of_true iff_of_false and_imp ne_eq omega grind first \
                  evaluate_from rfl this h k t1 proof x x_old old_x _ __x _hyg _root_ run_tac \
                  select div mod ite assert par as distinct Array";
    let words = source.split_whitespace().chain(others.split_whitespace());
    let words: Vec<&str> =
        words.filter(|word| rgcert_kernel::names::validate(word).is_ok()).collect();
    let mut draft = Draft::default();
    let cells = draft.variable("cells", Sort::IntArray);
    for group in words.chunks(16) {
        let variables: Vec<VarId> =
            group.iter().map(|name| draft.variable(name, Sort::Int)).collect();
        let old = |id: VarId| Shape::Node(Op::Old(id), Vec::new());
        let grows = all(variables.iter().map(|id| lt(old(*id), *id)));
        let (first, bound) = (variables[0], || Shape::Node(Op::Bound(0), Vec::new()));
        // A goal that needs every kind of name that a generated proof mentions.
        let larger = Shape::Node(Op::Ite, vec![le(first, old(first)), old(first), first.into()]);
        let written = Shape::Node(Op::Store, vec![unary(Op::Fill, first), first.into(), larger]);
        let everywhere = unary(Op::Forall, not(not(eq(select(written, bound()), first))));
        let same = implies(eq(first, int(0)), eq(select(cells, first), select(cells, int(0))));
        draft.claim(group[0], grows.clone(), and(everywhere, same));
        draft.claim(group[1], grows, le(old(first), first));
    }
    let sealed = draft.solved();
    sealed.assert_lean_confirms();
    sealed.assert_smt_answers(&["unsat"]);
}

#[test]
fn lean_tries_an_open_obligation_if_it_is_linear() {
    let mut draft = Draft::default();
    let x = draft.variable("x", Sort::Int);
    draft.claim("valid", lt(int(0), x), le(int(1), x));
    draft.claim("invalid", lt(int(0), x), le(int(2), x));
    let Some(verdicts) = draft.sealed().verdicts() else { return };
    assert_eq!(verdicts, [Verdict::Confirmed, Verdict::Open]);
}

#[test]
fn a_name_survives_changes_elsewhere() {
    let names = |bounds: &[i32]| {
        let mut draft = Draft::default();
        let x = draft.variable("x", Sort::Int);
        bounds.iter().for_each(|n| draft.claim(&format!("c{n}"), lt(int(*n), x), le(int(*n), x)));
        draft.annotations.labels.clear();
        draft.sealed().source().goals().iter().map(|goal| goal.name.clone()).collect::<Vec<_>>()
    };
    assert!(names(&[2])[0].starts_with("c2_consequence_rely_"));
    assert_eq!(names(&[1, 2])[1], names(&[2])[0]);
}

#[test]
fn the_exports_read_as_expected() {
    let mut draft = Draft::default();
    let (x, a) = (draft.variable("end", Sort::Int), draft.variable("a", Sort::IntArray));
    let k = Shape::Node(Op::Bound(0), Vec::new());
    draft.claim("plain", lt(int(-1), x), le(int(0), x));
    draft.claim("cell", unary(Op::Forall, lt(int(0), select(a, k))), le(int(0), select(a, x)));
    let sealed = draft.solved();
    let lean = lean::export(&sealed.source(), None).unwrap().text;
    assert!(lean.contains("\nset_option autoImplicit false\n") && !lean.contains("import"));
    insta::assert_snapshot!("lean", lean.split_once("end Evidence\n").unwrap().1);
    insta::assert_snapshot!("smt", smt::export(&sealed.source()).unwrap());
}
