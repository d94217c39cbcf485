//! Lean confirms true claims, and refuses the same proofs for altered ones.

use crate::findings;
use crate::support::{Draft, Sealed};
use rgcert_certificate::{Axiom, Mode, Op, Rule, Sort, Spec, Statement, StepId, Theorem, VarId};
use rgcert_export::lean::{self, Proofs, Verdict};
use rgcert_export::theorem;
use rgcert_kernel::shape::{Shape, binary, eq, int, le};
use rgcert_kernel::{FALSE, TRUE};
use rgcert_solver::{Budget, Outcome, prove};

fn assign(variable: VarId, value: Shape) -> Shape {
    Shape::Node(Op::Assign(vec![variable]), vec![value])
}

/// `{x == 0} x := x + 1; x := x + 2 {x == 3}`, while the environment leaves `x` alone.
fn counting(draft: &mut Draft, x: VarId) -> StepId {
    let old = Shape::Node(Op::Old(x), Vec::new());
    let (rely, invariant) = (draft.term(eq(x, old.clone())), TRUE);
    let guar = draft.term(le(old, x));
    let [pre, middle, post] = [0, 1, 3].map(|value| draft.term(eq(x, int(value))));
    let [first, second] = [(pre, 1, middle), (middle, 2, post)].map(|(pre, amount, post)| {
        let process = draft.term(assign(x, binary(Op::Add, x, int(amount))));
        let spec = Spec { rely, guar, pre, post };
        (draft.proof.apply(Rule::Assignment { spec, process }).unwrap(), process)
    });
    let premise = draft.proof.apply(Rule::Sequence { first: first.0, second: second.0 }).unwrap();
    let premise = draft.proof.apply(Rule::Wait { premise }).unwrap();
    let (mode, spec) = (Mode::Any, Spec { rely, guar, pre, post });
    let weaker = Rule::Consequence { premise, mode, spec, enabled: [FALSE; 2], terminates: false };
    let premise = draft.proof.apply(weaker).unwrap();
    let process = draft.term(binary(Op::Seq, first.1, second.1));
    let theorem = Theorem { spec, invariant, enabled: FALSE, terminates: false, process };
    draft.proof.apply(Rule::Conclude { premise, statement: Statement::Theorem(theorem) }).unwrap()
}

/// `x := 1 [] x := 2 == x := 2 [] x := 1`.
fn swapping(draft: &mut Draft, x: VarId) -> StepId {
    let [left, right] = [[1, 2], [2, 1]]
        .map(|[a, b]| draft.term(binary(Op::Choice, assign(x, int(a)), assign(x, int(b)))));
    let premise = draft.proof.apply(Rule::Axiom { axiom: Axiom::A1, left });
    let (premise, statement) = (premise.unwrap(), Statement::Equation(left, right));
    draft.proof.apply(Rule::Conclude { premise, statement }).unwrap()
}

/// The certificate, with the solver's evidence wherever it finds some.
fn solved(mut draft: Draft) -> Sealed {
    let owed = draft.proof.steps().iter().flat_map(|step| &step.obligations);
    for formula in owed.map(|owed| owed.formula).collect::<Vec<_>>() {
        if let Outcome::Valid(lines) = prove(&mut draft.proof.terms, formula, Budget::default()) {
            draft.annotations.evidence.insert(formula, lines);
        }
    }
    draft.sealed()
}

/// `counting` under each of the first names, and `swapping` under each of the second.
fn named(theorems: &[&str], equations: &[&str]) -> Sealed {
    let mut draft = Draft::default();
    let x = draft.variable("x", Sort::Int);
    let (counts, swaps) = (counting(&mut draft, x), swapping(&mut draft, x));
    draft.claims.extend(theorems.iter().map(|name| (name.to_string(), counts)));
    draft.claims.extend(equations.iter().map(|name| (name.to_string(), swaps)));
    solved(draft)
}

#[test]
fn the_claims_come_before_any_proof_and_the_axioms_last() {
    let text = theorem::export(&named(&["counts"], &["swaps"]).source(), None).unwrap().text;
    let part = |number: u32| text.find(&format!("/-! # Part {number}")).unwrap();
    assert!(!text[..part(3)].contains("\ntheorem ") && !text.contains("\nimport "));
    assert!(!text.contains("Rule.network"), "only the rules in use belong in the file");
    insta::assert_snapshot!(format!("{}\n{}", &text[part(2)..part(3)], &text[part(5)..]));
}

