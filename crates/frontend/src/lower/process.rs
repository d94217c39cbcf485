//! Lowers processes to the paper's operators, and keeps their hints beside them.

use super::clauses::Owner;
use super::{Binding, Lowering};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::program::{Clauses, Node, NodeId, NodeKind, Written, fresh};
use crate::syntax::ast::{self, Expr, ExprKind, Name, Process, ProcessKind};
use rgcert_certificate::{Op, Sort, TermId, VarId};
use rgcert_kernel::Level;

impl<'t> Lowering<'t> {
    pub(super) fn process(&mut self, process: &'t Process<'t>) -> Result<NodeId> {
        self.counted(process.span, |lowering| lowering.uncounted_process(process))
    }

    pub(super) fn node(
        &mut self,
        kind: NodeKind,
        parts: Vec<NodeId>,
        term: TermId,
        span: Span,
    ) -> NodeId {
        self.source.nodes.push(Node { kind, parts, term, span });
        NodeId(self.source.nodes.len() - 1)
    }

    /// A node whose term is `op` on `data` and then the terms of its parts.
    fn compose(
        &mut self,
        kind: NodeKind,
        op: Op,
        data: &[TermId],
        parts: Vec<NodeId>,
        span: Span,
    ) -> Result<NodeId> {
        let args = data
            .iter()
            .copied()
            .chain(parts.iter().map(|part| self.source.node(*part).term))
            .collect();
        let term = self.terms().make(op, args)?;
        Ok(self.node(kind, parts, term, span))
    }

    fn leaf(&mut self, kind: NodeKind, op: Op, span: Span) -> Result<NodeId> {
        self.compose(kind, op, &[], Vec::new(), span)
    }

    pub(super) fn guarded(&mut self, guard: TermId, body: NodeId, span: Span) -> Result<NodeId> {
        self.compose(NodeKind::Guard(guard), Op::Guard, &[guard], vec![body], span)
    }

    fn awaiting(&mut self, guard: TermId, span: Span) -> Result<NodeId> {
        let skip = self.leaf(NodeKind::Step, Op::Assign(Vec::new()), span)?;
        self.guarded(guard, skip, span)
    }

    fn guard(&mut self, test: &'t Expr<'t>) -> Result<TermId> {
        self.executed(test, Some(Sort::Bool), "a guard")
    }

    fn uncounted_process(&mut self, process: &'t Process<'t>) -> Result<NodeId> {
        let span = process.span;
        match &process.kind {
            ProcessKind::Delta => self.leaf(NodeKind::Delta, Op::Delta, span),
            ProcessKind::Eps | ProcessKind::Local(..) => self.leaf(NodeKind::Eps, Op::Eps, span),
            ProcessKind::Skip | ProcessKind::Assign(..) | ProcessKind::Await(_) => {
                self.one_step(process, span)
            }
            ProcessKind::Atomic(body) => self.one_step(body, span),
            ProcessKind::Call(name, arguments) => self.process_call(*name, arguments, span),
            ProcessKind::When(test, body) => {
                let (guard, body) = (self.guard(test)?, self.process(body)?);
                self.guarded(guard, body, span)
            }
            ProcessKind::Seq(items) => self.sequence(items, span),
            ProcessKind::Chain(sign, parts) => {
                let named =
                    parts.iter().map(|part| Ok((self.process(part)?, self.thread_name(part))));
                let named = named.collect::<Result<_>>()?;
                self.joined(sign, named, span)
            }
            ProcessKind::Indexed { word, name, range, body } => {
                let part = |inner: &mut Self, index: &_| {
                    Ok((inner.process(body)?, Some(format!("{} = {index}", name.text))))
                };
                let named = self.for_each_in(*name, range, part)?;
                self.joined(if *word == "par" { "||" } else { "[]" }, named, span)
            }
            ProcessKind::Star(parts, hints) => {
                let parts = vec![self.process(&parts[0])?, self.process(&parts[1])?];
                self.star(parts, hints, span)
            }
            ProcessKind::If(test, yes, no) => {
                let [yes, no] = self.tested(test, Some(yes), no.as_deref())?;
                self.joined("[]", vec![(yes, None), (no, None)], span)
            }
            ProcessKind::Loop(Some(test), hints, body) => {
                let parts = self.tested(test, Some(body), None)?;
                self.star(parts.into(), hints, span.head(test.span))
            }
            ProcessKind::Loop(None, hints, body) => {
                let head = Span { end: span.start + "loop".len(), ..span };
                let parts = vec![self.process(body)?, self.leaf(NodeKind::Delta, Op::Delta, head)?];
                self.star(parts, hints, head)
            }
            ProcessKind::Encap(blocked, body) => self.encapsulation(blocked.as_deref(), body, span),
            ProcessKind::Eval(values, body) => self.evaluation(values, body, span),
            ProcessKind::Assert(condition) => {
                let written =
                    Written { term: self.typed(condition, Sort::Bool)?.term, span: condition.span };
                self.require_one_state(written, "an assertion")?;
                self.require_network_for_locations(written)?;
                self.leaf(NodeKind::Assert(written), Op::Eps, span)
            }
            ProcessKind::Label(label) => {
                let name = self.label_name(label)?;
                self.leaf(NodeKind::Label(name), Op::Eps, span)
            }
            ProcessKind::Thread(claimed) => {
                let (contract, body) = self.contract(claimed, Owner::Part)?;
                let head = Span { end: span.start + "thread".len(), ..span };
                Ok(self.node(
                    NodeKind::Thread(Box::new(contract)),
                    vec![body],
                    self.source.node(body).term,
                    head,
                ))
            }
            ProcessKind::Use(name, values) => self.use_claim(*name, values, span),
        }
    }

