//! A user's proof counts only if it proves the exact statement from Lean's own axioms.

use crate::support::{Draft, Sealed};
use rgcert_certificate::{Op, Sort};
use rgcert_export::lean::{self, Audit, Proofs, Verdict};
use rgcert_kernel::TRUE;
use rgcert_kernel::shape::{binary, int, le};

/// Claims that a square is at least each of these. Only 0 makes that true.
fn squares(bounds: &[(&str, i32)]) -> Sealed {
    let mut draft = Draft::default();
    let x = draft.variable("x", Sort::Int);
    for &(name, bound) in bounds {
        draft.claim(name, TRUE, le(int(bound), binary(Op::Mul, x, x)));
    }
    draft.sealed()
}

const SQUARE: &str = "\
  rcases Int.le_total 0 x with h | h
  · exact Int.mul_nonneg h h
  · exact Int.mul_nonneg_of_nonpos_of_nonpos h h";

#[test]
fn the_filled_in_template_confirms_an_open_obligation() {
    let sealed = squares(&[("square", 0)]);
    let template = lean::template(&sealed.source(), None).unwrap();
    insta::assert_snapshot!(template, @r"
    /-- Step 1 (consequence): the rely gives the premise's rely. -/
    theorem square_it_consequence_rely (x : Int) :
        0 ≤ x * x := by
      sorry
    ");
    let filled = format!("\u{feff}{}", template.replace("sorry", SQUARE).replace('\n', "\r\n"));
    let proofs = Proofs::parse(&filled).unwrap();
    assert_eq!(lean::template(&sealed.source(), Some(&proofs)).unwrap(), "");
    let Some(confirmation) = sealed.confirm(Some(&filled)) else { return };
    assert_eq!(confirmation.verdicts, [Verdict::Confirmed]);
    assert!(confirmation.other_errors.is_empty());
    assert_eq!(sealed.verdicts().unwrap(), [Verdict::Open]);
}

#[test]
fn no_other_theorem_stands_in_for_a_false_obligation() {
    let cases = [
        ("weaker", "theorem NAME (x : Int) (h : 1 ≤ x * x) : 1 ≤ x * x := h", "Type mismatch"),
        ("unfinished", "theorem NAME (x : Int) : 1 ≤ x * x := sorry", "`sorry`"),
        ("wrong", "theorem NAME (x : Int) : 1 ≤ x * x := by omega", "line 3 of the proofs: omega"),
        (
            "assumed",
            "axiom no : False theorem NAME (x : Int) : 1 ≤ x * x := no.elim",
            "axiom Obligations.no",
        ),
        (
            "forged",
            "theorem NAME : True := trivial theorem NAME.checked : True := trivial",
            "already",
        ),
        (
            "shadowed",
            "def NAME.Obligations.NAME.statement := True theorem NAME : True := trivial",
            "Type mismatch",
        ),
        ("cut", "theorem NAME (x : Int) : 1 ≤ x * x := (", ""),
    ];
    let bounds: Vec<_> = cases.iter().zip(1..).map(|(case, bound)| (case.0, bound)).collect();
    let line = |(case, bound): (&(&str, &str, &str), i32)| {
        let text = case.1.replace("NAME", &format!("{}_it_consequence_rely", case.0));
        text.replace("1 ≤", &format!("{bound} ≤")) + "\n"
    };
    let proofs: String = cases.iter().zip(1..).map(line).collect();
    let Some(confirmation) = squares(&bounds).confirm(Some(&proofs)) else { return };
    for ((name, _, reason), verdict) in cases.iter().zip(confirmation.verdicts) {
        assert!(
            matches!(&verdict, Verdict::Failed(why) if why.contains(reason)),
            "{name}: {verdict:?}"
        );
    }
}

#[test]
fn compiled_evaluation_is_an_axiom_too() {
    let proofs = format!(
        "theorem square_it_consequence_rely (x : Int) : 0 ≤ x * x := by
  refine (fun (_ : 2 ^ 10 = 1024) proof => proof) (by native_decide) ?_\n  {SQUARE}"
    );
    let Some(confirmation) = squares(&[("square", 0)]).confirm(Some(&proofs)) else { return };
    let verdict = &confirmation.verdicts[0];
    assert!(
        matches!(verdict, Verdict::Failed(why) if why.contains("rests on the axiom")),
        "{verdict:?}"
    );
}

#[test]
fn text_that_could_change_what_lean_checks_is_refused() {
    let cases = [
        ("set_option debug.skipKernelTC true", "`set_option`"),
        ("#exit", "'#'"),
        ("#eval IO.println 1", "'#'"),
        ("macro_rules | x => y", "`macro_rules`"),
        ("notation x => True", "`notation`"),
        ("instance : LE Int := ⟨fun _ _ => True⟩", "`instance`"),
        ("variable (h : False)", "`variable`"),
        ("include h", "`include`"),
        ("end Obligations", "`end`"),
        ("namespace Obligations", "`namespace`"),
        ("import Lean", "`import`"),
        ("unsafe def f := 1", "`unsafe`"),
        ("@[implemented_by g] def f := 1", "an attribute"),
        ("attribute [command_parser] f", "`attribute`"),
        ("def _root_.f := 1", "`_root_`"),
        ("example : True := by run_tac f", "`run_tac`"),
        ("def f := 0xfmacro", "`macro`"),
        ("def f := 1.e5macro", "`macro`"),
        ("def f := x =_macro", "`macro`"),
        ("def f := 1/- -/macro", "`macro`"),
        ("def f := \"/-\" macro -/", "'\"'"),
        ("def «a» := 1", "'«'"),
        ("/- /- -/", "a comment that does not end"),
    ];
    for (text, found) in cases {
        let refusal =
            Proofs::parse(&format!("-- #exit, macro\n/- \"end\" -/\n{text}")).unwrap_err();
        assert!(refusal.line == 3 && refusal.found.contains(found), "{text}: {refusal}");
    }
    Proofs::parse("open Int in @[simp] theorem t (end' end₀ : Int) : True := by trivial").unwrap();
}

#[test]
fn an_answer_counts_only_in_its_place() {
    let audit = Audit::new("theorem t : True := trivial", vec!["t".into()]);
    let message = |line: usize, name: &str, answer: &str| {
        format!(
            r#"{{"severity":"information","pos":{{"line":{line}}},"data":"'{name}' {answer}"}}"#
        )
    };
    let read = |lines: &[String]| audit.read(&lines.join("\n")).extra_axioms.remove(0);
    let clean = "does not depend on any axioms";
    assert_eq!(read(&[message(2, "t", clean)]), Some(vec![]));
    let mixed = message(2, "t", r"depends on axioms: [propext,\n mine]");
    assert_eq!(read(std::slice::from_ref(&mixed)), Some(vec!["mine".into()]));
    assert_eq!(read(&[]), None);
    assert_eq!(read(&[message(1, "t", clean)]), None);
    assert_eq!(read(&[message(2, "u", clean)]), None);
    assert_eq!(read(&[message(2, "t", clean), mixed]), None);
}
