//! Applies kernel rules, and remembers what each obligation means to the user.

use super::demand::{Demand, Demands};
use super::{Event, Options};
use crate::diagnostic::{At, Result, Span};
use crate::program::Source;
use rgcert_builder::Annotations;
use rgcert_certificate::{Mode, Rule, StepId, TermId};
use rgcert_kernel::shape::implies;
use rgcert_kernel::{Derivation, FALSE, Fact, IdMap, Judgment, Kind, TRUE, Terms};
use rgcert_solver::Outcome;

/// In a hurry, the solver has this fraction of its budget.
const HURRY: u64 = 100;

/// What could break a demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cause {
    /// A step of the process, as a term.
    Step(TermId),
    /// A step that is known by its guarantee alone.
    Contract,
    /// A step of the environment.
    Environment,
    /// No step: the demand must follow from what is known.
    Entailment,
    /// The demand is that the process can move.
    Blocking,
}

/// What an obligation asks, and of which statement.
#[derive(Clone, Debug)]
pub struct Duty {
    pub demand: Demand,
    pub cause: Cause,
    pub span: Span,
}

/// A proved judgment with the origins of its conditions.
#[derive(Clone, Debug)]
pub struct Proved {
    pub step: StepId,
    pub demands: Demands,
}

/// A place where a thread can have to wait.
#[derive(Clone, Copy, Debug)]
pub struct Wait {
    /// What is known there.
    pub known: TermId,
    pub enabled: TermId,
    pub span: Span,
}

pub struct Engine<'a> {
    pub derivation: Derivation,
    pub annotations: Annotations,
    pub source: &'a Source,
    pub options: &'a Options,
    pub report: &'a (dyn Fn(Event) + Sync),
    /// The concluding step of each claim so far, if it has one.
    pub claims: Vec<Option<StepId>>,
    pub duties: IdMap<(StepId, Kind), Duty>,
    pub spans: IdMap<StepId, Span>,
    pub waits: Vec<Wait>,
    pub outcomes: IdMap<TermId, Outcome>,
    /// The formulas that were left undecided in a hurry, and may be worth another try.
    hurried: IdMap<TermId, ()>,
    /// Set while the solver's answers are only a convenience.
    in_a_hurry: bool,
    /// Whether the claim at hand needs enabledness conditions carried along.
    pub tracks_enabledness: bool,
    /// The hints that inference has found for the claim at hand.
    pub found_hints: Vec<String>,
    pub locations: Vec<rgcert_certificate::VarId>,
}

impl<'a> Engine<'a> {
    pub fn new(
        derivation: Derivation,
        annotations: Annotations,
        source: &'a Source,
        options: &'a Options,
        report: &'a (dyn Fn(Event) + Sync),
    ) -> Self {
        Engine {
            derivation,
            annotations,
            source,
            options,
            report,
            claims: Vec::new(),
            duties: IdMap::default(),
            spans: IdMap::default(),
            waits: Vec::new(),
            outcomes: IdMap::default(),
            hurried: IdMap::default(),
            in_a_hurry: false,
            tracks_enabledness: false,
            found_hints: Vec::new(),
            locations: Vec::new(),
        }
    }

    pub fn terms(&mut self) -> &mut Terms {
        &mut self.derivation.terms
    }

    pub fn apply(&mut self, rule: Rule, span: Span) -> Result<StepId> {
        let step = self.derivation.apply(rule).at(span)?;
        self.spans.insert(step, span);
        Ok(step)
    }

    pub fn judgment(&self, step: StepId) -> Judgment {
        match self.derivation.steps()[step.index()].fact {
            Fact::Judgment(judgment) => judgment,
            Fact::Equation(..) => {
                unreachable!("lowering keeps equations out of a judgment's place")
            }
        }
    }

    /// Records the meaning of one of a step's obligations, if the step has it.
    pub fn owe(&mut self, step: StepId, kind: Kind, demand: &Demand, cause: Cause, span: Span) {
        let obligations = &self.derivation.steps()[step.index()].obligations;
        if obligations.len() > 8 || obligations.iter().any(|owed| owed.kind == kind) {
            self.duties.insert((step, kind), Duty { demand: demand.clone(), cause, span });
        }
    }