    /// `await c; yes` and `await not c; no`.
    fn tested(
        &mut self,
        test: &'t Expr<'t>,
        yes: Option<&'t Process<'t>>,
        no: Option<&'t Process<'t>>,
    ) -> Result<[NodeId; 2]> {
        let holds = self.guard(test)?;
        let fails = self.terms().make(Op::Not, vec![holds])?;
        let mut branch = |guard: TermId, body: Option<&'t Process<'t>>| {
            let mut parts = vec![self.awaiting(guard, test.span)?];
            parts.extend(body.map(|body| self.process(body)).transpose()?);
            self.in_order(parts, test.span)
        };
        Ok([branch(holds, yes)?, branch(fails, no)?])
    }

    fn star(
        &mut self,
        parts: Vec<NodeId>,
        hints: &'t [ast::Clause<'t>],
        span: Span,
    ) -> Result<NodeId> {
        let hints: Clauses = self.clauses(hints, Owner::Loop)?;
        self.compose(NodeKind::Star(Box::new(hints)), Op::Star, &[], parts, span)
    }

    fn sequence(&mut self, items: &'t [Process<'t>], span: Span) -> Result<NodeId> {
        let outer = self.scope.len();
        let mut parts = Vec::new();
        let lowered = items.iter().try_for_each(|item| match &item.kind {
            ProcessKind::Local(names, sort) => {
                names.iter().try_for_each(|name| self.local(*name, *sort))
            }
            _ => self.process(item).map(|part| parts.push(part)),
        });
        self.scope.truncate(outer);
        lowered?;
        self.in_order(parts, span)
    }

    fn local(&mut self, name: Name<'t>, sort: Sort) -> Result<()> {
        let id = fresh(self.terms(), name.text, sort, false)?;
        let term = self.terms().build(id)?;
        self.source.locals.insert(id);
        self.scope.push((name.text, Binding::Value(term.into())));
        Ok(())
    }

    /// A sequence, grouped to the right. Hints are no steps, so its term leaves them out.
    fn in_order(&mut self, items: Vec<NodeId>, span: Span) -> Result<NodeId> {
        let mut parts = Vec::new();
        for item in items {
            let node = self.source.node(item);
            let only_hints = matches!(node.kind, NodeKind::Seq)
                && node.parts.iter().all(|p| self.source.node(*p).is_hint());
            parts.extend(if only_hints { &node.parts[..] } else { std::slice::from_ref(&item) });
        }
        let steps = parts.iter().map(|part| self.source.node(*part)).filter(|node| !node.is_hint());
        let mut steps: Vec<TermId> = steps.map(|node| node.term).collect();
        if let ([only], [_]) = (&parts[..], &steps[..]) {
            return Ok(*only);
        }
        let last = steps.pop().map_or_else(|| self.terms().make(Op::Eps, Vec::new()), Ok)?;
        let term = steps
            .into_iter()
            .try_rfold(last, |rest, step| self.terms().make(Op::Seq, vec![step, rest]))?;
        Ok(self.node(NodeKind::Seq, parts, term, span))
    }

    /// Any number of processes under one operator, grouped to the left.
    fn joined(
        &mut self,
        sign: &str,
        named: Vec<(NodeId, Option<String>)>,
        span: Span,
    ) -> Result<NodeId> {
        let (mut parts, names): (Vec<NodeId>, Vec<Option<String>>) = named.into_iter().unzip();
        let first = match (sign, &parts[..]) {
            ("[]", []) => return self.leaf(NodeKind::Delta, Op::Delta, span),
            (_, []) => return self.leaf(NodeKind::Eps, Op::Eps, span),
            (_, [only]) => return Ok(*only),
            (_, [first, ..]) => *first,
        };
        let op = match sign {
            "[]" => Op::Choice,
            "||" => Op::Merge,
            "||_" => Op::LeftMerge,
            _ => Op::CommMerge,
        };
        let mut term = self.source.node(first).term;
        for part in &parts[1..] {
            let next = self.source.node(*part).term;
            term = self.terms().make(op.clone(), vec![term, next])?;
        }
        let kind = match op {
            Op::Choice => NodeKind::Choice,
            Op::Merge => {
                let mut names = names;
                // `(p || q) || r` is the same term as `p || q || r`, and needs one rule, not two.
                if let Node { kind: NodeKind::Merge(inner), parts: threads, .. } =
                    self.source.node(first)
                {
                    names.splice(..1, inner.iter().cloned().map(Some));
                    parts.splice(..1, threads.iter().copied());
                }
                NodeKind::Merge(distinct_names(names))
            }
            _ => self.algebraic(&format!("`{sign}`"), span)?,
        };
        Ok(self.node(kind, parts, term, span))
    }

    fn algebraic(&self, operator: &str, span: Span) -> Result<NodeKind> {
        let error = Diagnostic::error(
            span,
            format!("{operator} can be used in an equation, but not in a theorem"),
        );
        match (self.in_equation, operator) {
            (true, _) => Ok(NodeKind::Algebraic),
            (false, "`|`") => Err(error.help("write `||` to run processes in parallel")),
            (false, _) => Err(error),
        }
    }

    fn encapsulation(
        &mut self,
        blocked: Option<&'t [Name<'t>]>,
        body: &'t Process<'t>,
        span: Span,
    ) -> Result<NodeId> {
        let (kind, op) = match blocked {
            Some(names) => (
                NodeKind::Encap,
                Op::Encap(names.iter().map(|name| self.action(*name)).collect::<Result<_>>()?),
            ),
            None => (self.algebraic("`encap *`", span)?, Op::Halt),
        };
        let head = span.head(blocked.and_then(<[Name]>::last).map_or(span, |last| last.span));
        let body = self.process(body)?;
        self.compose(kind, op, &[], vec![body], head)
    }

    fn evaluation(
        &mut self,
        values: &'t [(Name<'t>, Expr<'t>)],
        body: &'t Process<'t>,
        span: Span,
    ) -> Result<NodeId> {
        let kind = self.algebraic("`eval`", span)?;
        let (ids, data): (Vec<VarId>, Vec<TermId>) =
            self.valuation(values, false)?.into_iter().unzip();
        let body = self.process(body)?;
        let term = self.source.node(body).term;
        let used = self.terms().variables_in(&[term])?;
        if let Some(id) =
            used.iter().find(|id| !ids.contains(id) && !self.derivation.terms.variable(**id).rigid)
        {
            let message =
                format!("this `eval` gives no value to `{}`", self.terms().variable(*id).name);
            return Err(Diagnostic::error(span, message)
                .help("`eval` gives a value to every variable of its body"));
        }
        self.compose(kind, Op::Eval(ids), &data, vec![body], span)
    }

    /// `name = value` pairs whose values do not depend on the state.
    pub(super) fn valuation(
        &mut self,
        values: &'t [(Name<'t>, Expr<'t>)],
        of_parameters: bool,
    ) -> Result<Vec<(VarId, TermId)>> {
        let mut valuation: Vec<(VarId, TermId)> = Vec::new();
        for (name, value) in values {
            let (id, variable) = self.variable(*name)?;
            if self.terms().variable(id).rigid != of_parameters {
                let wanted = if of_parameters { "param" } else { "var" };
                return Err(Diagnostic::error(
                    name.span,
                    format!("`{}` is not declared with `{wanted}`", name.text),
                ));
            }
            if valuation.iter().any(|earlier| earlier.0 == id) {
                return Err(Diagnostic::error(
                    name.span,
                    format!("`{}` is given two values", name.text),
                ));
            }
            let sort = self.terms().sort(variable);
            let term = self.value_for(sort, value)?;
            self.require_no_location(Written { term, span: value.span })?;
            if self.terms().level(term) > Level::Rigid {
                let error = Diagnostic::error(value.span, "this value cannot depend on the state");
                return Err(error.help("use numerals, constants and parameters"));
            }
            valuation.push((id, term));
        }
        Ok(valuation)
    }

    fn process_call(
        &mut self,
        name: Name<'t>,
        arguments: &'t [Expr<'t>],
        span: Span,
    ) -> Result<NodeId> {
        match self.lookup(name).or_else(|_| self.action(name).map(Binding::Action))? {
            Binding::Action(id) => {
                let data = arguments
                    .iter()
                    .map(|argument| self.executed(argument, None, "an action's argument"));
                let data = data.collect::<Result<Vec<_>>>()?;
                self.compose(NodeKind::Step, Op::Action(id), &data, Vec::new(), span)
            }
            Binding::Process(parameters, body) => {
                let arguments = self.macro_arguments(arguments)?;
                self.in_macro(name, parameters, arguments, |inner| inner.process(body))
            }
            other => Err(self
                .misuse(name, other, "a process")
                .help("between conditions, write `or`, not `||`; to wait for one, write `await`")),
        }
    }

    /// A process macro takes values, variables and action names.
    pub(super) fn macro_arguments(
        &mut self,
        arguments: &'t [Expr<'t>],
    ) -> Result<Vec<Binding<'t>>> {
        let binding = |argument: &'t Expr<'t>| match argument.kind {
            ExprKind::Name(name) if matches!(self.find(name), Some(Binding::Action(_))) => {
                self.lookup(Name { text: name, span: argument.span })
            }
            _ => self.expr(argument).map(Binding::Value),
        };
        arguments.iter().map(binding).collect()
    }

    /// A thread that is one use of a macro is known by that macro's name and plain arguments.
    fn thread_name(&self, thread: &Process) -> Option<String> {
        let ProcessKind::Call(name, arguments) = &thread.kind else { return None };
        let shown = arguments.iter().map(|argument| match argument.kind {
            ExprKind::Number(text) | ExprKind::Name(text) => text,
            _ => "..",
        });
        let shown = shown.collect::<Vec<_>>().join(", ");
        let is_macro = matches!(self.find(name.text), Some(Binding::Process(..)));
        is_macro.then(|| {
            if shown.is_empty() { name.text.into() } else { format!("{}({shown})", name.text) }
        })
    }
}

/// A name for each thread, no two alike.
fn distinct_names(given: Vec<Option<String>>) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    let name = |(name, number): (Option<String>, usize)| match name {
        Some(name) if seen.insert(name.clone()) => name,
        Some(name) => format!("{name} #{number}"),
        None => format!("thread {number}"),
    };
    given.into_iter().zip(1..).map(name).collect()
}

impl Span {
    /// The start of a compound statement, up to the end of `last`.
    fn head(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }
}
