//! Lean accepts whatever the solver proves, on seeded random obligations.

use crate::support::Draft;
use rgcert_certificate::{Line, Op, Sort, VarId};
use rgcert_kernel::TRUE;
use rgcert_kernel::shape::{Shape, all, implies, int, not, unary};
use rgcert_solver::{Budget, Outcome, prove};

#[derive(Clone, Copy, PartialEq)]
enum Fragment {
    /// Sums, comparisons and connectives, which go to `omega` and `grind` when they are small.
    Plain,
    /// Also `if`, reads of arrays, and `*`, `/` and `%` by numerals.
    Linear,
    /// Also quantifiers, writes to arrays, and products of variables.
    Everything,
}

struct Generator {
    random: fastrand::Rng,
    variables: Vec<(VarId, Sort)>,
    fragment: Fragment,
    bound: u32,
}

impl Generator {
    fn leaf(&mut self, sort: Sort) -> Shape {
        let fitting: Vec<VarId> =
            self.variables.iter().filter(|v| v.1 == sort).map(|v| v.0).collect();
        let variable = self.random.choice(fitting).unwrap();
        match (sort, self.random.u8(..10)) {
            (Sort::Int, 0..4) if self.bound > 0 => {
                Shape::Node(Op::Bound(self.random.u32(..self.bound)), vec![])
            }
            (Sort::Int, 4..7) => int(self.random.i32(-2..4)),
            (Sort::Bool, 4) => Shape::Node(Op::Bool(self.random.bool()), vec![]),
            (_, 9) => Shape::Node(Op::Old(variable), vec![]),
            _ => variable.into(),
        }
    }

    fn term(&mut self, sort: Sort, depth: u32) -> Shape {
        use Sort::*;
        let element = if sort == IntArray { Int } else { Bool };
        let array = if self.random.bool() { IntArray } else { BoolArray };
        let everything = self.fragment == Fragment::Everything;
        let kinds = if everything { 20 } else { 16 };
        let (op, sorts): (Op, &[Sort]) = match (sort, self.random.u8(..kinds)) {
            _ if depth == 0 => return self.leaf(sort),
            (Int, 4..) | (Bool, 6 | 9) if self.fragment == Fragment::Plain => {
                return self.leaf(sort);
            }
            (Int, 0..2) => (Op::Add, &[Int, Int]),
            (Int, 2) => (Op::Add, &[Int, Int, Int]),
            (Int, 3) => (Op::Sub, &[Int, Int]),
            (Int, choice @ 4..7) => {
                let op = [Op::Mul, Op::Div, Op::Mod][usize::from(choice - 4)].clone();
                return Shape::Node(
                    op,
                    vec![self.term(Int, depth - 1), int(self.random.i32(-3..5))],
                );
            }
            (Int, 7..9) => (Op::Select, &[IntArray, Int]),
            (Int, 16) => (self.random.choice([Op::Mul, Op::Div, Op::Mod]).unwrap(), &[Int, Int]),
            (Int | Bool, 9) | (IntArray | BoolArray, 16) => (Op::Ite, &[Bool, sort, sort]),
            (Bool, 0..2) => (Op::Not, &[Bool]),
            (Bool, 2) => (Op::And, &[Bool, Bool]),
            (Bool, 3) => (Op::Or, &[Bool, Bool, Bool]),
            (Bool, 4) => (Op::Implies, &[Bool, Bool]),
            (Bool, 5) => (Op::Eq, &[Bool, Bool]),
            (Bool, 6) => (Op::Select, &[BoolArray, Int]),
            (Bool, 7 | 8 | 10) => (Op::Eq, &[Int, Int]),
            (Bool, 11..13) => (Op::Le, &[Int, Int]),
            (Bool, 13..16) => (Op::Lt, &[Int, Int]),
            (Bool, 16..18) => (Op::Eq, &[array, array]),
            (Bool, choice @ 18..) => {
                self.bound += 1;
                let body = self.term(Bool, depth - 1);
                self.bound -= 1;
                return Shape::Node(if choice == 18 { Op::Forall } else { Op::Exists }, vec![body]);
            }
            (IntArray | BoolArray, 0..8) if everything => (Op::Store, &[sort, Int, element]),
            (IntArray | BoolArray, 17) => (Op::Fill, &[element]),
            _ => return self.leaf(sort),
        };
        Shape::Node(op, sorts.iter().map(|sort| self.term(*sort, depth - 1)).collect())
    }
}

/// Claims whose evidence has some reasoning about data in it.
fn valid_claims(seed: u64, count: usize, fragment: Fragment) -> Draft {
    use Sort::*;
    let mut draft = Draft::default();
    let declared = [("x", Int), ("y", Int), ("p", Bool), ("a", IntArray), ("f", BoolArray)];
    let variables = declared.map(|(name, sort)| (draft.variable(name, sort), sort)).into();
    let mut generator =
        Generator { random: fastrand::Rng::with_seed(seed), variables, fragment, bound: 0 };
    while draft.claims.len() < count {
        let (width, depth) = (generator.random.u32(..7), generator.random.u32(2..5));
        let given = draft.term(all((0..width).map(|_| generator.term(Bool, depth))));
        let goal = draft.term(generator.term(Bool, depth));
        let formula = draft.term(if given == TRUE { goal.into() } else { implies(given, goal) });
        draft.proof.terms.reset_work();
        if let Outcome::Valid(lines) = prove(&mut draft.proof.terms, formula, Budget(200_000))
            && lines.iter().filter(|line| matches!(line, Line::Linear(_))).count()
                > draft.claims.len() % 3
        {
            draft.claim(&format!("claim{}", draft.claims.len()), given, goal);
        }
    }
    draft
}

/// `RANDOM_CLAIMS=2000` asks for a longer run.
fn count() -> usize {
    std::env::var("RANDOM_CLAIMS").map_or(30, |count| count.parse().unwrap())
}

#[test]
fn plain_obligations() {
    valid_claims(3, count(), Fragment::Plain).solved().assert_lean_confirms();
}

#[test]
fn linear_obligations() {
    let sealed = valid_claims(1, count(), Fragment::Linear).solved();
    sealed.assert_lean_confirms();
    sealed.assert_smt_answers(&["unsat"]);
}

#[test]
fn obligations_with_quantifiers_arrays_and_products() {
    valid_claims(2, count(), Fragment::Everything).solved().assert_lean_confirms();
}

/// Evidence may come from another prover, with lines that ours has no use for.
#[test]
fn evidence_with_detours() {
    use Line::*;
    let mut draft = Draft::default();
    let (on, stranger) = (draft.variable("on", Sort::Bool), draft.variable("stranger", Sort::Int));
    let always = draft.term(unary(Op::Forall, not(not(on))));
    draft.claim("detours", always, on);
    let lines = vec![
        Part(1, 0),
        Part(1, 1),
        Build(Op::Var(stranger), vec![]),
        Build(Op::Bool(true), vec![]),
        Define(1, 0),
        Define(1, 1),
        Instance(2, 4),
        Resolve(vec![3, -3], vec![]),
        Resolve(vec![5], vec![]),
        Resolve(vec![3, 3], vec![5, 0, 0, 1, 3]),
        Resolve(vec![], vec![6, 4, 0, 2]),
    ];
    let formula = draft.term(implies(always, on));
    draft.annotations.evidence.insert(formula, lines.into());
    draft.sealed().assert_lean_confirms();
}