    /// The action or the assignment rule.
    pub fn single_step(
        &mut self,
        process: TermId,
        demands: &Demands,
        span: Span,
    ) -> Result<StepId> {
        let spec = demands.spec();
        let rule = match self.terms().op(process) {
            rgcert_certificate::Op::Action(_) => Rule::Action { spec, process },
            _ => Rule::Assignment { spec, process },
        };
        let step = self.apply(rule, span)?;
        self.owe(step, Kind::Post, &demands.post, Cause::Step(process), span);
        self.owe(step, Kind::Guar, &demands.guar, Cause::Step(process), span);
        self.owe(step, Kind::Stable, &demands.post, Cause::Environment, span);
        Ok(step)
    }

    /// The enabledness of a step, or none if nobody needs it.
    fn enabledness(&self, step: StepId) -> [TermId; 2] {
        let judgment = self.judgment(step);
        if self.tracks_enabledness {
            [judgment.enabled_first, judgment.enabled_later]
        } else {
            [FALSE; 2]
        }
    }

    /// The consequence rule, unless the step has these conditions already.
    pub fn fit(&mut self, given: &Proved, wanted: &Demands, span: Span) -> Result<StepId> {
        if self.judgment(given.step).spec == wanted.spec() {
            return Ok(given.step);
        }
        let mode = self.judgment(given.step).mode;
        self.consequence(given, wanted, mode, self.enabledness(given.step), span)
    }

    /// As [`Self::fit`], and with exactly this enabledness condition.
    pub fn fit_enabled(
        &mut self,
        given: &Proved,
        wanted: &Demands,
        enabled: &Demand,
        span: Span,
    ) -> Result<StepId> {
        let judgment = self.judgment(given.step);
        if judgment.spec == wanted.spec()
            && [judgment.enabled_first, judgment.enabled_later] == [enabled.term; 2]
        {
            return Ok(given.step);
        }
        let step = self.consequence(given, wanted, judgment.mode, [enabled.term; 2], span)?;
        for kind in [Kind::EnabledFirst, Kind::Enabled] {
            self.owe(step, kind, enabled, Cause::Blocking, span);
        }
        Ok(step)
    }

    pub fn consequence(
        &mut self,
        given: &Proved,
        wanted: &Demands,
        mode: Mode,
        enabled: [TermId; 2],
        span: Span,
    ) -> Result<StepId> {
        let (premise, terminates) = (given.step, self.judgment(given.step).terminates);
        let step = self.apply(
            Rule::Consequence { premise, mode, spec: wanted.spec(), enabled, terminates },
            span,
        )?;
        self.owe(step, Kind::Pre, &given.demands.pre, Cause::Entailment, span);
        self.owe(step, Kind::Rely, &given.demands.rely, Cause::Environment, span);
        self.owe(step, Kind::Guar, &wanted.guar, Cause::Contract, span);
        self.owe(step, Kind::Post, &wanted.post, Cause::Entailment, span);
        Ok(step)
    }

    /// Lets the environment step first. The process need only be enabled where its precondition
    /// holds, and this is the last chance to say so.
    pub fn wait(&mut self, given: &Proved, span: Span) -> Result<StepId> {
        let (mut premise, [first, later]) = (given.step, self.enabledness(given.step));
        if self.tracks_enabledness && first != TRUE {
            let first = self.terms().build(implies(given.demands.pre.term, first))?;
            premise = self.consequence(given, &given.demands, Mode::Now, [first, later], span)?;
        }
        let step = self.apply(Rule::Wait { premise }, span)?;
        self.owe(step, Kind::Stable, &given.demands.pre, Cause::Environment, span);
        Ok(step)
    }

    /// [`Self::wait`], unless the step lets the environment go first already.
    pub fn in_mode_any(&mut self, given: &Proved, span: Span) -> Result<StepId> {
        if self.judgment(given.step).mode == Mode::Any {
            Ok(given.step)
        } else {
            self.wait(given, span)
        }
    }

    /// What a thread's guarantee must give in a merge, in the shape that the parallel rule asks.
    pub fn owed_by_thread(
        &mut self,
        index: usize,
        guar: &Demand,
        relies: &[Demand],
    ) -> Result<Demand> {
        let others = relies[..index].iter().chain(&relies[index + 1..]);
        Demand::exactly(self.terms(), [guar].into_iter().chain(others).cloned().collect())
    }

