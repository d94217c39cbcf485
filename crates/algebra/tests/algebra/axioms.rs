//! The kernel's axioms, equational rules and simplifier, against the explorer.

use crate::notation::{read, table};
use crate::support::*;
use fastrand::Rng;
use rgcert_algebra::head_normal_form;
use rgcert_builder::Annotations;
use rgcert_certificate::Axiom::{self, *};
use rgcert_certificate::{Op, Rule, Sort, StepId, TermId, VarId};
use rgcert_explorer::{Valuation, evaluate};
use rgcert_kernel::{Derivation, Fact, Terms};
use std::collections::BTreeSet;

/// Left sides, where `#` is a process, `$` the same one each time, `@` a step and `?` a condition.
/// They leave out the side conditions, so that the kernel has to enforce those.
#[rustfmt::skip]
pub const AXIOMS: &[(Axiom, &str)] = &[
    (A1, "# [] #"), (A2, "# [] # [] #"), (A3, "$ [] $"), (A4, "(# [] #); #"), (A5, "(#; #); #"),
    (A6, "# [] delta"), (A7, "delta; #"), (A8, "#; eps"), (A9, "eps; #"),
    (CM1E, "# || #"), (CM2E, "eps ||_ #"), (CM3, "@; # ||_ #"), (CM4, "(# [] #) ||_ #"),
    (CM5E, "eps | #"), (CM6E, "# | eps"), (CM7, MEETING), (CM8, "(# [] #) | #"), (CM9, "# | (# [] #)"),
    (CM7Da, MEETING), (CM7Db, MEETING), (CM7Dc, MEETING), (CM7Dd, MEETING), (CM7De, MEETING), (CM7Df, MEETING),
    (D0, "OUTER { eps }"), (D1, ON_STEP), (D2, ON_STEP), (D3, "OUTER { # [] # }"), (D4, "OUTER { #; # }"),
    (D1Da, ON_STEP), (D2D, ON_STEP), (D1Db, ON_STEP),
    (H0, "halt eps"), (H1, "halt @"), (H2, "halt { # [] # }"), (H3, "halt { #; # }"), (H4, "halt { when ? -> # }"),
    (BKS1, "# ** #"), (BKS5, "(# [] eps) ** #"),
    (GC1, "when ? -> #"), (GC2, "when ? -> #"), (GC3, "when ? -> delta"), (GC4, "when ? -> (# [] #)"),
    (GC5, "when ? -> #; #"), (GC6, "when ? -> when ? -> #"), (GC7, "when ? or ? -> #"),
    (GC8, "(when ? -> #) ||_ #"), (GC9, "(when ? -> #) | #"), (GC10, "# | when ? -> #"), (GC11, ON_GUARD),
    (V0, "OUTER { eps }"), (V1, ON_PREFIX), (V2, ON_PREFIX), (V3, ON_PREFIX), (V4, "OUTER { # [] # }"), (V5, ON_GUARD),
];
const MEETING: &str = "@; # | @; #";
const ON_STEP: &str = "OUTER { @ }";
const ON_PREFIX: &str = "OUTER { @; # }";
const ON_GUARD: &str = "OUTER { when ? -> # }";

/// Both sides of a random instance, unless the kernel refuses the left side.
pub fn instance(
    rng: &mut Rng,
    terms: &mut Terms,
    axiom: Axiom,
    template: &str,
) -> Option<[TermId; 2]> {
    let operators = [SEQUENTIAL, SEQUENTIAL, PARALLEL, &["# ** #", EVAL]].concat();
    let part = |rng: &mut Rng| {
        let size = rng.usize(1..4);
        format!("({})", process(rng, size, &operators))
    };
    let outer = pick(rng, &["encap s r", "encap a k", "eval x := 2", "eval x := n", "halt"]);
    let (repeated, template) = (part(rng), template.replace("OUTER", outer));
    let fill = |symbol: char| match symbol {
        '#' => part(rng),
        '$' => repeated.clone(),
        '?' => pick(rng, GUARDS).into(),
        '@' if rng.bool() => pick(rng, &["s(x)", "r(y)", "s(1)", "r(p)", "s", "r", "delta"]).into(),
        '@' => pick(rng, STEPS).into(),
        other => other.into(),
    };
    let left = read(terms, &template.chars().map(fill).collect::<String>());
    Some([left, terms.apply_axiom(axiom, left).unwrap()?])
}

