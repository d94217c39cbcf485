//! The rules for merge and encapsulation.

use super::Site;
use crate::error::{Result, expected};
use crate::shape::{all, and, any, not};
use crate::{FALSE, Judgment, Kind};
use rgcert_certificate::{Mode, Op, Spec, StepId, TermId};

impl Site<'_> {
    /// From `any <Ri, Gi> {Pi} pi {Qi}` for two or more threads:
    /// `any <R, G> {P} p1 || ... || pn {Q1 and ... and Qn}`, if P implies every Pi, R implies
    /// every Ri, and each Gi implies G and every other thread's rely.
    pub fn parallel(
        &mut self,
        threads: &[StepId],
        rely: TermId,
        guar: TermId,
        pre: TermId,
    ) -> Result<Judgment> {
        let threads = threads.iter().map(|thread| self.judgment_in_mode_any(*thread));
        let threads = threads.collect::<Result<Vec<Judgment>>>()?;
        let [first, _, ..] = threads[..] else {
            return Err(expected("two or more threads", threads.len()));
        };
        let post = self.terms.build(all(threads.iter().map(|thread| thread.spec.post)))?;
        let spec = Spec { rely, guar, pre, post };
        self.require_spec(spec)?;
        self.oblige(Kind::Pre, &[pre], all(threads.iter().map(|thread| thread.spec.pre)))?;
        self.oblige(Kind::Rely, &[rely], all(threads.iter().map(|thread| thread.spec.rely)))?;
        for (index, thread) in threads.iter().enumerate() {
            let others = threads[..index].iter().chain(&threads[index + 1..]);
            let owed = all([guar].into_iter().chain(others.map(|other| other.spec.rely)));
            self.oblige(Kind::Thread(index), &[thread.spec.guar], owed)?;
        }
        let mut process = first.process;
        for thread in &threads[1..] {
            process = self.terms.make(Op::Merge, vec![process, thread.process])?;
        }
        // All threads can step or end, or one of them can and is not at its end.
        let live = |thread: &Judgment| and(thread.enabled_first, thread.enabled_later);
        let can_step = threads.iter().map(|thread| and(live(thread), not(thread.spec.post)));
        let enabled =
            self.terms.build(any([all(threads.iter().map(live))].into_iter().chain(can_step)))?;
        let (enabled_first, enabled_later) = (enabled, enabled);
        let terminates = threads.iter().all(|thread| thread.terminates);
        Ok(Judgment { mode: Mode::Any, spec, process, enabled_first, enabled_later, terminates })
    }

    /// From `{P} p {Q}`: `{P} encap H { p } {Q}`. Enabledness survives if H blocks nothing of p.
    pub fn encapsulation(&mut self, premise: StepId, process: TermId) -> Result<Judgment> {
        let inner = self.judgment(premise)?;
        let Op::Encap(blocked) = self.terms.op(process).clone() else {
            return Err(self.terms.expected("an encapsulation", process));
        };
        self.terms.spend(blocked.len())?;
        self.same("the encapsulated process", inner.process, self.terms.args(process)[0])?;
        let alphabet = self.terms.alphabet(&[inner.process])?;
        if blocked.iter().any(|name| alphabet.contains(name)) {
            return Ok(Judgment { process, enabled_first: FALSE, enabled_later: FALSE, ..inner });
        }
        Ok(Judgment { process, ..inner })
    }
}