    /// The parallel rule. `around` gives the rely, the guarantee and the precondition.
    pub fn parallel(
        &mut self,
        threads: &[(Proved, Span)],
        around: &Demands,
        span: Span,
    ) -> Result<Proved> {
        let (rely, guar, pre) = (around.rely.term, around.guar.term, around.pre.term);
        let steps = threads.iter().map(|thread| thread.0.step).collect();
        let step = self.apply(Rule::Parallel { threads: steps, rely, guar, pre }, span)?;
        let each = |part: fn(&Demands) -> &Demand| {
            threads.iter().map(|t| part(&t.0.demands).clone()).collect::<Vec<_>>()
        };
        let relies = each(|demands| &demands.rely);
        for (index, (thread, span)) in threads.iter().enumerate() {
            let owed = self.owed_by_thread(index, &around.guar, &relies)?;
            if owed.term != thread.demands.guar.term {
                self.owe(step, Kind::Thread(index), &owed, Cause::Contract, *span);
            }
        }
        let [relies, pres, post] = [relies, each(|d| &d.pre), each(|d| &d.post)]
            .map(|parts| Demand::exactly(self.terms(), parts));
        self.owe(step, Kind::Rely, &relies?, Cause::Environment, span);
        self.owe(step, Kind::Pre, &pres?, Cause::Entailment, span);
        Ok(Proved { step, demands: around.between(&around.pre, &post?) })
    }

    /// Folds premises into one judgment for their sequence, which groups to the right.
    pub fn sequence(&mut self, mut steps: Vec<StepId>, span: Span) -> Result<StepId> {
        let last = steps.pop().expect("a sequence has a first statement");
        steps
            .into_iter()
            .try_rfold(last, |second, first| self.apply(Rule::Sequence { first, second }, span))
    }

    /// Folds premises into one judgment for their choice, which groups to the left.
    pub fn choice(&mut self, steps: &[StepId], span: Span) -> Result<StepId> {
        steps[1..].iter().try_fold(steps[0], |left, right| {
            self.apply(Rule::Choice { left, right: *right }, span)
        })
    }

    /// Runs `work` with a small budget for each formula.
    /// Guesses and the parts of a failed obligation are many, and some are beyond any budget.
    pub fn hurrying<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.in_a_hurry, true);
        let result = work(self);
        self.in_a_hurry = before;
        result
    }

    /// How many formulas have been left undecided in a hurry.
    pub fn undecided(&self) -> usize {
        self.hurried.len()
    }

    /// Solves the formulas that have not been tried yet, or not as hard.
    pub fn solve(&mut self, formulas: impl IntoIterator<Item = TermId>) {
        let mut seen = IdMap::default();
        let is_new = |formula: &TermId| {
            let deserves_more = !self.in_a_hurry && self.hurried.remove(formula).is_some();
            (deserves_more || !self.outcomes.contains_key(formula))
                && seen.insert(*formula, ()).is_none()
        };
        let formulas: Vec<TermId> = formulas.into_iter().filter(is_new).collect();
        let (report, mut budget) = (self.report, self.options.solver_budget());
        budget.0 /= if self.in_a_hurry { HURRY } else { 1 };
        report(Event::Solving(formulas.len()));
        self.terms().reset_work();
        let outcomes =
            rgcert_solver::prove_all(self.terms(), &formulas, budget, &|| report(Event::Solved));
        self.terms().reset_work();
        for (formula, outcome) in formulas.into_iter().zip(outcomes) {
            if let Outcome::Valid(evidence) = &outcome {
                self.annotations.evidence.insert(formula, evidence.clone());
            }
            if self.in_a_hurry && matches!(outcome, Outcome::Unknown) {
                self.hurried.insert(formula, ());
            }
            self.outcomes.insert(formula, outcome);
        }
    }

    /// The concluding step of an earlier claim.
    pub fn lemma(&self, index: usize, span: Span) -> Result<StepId> {
        let claim = &self.source.claims[index];
        self.claims[index].ok_or_else(|| {
            crate::Diagnostic::error(
                span,
                format!("this rests on `{}`, which is not proved", claim.name),
            )
        })
    }
}
