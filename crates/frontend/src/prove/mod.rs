//! Proves the claims of a program, and has the kernel check the result.

mod chart;
mod demand;
mod engine;
mod equation;
mod explain;
mod failures;
mod ghosts;
mod goal;
mod inference;
mod instrument;
mod network;
mod outline;
mod step_bridges;
mod step_rules;
mod steps;
mod theorem;
mod tidy;
mod total;

use crate::diagnostic::Diagnostic;
use crate::limits::on_deep_stack;
use crate::program::{Claim, Program, Proof};
use crate::refutation::Refutation;
use engine::Engine;
use rgcert_certificate::{Certificate, Digest, Statement, StepId};

/// How hard to try. Every budget counts steps, so a result is the same on every machine.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Look for an invariant and a variant where the hints do not suffice.
    pub infer: bool,
    /// Give the hints that were found as source text.
    pub show_hints: bool,
    /// Multiplies the budgets of the solver, of inference and of the search for a counterexample.
    pub effort: u32,
}

impl Default for Options {
    fn default() -> Self {
        Options { infer: true, show_hints: false, effort: 1 }
    }
}

impl Options {
    fn solver_budget(&self) -> rgcert_solver::Budget {
        rgcert_solver::Budget(rgcert_solver::Budget::default().0.saturating_mul(self.effort.into()))
    }

    /// The bounds of a search that may visit about this many states at an effort of 1.
    fn search(&self, states: usize) -> rgcert_explorer::Options {
        let mut options = rgcert_explorer::Options::default();
        options.max_states = states.saturating_mul(self.effort as usize);
        options.max_queries = 20 + options.max_states.isqrt() * 2;
        options.max_bytes = options.max_states.saturating_mul(256).max(1 << 20);
        options
    }
}

/// What the prover is doing, for a progress display.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// Work on this claim begins.
    Claim(&'a str),
    /// This many formulas go to the solver.
    Solving(usize),
    /// One of them is done.
    Solved,
    Inferring,
    /// The search for a counterexample has seen this many states.
    Searching(usize),
    /// The kernel checks the certificate.
    Checking,
}

/// What became of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The kernel checked everything.
    Proved,
    /// The kernel checked the derivation, and some obligations are open.
    Conditional,
    /// The claim is false.
    Refuted,
    /// No proof was found. The claim may still be true.
    Unproved,
    /// The kernel refuses the certificate.
    Rejected,
}

impl Verdict {
    /// The word that is printed.
    pub fn word(self) -> &'static str {
        match self {
            Verdict::Proved => "proved",
            Verdict::Conditional => "conditional",
            Verdict::Refuted => "refuted",
            Verdict::Unproved => "unproved",
            Verdict::Rejected => "rejected",
        }
    }

    /// The exit code of a command that gives this verdict alone.
    pub fn exit_code(self) -> u8 {
        match self {
            Verdict::Proved => 0,
            Verdict::Conditional => 3,
            Verdict::Refuted | Verdict::Unproved | Verdict::Rejected => 1,
        }
    }
}

/// The verdict on one claim, and what there is to say about it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ClaimResult {
    pub name: String,
    pub verdict: Verdict,
    /// The statement's hash, unless the statement is too large to have one.
    pub digest: Option<Digest>,
    pub open_obligations: usize,
    pub diagnostics: Vec<Diagnostic>,
    pub refutation: Option<Refutation>,
    /// The hints that inference found, if they were asked for.
    pub hints: Vec<String>,
}

/// The result of proving a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Proofs {
    pub claims: Vec<ClaimResult>,
    /// The checked certificate of the claims that are proved or conditional, if there are any.
    pub certificate: Option<Certificate>,
}

/// What elaboration makes of one claim.
#[derive(Default)]
struct Elaborated {
    /// Its concluding step.
    step: Option<StepId>,
    diagnostics: Vec<Diagnostic>,
    refutation: Option<Refutation>,
}