#[test]
fn one_alteration_of_a_claim_fails() {
    let alterations = [
        ("pre", "pre := fun s => s.x = 0", "pre := fun s => s.x ≥ 0"),
        ("post", "s.x = 3", "s.x = 4"),
        ("rely", "s.x = old.x", "s.x ≥ old.x"),
        ("guar", "old.x ≤ s.x", "old.x = s.x"),
        ("invariant", "invariant := fun s => True", "invariant := fun s => s.x < 3"),
        ("enabled", "enabled := fun s => False", "enabled := fun s => True"),
        ("terminates", "terminates := false", "terminates := true"),
        ("step", "s.x + 2", "s.x + 1"),
        ("operator", "⬝", "□"),
        ("side", "fun s => 1", "fun s => 3"),
    ];
    let names = alterations.map(|alteration| alteration.0);
    let sealed = named(&[&["counts"], &names[..9]].concat(), &["side", "swaps"]);
    let file = theorem::export(&sealed.source(), None).unwrap();
    let alter = |text: &str| {
        alterations.iter().fold(text.to_owned(), |mut text, (name, from, to)| {
            let claim = text.find(&format!("def Claim.{name} ")).unwrap();
            let start = claim + text[claim..].find(from).unwrap();
            text.replace_range(start..start + from.len(), to);
            text
        })
    };
    let Some(found) = findings(&file.audit(), alter) else { return };
    for (claim, extra) in sealed.checked.claims().iter().zip(&found.extra_axioms) {
        let expected = if names.contains(&&*claim.name) { vec!["sorryAx".into()] } else { vec![] };
        assert_eq!(*extra, Some(expected), "{}", claim.name);
    }
    assert!(found.errors.iter().all(|error| error.1.contains("mismatch")), "{:?}", found.errors);
    for verdict in file.judge(&found).claims {
        assert!(matches!(verdict, Verdict::Failed(reason) if reason.contains("mismatch")));
    }
}

#[test]
fn each_claim_fares_as_the_users_proof_of_its_obligation() {
    let mut draft = Draft::default();
    let [x, y] = ["x", "y"].map(|name| draft.variable(name, Sort::Int));
    let square = |v: VarId| le(int(0), binary(Op::Mul, v, v));
    draft.claim("supplied", TRUE, square(x));
    draft.claim("missing", TRUE, square(y));
    draft.claim("unfinished", TRUE, le(int(-1), binary(Op::Mul, x, x)));
    let sealed = draft.sealed();
    let template = lean::template(&sealed.source(), None).unwrap();
    let statements: Vec<&str> = template.split("sorry").collect();
    let proof = "rw [← Int.natAbs_mul_self]; exact Int.natCast_nonneg _";
    let proofs = Proofs::parse(&[statements[0], proof, statements[2], "sorry"].concat()).unwrap();
    let file = theorem::export(&sealed.source(), Some(&proofs)).unwrap();
    let Some(found) = findings(&file.audit(), str::to_owned) else { return };
    let confirmation = file.judge(&found);
    for verdicts in [confirmation.claims, confirmation.obligations.verdicts] {
        let [Verdict::Confirmed, Verdict::Open, Verdict::Failed(reason)] = &verdicts[..] else {
            panic!("{verdicts:?}");
        };
        assert!(reason.contains("obligation does not count") || reason.contains("`sorry`"));
    }
}

#[test]
fn deep_and_shared_processes_are_written_once() {
    let mut draft = Draft::default();
    let delta = draft.term(Shape::Node(Op::Delta, Vec::new()));
    let process = (0..100_000).fold(delta, |below, _| draft.term(binary(Op::Choice, below, below)));
    // Only the proof mentions the process, for no statement could print it.
    let left = draft.term(binary(Op::Seq, delta, process));
    let premise = draft.proof.apply(Rule::Axiom { axiom: Axiom::A7, left }).unwrap();
    let chain = vec![draft.proof.apply(Rule::Symmetry { premise }).unwrap(), premise];
    let premise = draft.proof.apply(Rule::Transitivity { chain }).unwrap();
    let statement = Statement::Equation(delta, delta);
    let step = draft.proof.apply(Rule::Conclude { premise, statement }).unwrap();
    draft.claims.push(("deep".into(), step));
    let text = theorem::export(&draft.sealed().source(), None).unwrap().text;
    assert!(text.len() < 100 * 100_000, "{} bytes", text.len());
}

#[test]
fn silence_confirms_nothing() {
    let file = theorem::export(&named(&["counts"], &[]).source(), None).unwrap();
    let verdicts = file.judge(&file.audit().read("")).claims;
    assert_eq!(verdicts, [Verdict::Failed("Lean did not report on it".into())]);
}