#[test]
fn instances_of_every_axiom_are_bisimilar() {
    let listed = AXIOMS.iter().map(|entry| entry.0 as usize);
    assert!(listed.eq(0..=V5 as usize), "an axiom has no template");
    for &(axiom, template) in AXIOMS {
        let (mut rng, mut terms) = (Rng::with_seed(axiom as u64), table());
        let wanted = seeds(30).count();
        let attempts =
            (0..200 * wanted).filter_map(|_| instance(&mut rng, &mut terms, axiom, template));
        let instances: Vec<_> = attempts.take(wanted).collect();
        assert_eq!(instances.len(), wanted, "{axiom:?} was hardly exercised");
        for [left, right] in instances {
            let holds = are_bisimilar(&mut terms, left, right);
            assert!(holds, "{axiom:?} is unsound: {}", equation_text(&terms, left, right));
        }
    }
}

/// Random uses of the equational rules, most of which the kernel should refuse.
struct Calculation {
    rng: Rng,
    derivation: Derivation,
    notes: Annotations,
    equations: Vec<(StepId, TermId, TermId)>,
    exercised: BTreeSet<&'static str>,
}

impl Calculation {
    fn offer(&mut self, rule: Rule) -> Option<StepId> {
        let step = self.derivation.apply(rule.clone()).ok()?;
        discharge(&mut self.derivation, step, &mut self.notes).then_some(())?;
        let Fact::Equation(left, right) = self.derivation.step(step).unwrap().fact else {
            panic!()
        };
        let terms = &mut self.derivation.terms;
        let sides = [left, right].map(|side| match terms.sort(side) {
            Sort::Process => side,
            _ => terms.make(Op::Action(rgcert_certificate::ActionId(0)), vec![side]).unwrap(),
        });
        let holds = are_bisimilar(terms, sides[0], sides[1]);
        assert!(holds, "{} is unsound: {}", rule.name(), equation_text(terms, left, right));
        self.exercised.insert(rule.name());
        self.equations.push((step, left, right));
        Some(step)
    }

    fn term(&mut self, texts: &[&str]) -> TermId {
        read(&mut self.derivation.terms, pick(&mut self.rng, texts))
    }

    fn leaf(&mut self) -> Option<StepId> {
        let (axiom, template) = pick(&mut self.rng, AXIOMS);
        let rule = match self.rng.u8(..3) {
            0 => {
                let [left, right] =
                    [(); 2].map(|()| self.term(&["x", "x + 0", "y", "x < y", "not y <= x"]));
                Rule::Data { left, right }
            }
            1 => {
                let steps = ["a(x)", "a(y)", "b(y)", "x := y", "x := x", "y := x", "skip"];
                Rule::GuardedData {
                    guard: self.term(GUARDS),
                    left: self.term(&steps),
                    right: self.term(&steps),
                }
            }
            _ => Rule::Axiom {
                axiom,
                left: instance(&mut self.rng, &mut self.derivation.terms, axiom, template)?[0],
            },
        };
        self.offer(rule)
    }

    fn combination(&mut self) -> Option<StepId> {
        let [a, b] = [(); 2].map(|()| self.rng.choice(self.equations.iter().copied()));
        let (a, b) = (a?, b?);
        let back = self.offer(Rule::Symmetry { premise: a.0 })?;
        let chain = vec![back, pick(&mut self.rng, &[a.0, b.0])];
        self.offer(Rule::Transitivity { chain });
        let operators = [Op::Choice, Op::Seq, Op::Star, Op::Merge, Op::LeftMerge, Op::Guard];
        let op = pick(&mut self.rng, &operators);
        let other =
            if self.rng.u8(..4) == 0 { pick(&mut self.rng, &operators) } else { op.clone() };
        let second = pick(&mut self.rng, &[b.2, b.1, a.1]);
        let terms = &mut self.derivation.terms;
        let (left, right) =
            (terms.make(op, vec![a.1, b.1]).ok()?, terms.make(other, vec![a.2, second]).ok()?);
        self.offer(Rule::Congruence { left, right, premises: vec![a.0, b.0] })?;
        self.equations.pop().map(|last| last.0)
    }