impl Program {
    /// Elaborates every claim. `report` hears of the progress, from any thread.
    pub fn prove(self, options: &Options, report: &(dyn Fn(Event) + Sync)) -> Proofs {
        on_deep_stack(|| {
            let Program { derivation, annotations, source } = self;
            let mut engine = Engine::new(derivation, annotations, &source, options, report);
            let (mut claims, mut concluded) = (Vec::new(), Vec::new());
            for claim in &source.claims {
                let (step, result) = engine.claim(claim);
                engine.claims.push(step);
                concluded.extend(
                    step.filter(|_| result.is_some()).map(|step| (claim.name.clone(), step)),
                );
                claims.extend(result);
            }
            report(Event::Checking);
            let certificate =
                if concluded.is_empty() { None } else { certify(engine, &concluded, &mut claims) };
            Proofs { claims, certificate }
        })
    }
}

impl<'a> Engine<'a> {
    /// A claim's concluding step, and its result unless it is an import. No result is better than
    /// `Unproved` until the kernel has spoken.
    fn claim(&mut self, claim: &'a Claim) -> (Option<StepId>, Option<ClaimResult>) {
        (self.report)(Event::Claim(&claim.name));
        self.terms().reset_work();
        let stated = self
            .terms()
            .statement_text(&claim.name, claim.statement)
            .and_then(|_| self.terms().statement_digest(claim.statement));
        let Elaborated { step, mut diagnostics, refutation } =
            match (&claim.proof, claim.statement, &stated) {
                (Proof::Import(step), ..) => return (Some(*step), None),
                (.., Err(error)) => Elaborated {
                    diagnostics: vec![*Diagnostic::error(claim.span, error.to_string())],
                    ..Default::default()
                },
                (Proof::Theorem { contract, body }, Statement::Theorem(theorem), _) => {
                    self.theorem(claim, theorem, contract, *body)
                }
                (Proof::Equation { links }, Statement::Equation(left, right), _) => {
                    self.equation(claim, [left, right], links.as_deref())
                }
                _ => unreachable!("lowering pairs each statement with its kind of proof"),
            };
        for unplaced in diagnostics.iter_mut().filter(|diagnostic| diagnostic.labels.is_empty()) {
            unplaced.labels.push((claim.span, String::new()));
        }
        let verdict = if refutation.is_some() { Verdict::Refuted } else { Verdict::Unproved };
        let (name, hints) = (claim.name.clone(), std::mem::take(&mut self.found_hints));
        (
            step,
            Some(ClaimResult {
                name,
                verdict,
                digest: stated.ok(),
                open_obligations: 0,
                diagnostics,
                refutation,
                hints,
            }),
        )
    }
}

/// Assembles the certificate, and gives each of its claims the kernel's verdict.
fn certify(
    mut engine: Engine,
    concluded: &[(String, StepId)],
    results: &mut [ClaimResult],
) -> Option<Certificate> {
    engine.terms().reset_work();
    let assembled =
        rgcert_builder::assemble(&mut engine.derivation, concluded, &engine.annotations);
    drop(engine);
    let checked = assembled.map_err(|error| error.to_string()).and_then(|certificate| {
        Ok((
            rgcert_kernel::check(&certificate).map_err(|rejection| rejection.to_string())?,
            certificate,
        ))
    });
    let mut results = results.iter_mut();
    for (position, (name, _)) in concluded.iter().enumerate() {
        let result = results.find(|result| result.name == *name)?;
        match &checked {
            Ok((checked, _)) => {
                result.open_obligations = checked.claims()[position].open.len();
                result.verdict = if result.open_obligations == 0 {
                    Verdict::Proved
                } else {
                    Verdict::Conditional
                };
            }
            Err(cause) => {
                result.verdict = Verdict::Rejected;
                result
                    .diagnostics
                    .push(*Diagnostic::unplaced("the kernel rejects the certificate").note(cause));
            }
        }
    }
    checked.ok().map(|(_, certificate)| certificate)
}
