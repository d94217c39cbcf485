//! Proves one equation, from a written calculation or by search.

use super::Elaborated;
use super::engine::Engine;
use crate::diagnostic::{At, Diagnostic, Result, Span};
use crate::program::{Claim, Link, Reason};
use crate::refutation;
use rgcert_certificate::{Op, Rule, Statement, StepId, TermId};
use rgcert_explorer::Comparison;
use rgcert_kernel::Fact;

/// About how many states' worth of work a comparison of two processes may take.
const COMPARISON: usize = 2_000_000;

impl Engine<'_> {
    pub(super) fn equation(
        &mut self,
        claim: &Claim,
        [left, right]: [TermId; 2],
        links: Option<&[Link]>,
    ) -> Elaborated {
        let written = links.map(|links| self.calculation([left, right], links, claim.span));
        let options = self.options.search(COMPARISON);
        let comparison = match written {
            Some(Ok(_)) => None,
            _ => Some(rgcert_explorer::compare(self.terms(), left, right, &options)),
        };
        self.terms().reset_work();
        if let Some(Comparison::Different(difference)) = &comparison {
            let (refutation, error) = refutation::of_equation(self.terms(), claim, difference);
            let diagnostics = written
                .and_then(Result::err)
                .into_iter()
                .chain([error])
                .map(|error| *error)
                .collect();
            return Elaborated { step: None, diagnostics, refutation: Some(refutation) };
        }
        let derived = written.unwrap_or_else(|| {
            self.derive(left, right, claim.span)?
                .ok_or_else(|| no_derivation(claim.span, comparison))
        });
        let concluded = derived.and_then(|premise| {
            self.apply(
                Rule::Conclude { premise, statement: Statement::Equation(left, right) },
                claim.span,
            )
        });
        match self.settle(concluded) {
            Ok(step) => Elaborated {
                step: Some(step),
                diagnostics: self.open_warnings(step),
                refutation: None,
            },
            Err(diagnostics) => Elaborated { diagnostics, ..Elaborated::default() },
        }
    }

    pub fn sides(&self, step: StepId) -> (TermId, TermId) {
        match self.derivation.steps()[step.index()].fact {
            Fact::Equation(left, right) => (left, right),
            Fact::Judgment(_) => unreachable!("lowering keeps theorems out of an equation's place"),
        }
    }

    fn derive(&mut self, left: TermId, right: TermId, span: Span) -> Result<Option<StepId>> {
        let budget = rgcert_algebra::DEFAULT_BUDGET.saturating_mul(self.options.effort as usize);
        rgcert_algebra::derive(&mut self.derivation, left, right, budget).at(span)
    }

    fn calculation(
        &mut self,
        [left, right]: [TermId; 2],
        links: &[Link],
        span: Span,
    ) -> Result<StepId> {
        let (mut reached, mut chain) = (left, Vec::new());
        for link in links {
            chain.push(self.link(reached, link)?);
            reached = link.process.term;
        }
        if reached != right {
            let error = Diagnostic::error(
                links[links.len() - 1].process.span,
                "the proof ends before the right side is reached",
            );
            return Err(error.note(format!("the right side is `{}`", self.terms().excerpt(right))));
        }
        self.apply(Rule::Transitivity { chain }, span)
    }

    fn link(&mut self, from: TermId, link: &Link) -> Result<StepId> {
        let (to, span) = (link.process.term, link.process.span);
        let mut reasons = Vec::new();
        for reason in &link.reasons {
            reasons.push(match *reason {
                Reason::Axiom(axiom) => rgcert_algebra::Reason::Axiom(axiom),
                Reason::Data => rgcert_algebra::Reason::Data,
                Reason::GuardedData => rgcert_algebra::Reason::GuardedData,
                Reason::Claim(index) => rgcert_algebra::Reason::Equation(self.lemma(index, span)?),
                Reason::Fixpoint(index) => {
                    rgcert_algebra::Reason::Equation(self.fixpoint(index, span)?)
                }
                Reason::Search => continue,
            });
        }
        let mut found =
            rgcert_algebra::justify(&mut self.derivation, from, to, &reasons).at(span)?;
        if found.is_none() && reasons.len() < link.reasons.len() {
            found = self.derive(from, to, span)?;
        }
        found.ok_or_else(|| {
            let error = Diagnostic::error(span, "this does not follow from the line before by the reasons given");
            let error = error.note(format!("the line before is `{}`", self.terms().excerpt(from)));
            error.help("take smaller steps, or write `by search`; `;` groups to the right, and `[]` and `||` to the left")
        })
    }

    /// RSP*E on an earlier equation. That the body cannot terminate at once is derived here.
    fn fixpoint(&mut self, index: usize, span: Span) -> Result<StepId> {
        let (unfolds, name) = (self.lemma(index, span)?, &self.source.claims[index].name);
        let (_, unfolded) = self.sides(unfolds);
        let terms = self.terms();
        let body =
            terms.pair(&Op::Choice, unfolded).and_then(|[again, _]| terms.pair(&Op::Seq, again));
        let [body, _] = body.ok_or_else(|| {
            Diagnostic::error(
                span,
                format!("RSP*E needs `{name}` to have the form `z == x; z [] y`"),
            )
        })?;
        let (halted, nothing) =
            (terms.make(Op::Halt, vec![body])?, terms.make(Op::Delta, Vec::new())?);
        let guarded = self.derive(halted, nothing, span)?.ok_or_else(|| {
            Diagnostic::error(
                span,
                format!(
                    "RSP*E needs a body that cannot end without a step, and `{}` may",
                    self.terms().excerpt(body)
                ),
            )
        })?;
        self.apply(Rule::Fixpoint { guarded, unfolds }, span)
    }

    /// `from == to`, by uses of one equation.
    pub fn by_equation(
        &mut self,
        from: TermId,
        to: TermId,
        equation: StepId,
        span: Span,
    ) -> Result<StepId> {
        let found = rgcert_algebra::justify(
            &mut self.derivation,
            from,
            to,
            &[rgcert_algebra::Reason::Equation(equation)],
        );
        found.at(span)?.ok_or_else(|| {
            let [from, to] = [from, to].map(|process| self.derivation.terms.excerpt(process));
            let error = Diagnostic::error(
                span,
                "the equation does not turn the premise's process into this step's",
            );
            error.note(format!("from `{from}`")).note(format!("  to `{to}`"))
        })
    }
}

fn no_derivation(span: Span, comparison: Option<Comparison>) -> Box<Diagnostic> {
    let error = match comparison {
        Some(Comparison::Unknown(bound)) => {
            Diagnostic::error(span, "no derivation was found, and no difference either")
                .note(bound.to_string())
        }
        _ => Diagnostic::error(span, "the two sides are bisimilar, but no derivation was found"),
    };
    error.help("give the derivation in a `proof` block, or prove simpler equations first")
}