    /// `z == x; z [] y` holds for many `z` if `x` can end at once, and for one if it cannot.
    fn fixpoint(&mut self) -> Option<StepId> {
        let x = pick(&mut self.rng, &["a", "eps", "(a [] eps)", "(when p -> eps)", "(x := 1; b)"]);
        let z = pick(&mut self.rng, &["(X ** c)", "(X ** (c [] d))", "((X ** c) [] d)"])
            .replace('X', x);
        let halted = pick(&mut self.rng, &[x, x, "a"]);
        let [z, unfolded, halted] = [z.clone(), format!("{x}; {z} [] c"), format!("halt {halted}")]
            .map(|text| read(&mut self.derivation.terms, &text));
        let guarded = head_normal_form(&mut self.derivation, halted).unwrap().1;
        let unfolds = rgcert_algebra::derive(&mut self.derivation, z, unfolded, 10_000).unwrap()?;
        self.offer(Rule::Fixpoint { guarded, unfolds })
    }
}

#[test]
fn accepted_equational_steps_are_true() {
    let mut exercised = BTreeSet::new();
    for seed in seeds(100) {
        let (rng, derivation) = (Rng::with_seed(seed), Derivation::new(table()));
        let (notes, equations) = Default::default();
        let mut calculation = Calculation { rng, derivation, notes, equations, exercised };
        for _ in 0..4 {
            calculation.leaf();
            calculation.combination();
        }
        calculation.fixpoint();
        exercised = calculation.exercised;
    }
    assert_eq!(exercised, EQUATIONAL_RULES.into());
}

/// The rules that the test above must exercise. The judgments' test must exercise all others.
pub const EQUATIONAL_RULES: [&str; 7] =
    ["axiom", "data", "guarded_data", "symmetry", "transitivity", "congruence", "fixpoint"];

/// The text of a random term, where `I`, `B` and `T` are an integer, a condition and an array.
fn data(rng: &mut Rng, sort: char, depth: usize) -> String {
    let templates: &[&str] = match (sort, depth) {
        ('I', 0) => &["0", "1", "2", "-1", "-7", "x", "y", "x'", "9223372036854775807"],
        ('B', 0) => &["true", "false", "p", "p'"],
        ('T', 0) => &["t"],
        ('I', _) => &["I + I", "I - I", "I * I", "I / I", "I % I", "if B then I else I"],
        ('B', _) => &[
            "not B", "B and B", "B or B", "B ==> B", "B == B", "I == I", "I <= I", "I < I",
            "T == T",
        ],
        _ => &["[I]", "if B then T else T"],
    };
    let template = pick(rng, templates);
    let fill = |symbol: char| match symbol {
        'I' | 'B' | 'T' => {
            let depth = rng.usize(..depth);
            format!("({})", data(rng, symbol, depth))
        }
        other => other.into(),
    };
    template.chars().map(fill).collect()
}

#[test]
fn simplification_keeps_values() {
    let (mut terms, mut changed) = (table(), 0);
    for seed in seeds(3000) {
        let mut rng = Rng::with_seed(seed);
        let mut term = |terms: &mut Terms, sort, depth| read(terms, &data(&mut rng, sort, depth));
        let mut array = term(&mut terms, 'T', (seed % 2).try_into().unwrap());
        for _ in 0..3 {
            let write = vec![array, term(&mut terms, 'I', 0), term(&mut terms, 'I', 1)];
            array = terms.make(Op::Store, write).unwrap();
        }
        let index = term(&mut terms, 'I', 0);
        let cell = terms.make(Op::Select, vec![array, index]).unwrap();
        let samples = [cell, term(&mut terms, 'B', 4), term(&mut terms, 'I', 3)];
        let [before, now] = [(); 2].map(|()| {
            let texts = [
                (0, ["0", "1", "-7"]),
                (1, ["0", "2", "-1"]),
                (3, ["true", "false", "true"]),
                (6, ["[0]", "[1]", "[2]"]),
            ];
            Valuation::from(texts.map(|(id, texts)| {
                let (value, none) = (read(&mut terms, pick(&mut rng, &texts)), Valuation::new());
                (VarId(id), evaluate(&mut terms, value, &none, &none).unwrap())
            }))
        });
        for sample in samples {
            let simple = terms.simplify(sample).unwrap();
            let [a, b] =
                [sample, simple].map(|term| evaluate(&mut terms, term, &before, &now).unwrap());
            assert_eq!(a, b, "{}", equation_text(&terms, sample, simple));
            changed += usize::from(simple != sample);
        }
    }
    assert!(changed > 3000);
}
