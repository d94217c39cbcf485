//! Deep, wide and heavily shared obligations.

use crate::support::{Draft, Sealed};
use rgcert_certificate::{Op, Sort, TermId};
use rgcert_export::{Error, MAX_QUANTIFIER_DEPTH, Source, lean, report, show, smt};
use rgcert_kernel::TRUE;
use rgcert_kernel::shape::{Shape, all, and, any, binary, eq, int, le, not, or, unary};

/// The lengths of all exports.
fn lengths(sealed: &Sealed) -> Vec<usize> {
    let source = sealed.source();
    let lean = lean::export(&source, None).unwrap().text;
    let texts =
        [lean, smt::export(&source).unwrap(), show(&source).unwrap(), report(&source, "").unwrap()];
    texts.iter().map(String::len).collect()
}

fn repeat(draft: &mut Draft, times: usize, base: Shape, grow: impl Fn(TermId) -> Shape) -> TermId {
    let base = draft.term(base);
    (0..times).fold(base, |term, _| draft.term(grow(term)))
}

#[test]
fn shared_terms_do_not_unfold() {
    let mut draft = Draft::default();
    let (x, on) = (draft.variable("x", Sort::Int), draft.variable("on", Sort::Bool));
    let sum = repeat(&mut draft, 70, x.into(), |term| binary(Op::Add, term, term));
    draft.claim("sum", le(int(0), x), le(int(0), sum));
    let condition = repeat(&mut draft, 70, on.into(), |term| and(term, or(term, le(x, int(0)))));
    draft.claim("condition", on, condition);
    let bound = Shape::Node(Op::Bound(0), Vec::new());
    let under_a_binder = repeat(&mut draft, 70, le(bound, x), |term| and(term, term));
    draft.claim("quantified", TRUE, unary(Op::Exists, under_a_binder));
    let sealed = draft.solved();
    assert!(lengths(&sealed).iter().all(|bytes| *bytes < 200_000), "{:?}", lengths(&sealed));
    sealed.assert_lean_confirms();
}

#[test]
fn a_term_100_000_deep_overflows_nothing() {
    let mut draft = Draft::default();
    let on = draft.variable("on", Sort::Bool);
    let deep = repeat(&mut draft, 100_000, on.into(), not);
    draft.claim("deep", on, deep);
    assert!(lengths(&draft.solved()).iter().all(|bytes| *bytes < 10_000_000));
}

#[test]
fn quantifiers_nest_up_to_their_limit() {
    for depth in [MAX_QUANTIFIER_DEPTH - 1, MAX_QUANTIFIER_DEPTH, MAX_QUANTIFIER_DEPTH + 1] {
        let mut draft = Draft::default();
        let outermost = le(Shape::Node(Op::Bound(depth - 1), Vec::new()), int(0));
        let goal = repeat(&mut draft, depth as usize, outermost, |body| unary(Op::Exists, body));
        draft.claim("nested", TRUE, goal);
        let sealed = draft.sealed();
        let expected = (depth > MAX_QUANTIFIER_DEPTH).then_some(Error::TooDeep);
        assert_eq!(lean::export(&sealed.source(), None).err(), expected);
        assert_eq!(smt::export(&sealed.source()).err(), expected);
    }
}

#[test]
fn an_export_that_would_be_too_long_is_refused() {
    let mut draft = Draft::default();
    let on = draft.variable(&"o".repeat(255), Sort::Bool);
    let on = draft.term(on);
    draft.claim("wide", TRUE, all(vec![on; 1_100_000]));
    assert_eq!(smt::export(&draft.sealed().source()), Err(Error::TooLarge));
}

/// The shape of an inferred invariant: a step leads from one of many states to another.
#[test]
fn lean_accepts_a_wide_case_split() {
    let mut draft = Draft::default();
    let (x, y) = (draft.variable("x", Sort::Int), draft.variable("y", Sort::Int));
    let states =
        |x: Shape| any((0..60).map(move |n| and(eq(x.clone(), int(n % 6)), eq(y, int(n / 6)))));
    let next = binary(Op::Mod, binary(Op::Add, x, int(1)), int(6));
    draft.claim("step", states(x.into()), states(next));
    draft.solved().assert_lean_confirms();
}

#[test]
fn a_result_for_another_certificate_is_refused() {
    let [one, other] = [1, 2].map(|n| {
        let mut draft = Draft::default();
        draft.claim("claim", le(int(n), int(n)), le(int(0), int(n)));
        draft.sealed()
    });
    assert_eq!(Source::new(&one.certificate, &other.checked).err(), Some(Error::Unrelated));
}
