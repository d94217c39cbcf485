//! Certificates with chosen obligations, and ways to run other programs on their exports.

use rgcert_builder::{Annotations, assemble};
use rgcert_certificate::{
    Certificate, Mode, Rule, Sort, Spec, Statement, StepId, TermId, Theorem, VarId, Variable,
};
use rgcert_export::Source;
use rgcert_export::lean::{self, Audit, Confirmation, Proofs, Verdict};
use rgcert_kernel::shape::Shape;
use rgcert_kernel::{Checked, Derivation, FALSE, TRUE, check};
use std::io::Write;
use std::process::Command;

/// A certificate in the making, with one claim for each obligation.
#[derive(Default)]
pub struct Draft {
    pub proof: Derivation,
    pub claims: Vec<(String, StepId)>,
    pub annotations: Annotations,
}

impl Draft {
    pub fn variable(&mut self, name: &str, sort: Sort) -> VarId {
        self.proof.terms.declare(Variable { name: name.into(), sort, rigid: false }).unwrap()
    }

    pub fn term(&mut self, shape: impl Into<Shape>) -> TermId {
        self.proof.terms.build(shape).unwrap()
    }

    /// Adds a claim whose one obligation, `NAME_it_consequence_rely`, is `given ==> goal`. Only
    /// `given` is part of its statement, so `goal` may be too large to print.
    pub fn claim(&mut self, name: &str, given: impl Into<Shape>, goal: impl Into<Shape>) {
        let (given, goal) = (self.term(given), self.term(goal));
        let spec = Spec { rely: given, guar: TRUE, pre: TRUE, post: TRUE };
        let premise =
            self.proof.apply(Rule::Inaction { spec: Spec { rely: goal, ..spec } }).unwrap();
        let (mode, enabled) = (Mode::Any, [FALSE; 2]);
        let weaker = Rule::Consequence { premise, mode, spec, enabled, terminates: false };
        let premise = self.proof.apply(weaker).unwrap();
        self.annotations.labels.insert(premise, "it".into());
        self.conclude(name, premise);
    }

    /// Adds the claim that a step's judgment holds.
    pub fn conclude(&mut self, name: &str, premise: StepId) {
        let rgcert_kernel::Fact::Judgment(given) = self.proof.step(premise).unwrap().fact else {
            panic!("the step is an equation");
        };
        let (spec, process, enabled) = (given.spec, given.process, given.enabled_first);
        let theorem = Theorem { spec, invariant: TRUE, enabled, terminates: false, process };
        let statement = Statement::Theorem(theorem);
        let step = self.proof.apply(Rule::Conclude { premise, statement }).unwrap();
        self.claims.push((name.into(), step));
    }

    /// The certificate, with the evidence that there is so far.
    pub fn sealed(mut self) -> Sealed {
        let certificate = assemble(&mut self.proof, &self.claims, &self.annotations).unwrap();
        Sealed { checked: check(&certificate).unwrap(), certificate }
    }
}

pub struct Sealed {
    pub certificate: Certificate,
    pub checked: Checked,
}

impl Sealed {
    pub fn source(&self) -> Source<'_> {
        Source::new(&self.certificate, &self.checked).unwrap()
    }

    /// What Lean makes of the export, if there is a Lean.
    pub fn confirm(&self, proofs: Option<&str>) -> Option<Confirmation> {
        let proofs = proofs.map(|text| Proofs::parse(text).unwrap());
        let file = lean::export(&self.source(), proofs.as_ref()).unwrap();
        let audit = file.audit();
        let output = run("lean", Audit::ARGUMENTS, "Export.lean", audit.text())?;
        Some(file.judge(&audit.read(&output)))
    }

    /// Lean's verdicts, where nothing but a theorem may have an error.
    pub fn verdicts(&self) -> Option<Vec<Verdict>> {
        let confirmation = self.confirm(None)?;
        assert_eq!(confirmation.other_errors, Vec::<String>::new());
        Some(confirmation.verdicts)
    }
}

/// What a program prints for a file with this text, or `None` if it is not on PATH.
pub fn run(program: &str, arguments: &[&str], name: &str, text: &str) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, text).unwrap();
    let Ok(output) = Command::new(program).args(arguments).arg(&path).output() else {
        // The test harness captures `eprintln!`, but not this.
        _ = writeln!(std::io::stderr(), "SKIPPED: `{program}` is not on PATH");
        return None;
    };
    Some(String::from_utf8(output.stdout).unwrap())
}
