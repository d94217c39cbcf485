//! Finds where a slot that only one component uses will be written before it is read.

use super::Machine;
use crate::context::deeper;
use crate::report::Result;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use rgcert_certificate::{Op, Sort, TermId, Theorem};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A set of slots, one bit for each.
type Slots = UBig;

/// What a term does with the slots.
#[derive(Clone, Default)]
struct Usage {
    touched: Slots,
    /// Those that it may read before it has written them.
    live: Slots,
    /// Those that it has written whenever it terminates.
    written: Slots,
}

#[derive(Default)]
pub(super) struct Liveness {
    /// For each component, the slots that no other one uses and that no claim watches throughout.
    own: Vec<Slots>,
    read_at_end: Slots,
    usage: FxHashMap<TermId, Usage>,
    lists: FxHashMap<Slots, Rc<[usize]>>,
}

fn without(set: &Slots, others: &Slots) -> Slots {
    set ^ (set & others)
}

impl Machine<'_> {
    pub(super) fn find_owners(&mut self, theorem: &Theorem, components: &[TermId]) -> Result<()> {
        let (mut shared, mut seen) = (Slots::ZERO, Slots::ZERO);
        for claim in [self.layout.rely, theorem.spec.guar, theorem.invariant, theorem.enabled] {
            shared |= self.usage(claim)?.live;
        }
        let touched = components.iter().map(|component| Ok(self.usage(*component)?.touched));
        let touched = touched.collect::<Result<Vec<_>>>()?;
        for slots in &touched {
            shared |= &seen & slots;
            seen |= slots;
        }
        self.liveness.own = touched.iter().map(|slots| without(slots, &shared)).collect();
        self.liveness.read_at_end = self.usage(theorem.spec.post)?.live;
        Ok(())
    }

    /// The slots that may be forgotten when `process` remains of a component.
    pub(super) fn dead_slots(&mut self, component: usize, process: TermId) -> Result<Rc<[usize]>> {
        let mut dead = self.liveness.own.get(component).cloned().unwrap_or_default();
        if dead != Slots::ZERO {
            let usage = self.usage(process)?;
            dead =
                without(&dead, &(usage.live | without(&self.liveness.read_at_end, &usage.written)));
        }
        let list = |dead: &Slots| (0..dead.bit_len()).filter(|slot| dead.bit(*slot)).collect();
        Ok(self.liveness.lists.entry(dead).or_insert_with_key(list).clone())
    }

    fn usage(&mut self, term: TermId) -> Result<Usage> {
        if let Some(usage) = self.liveness.usage.get(&term) {
            return Ok(usage.clone());
        }
        let usage = deeper(|| self.usage_anew(term))?;
        self.pool.bytes += 128 + usage.touched.bit_len() / 2;
        self.liveness.usage.insert(term, usage.clone());
        Ok(usage)
    }

    fn usage_anew(&mut self, term: TermId) -> Result<Usage> {
        let ((op, mut args), mut usage) = (self.context.parts(term), Usage::default());
        if self.context.terms.sort(term) != Sort::Process {
            let folded = self.context.folded(term)?;
            let parts = self.context.subterms(&[folded]).into_iter();
            parts
                .filter_map(|part| self.layout.readers.get(&part))
                .for_each(|read| usage.live.set_bit(read.0));
            return Ok(Usage { touched: usage.live.clone(), ..usage });
        }
        if let Op::Assign(_) = op {
            let writes = self.layout.writes(&mut self.context, term)?;
            writes.iter().for_each(|write| usage.written.set_bit(write.0));
            usage.touched = usage.written.clone();
            args = writes.into_iter().map(|write| write.1).collect();
        }
        for (position, arg) in args.into_iter().enumerate() {
            let part = self.usage(arg)?;
            usage.touched |= part.touched;
            usage.live |=
                if op == Op::Seq { without(&part.live, &usage.written) } else { part.live };
            usage.written = match (&op, position) {
                (Op::Choice, 1) => usage.written & part.written,
                (Op::Star, _) => part.written,
                _ => usage.written | part.written,
            };
        }
        Ok(usage)
    }
}
