//! The steps of a derivation that lead out of it: to a process with ghosts, to an equal process,
//! or to another way of proving.

use super::demand::{Demand, Demands, Role};
use super::engine::Proved;
use super::goal::{Goal, Method};
use super::steps::{Stepper, Want};
use super::total::without;
use crate::diagnostic::{Diagnostic, Result};
use crate::program::{Premise, Step};
use rgcert_certificate::{Rule, TermId};
use rgcert_kernel::{IdMap, TRUE};

impl<'a> Stepper<'_, 'a> {
    pub(super) fn auxiliary(&mut self, step: &Step, want: &Want) -> Result<Proved> {
        let written = self.steps.iter().flat_map(|step| {
            step.clauses.terms().chain(step.process.map(|node| self.engine.source.node(node).term))
        });
        let mut ghosts = self.engine.ghosts_in(&written.collect::<Vec<_>>())?;
        let kept = self.engine.ghosts_in(
            &[want.rely.term, want.guar.term].into_iter().chain(want.process).collect::<Vec<_>>(),
        )?;
        ghosts.retain(|id| !kept.contains(id));
        let real = want.or(&Demands {
            rely: want.rely.clone(),
            guar: want.guar.clone(),
            pre: Demand::plain(TRUE),
            post: Demand::plain(TRUE),
        });
        let Demands { rely, pre, .. } = self.engine.with_ghosts(&real, &ghosts)?;
        let inner = Want { rely, pre: Some(pre), process: None, ..want.clone() };
        let mut given = if want.enabled.is_some() {
            self.started(step.premises[0], &inner, step.span)?
        } else {
            self.premise(step.premises[0], &inner, step.span)?
        };
        let demands = Demands {
            guar: real.guar.clone(),
            post: want.post.clone().unwrap_or(given.demands.post.clone()),
            ..given.demands.clone()
        };
        let judgment = self.engine.judgment(given.step);
        given.step = match &want.enabled {
            Some(enabled) => self.engine.fit_enabled(&given, &demands, enabled, step.span)?,
            None => {
                let [first, later] = [judgment.enabled_first, judgment.enabled_later]
                    .map(|term| without(self.engine.terms(), term, &ghosts));
                self.engine.consequence(
                    &given,
                    &demands,
                    judgment.mode,
                    [first?, later?],
                    step.span,
                )?
            }
        };
        given.demands = demands;
        let without_steps = self.engine.terms().erase(judgment.process, &ghosts, false)?;
        let with_steps = self.engine.terms().erase(judgment.process, &ghosts, true)?;
        let keep_steps = want.process != Some(without_steps) || with_steps == without_steps;
        let id = self.engine.erase(&given, &ghosts, &real, keep_steps, step.span)?;
        Ok(Proved {
            step: id,
            demands: Demands { rely: real.rely, pre: real.pre, ..given.demands },
        })
    }

    /// The equation applies in either direction, to the whole process or to parts of it.
    pub(super) fn rewrite(&mut self, step: &Step, want: &Want) -> Result<Proved> {
        let Premise::Claim(claim) = step.premises[1] else {
            unreachable!("lowering takes only a claim as the equation")
        };
        let lemma = self.engine.lemma(claim, step.span)?;
        let target = self.process(step, want, "any process", |_| true)?;
        let is_written = match step.premises[0] {
            Premise::Step(index) => self.steps[index].process.is_some(),
            Premise::Claim(_) => true,
        };
        let (left, right) = self.engine.sides(lemma);
        let process = match self.replaced(target, right, left)? {
            _ if is_written => None,
            same if same == target => Some(self.replaced(target, left, right)?),
            other => Some(other),
        };
        let given = self.premise(step.premises[0], &Want { process, ..want.clone() }, step.span)?;
        let source = self.engine.judgment(given.step).process;
        let equation = self.engine.by_equation(source, target, lemma, step.span)?;
        Ok(Proved {
            step: self.engine.apply(Rule::Rewrite { premise: given.step, equation }, step.span)?,
            ..given
        })
    }

    fn replaced(&mut self, process: TermId, from: TermId, to: TermId) -> Result<TermId> {
        let terms = self.engine.terms();
        let mut new: IdMap<TermId, TermId> = IdMap::default();
        for term in terms.subterms(&[process])? {
            let args = terms.args(term).iter().map(|arg| new[arg]).collect();
            new.insert(term, if term == from { to } else { terms.with_args(term, args)? });
        }
        Ok(new[&process])
    }

    pub(super) fn outline(&mut self, step: &'a Step, want: &Want) -> Result<Proved> {
        let Some(body) =
            step.process.or((want.process == Some(self.engine.source.node(self.goal.body).term))
                .then_some(self.goal.body))
        else {
            return Err(Diagnostic::error(step.span, "this step needs its process")
                .help("write it in braces at the end of the step"));
        };
        let anything = Demand::plain(TRUE);
        let method = Method::of(&step.clauses, None);
        let goal = Goal {
            demands: want.or(&Demands {
                rely: anything.clone(),
                guar: anything.clone(),
                pre: anything.clone(),
                post: anything,
            }),
            maintained: Demand::clauses(
                self.engine.terms(),
                Role::Invariant,
                method.maintains(&step.clauses),
            )?,
            enabled: want.enabled.clone(),
            terminates: step.clauses.terminates.or(self.goal.terminates),
            body,
            method,
            span: step.span,
        };
        match self.engine.prove_goal(&goal) {
            Ok(id) => Ok(Proved { step: id, demands: goal.demands }),
            Err(failures) => {
                self.failures.extend(failures);
                Err(Diagnostic::error(step.span, "this step is not proved"))
            }
        }
    }
}
