//! The state graph, and its text for other tools.

use crate::value::listed;
use crate::{Label, Valuation};
use rgcert_certificate::TermId;
use rgcert_kernel::Terms;

/// The states that a search found, and the transitions that it followed.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Graph {
    /// In breadth-first order, so the initial states come first.
    pub states: Vec<State>,
    /// In the order of their sources.
    pub transitions: Vec<Transition>,
}

/// What remains of the process, and the values of the variables.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct State {
    /// Every variable of the theorem.
    pub values: Valuation,
    /// What remains of each process under the outermost merges and encapsulations, from left to
    /// right. `eps; q` is written `q`, and nothing else is simplified.
    pub components: Vec<TermId>,
    /// Whether a computation can start here.
    pub initial: bool,
    /// Whether the process can terminate here.
    pub can_terminate: bool,
}

/// A step between two states, which are given by their positions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Transition {
    /// The state before.
    pub from: usize,
    /// What the process does, or `None` for a step of the environment.
    pub label: Option<Label>,
    /// The state after.
    pub to: usize,
}

impl State {
    fn text(&self, terms: &Terms) -> String {
        listed(
            self.values.iter().map(|(id, value)| format!("{} = {value}", terms.variable(*id).name)),
        )
    }
}

impl Graph {
    /// The graph for Graphviz. Initial states are bold, those that can terminate have a double
    /// border, and the environment's steps are dashed.
    pub fn to_dot(&self, terms: &Terms) -> String {
        let mut text = String::from("digraph states {\n  node [shape=box];\n");
        for (number, state) in self.states.iter().enumerate() {
            let start = if state.initial { ", style=bold" } else { "" };
            let end = if state.can_terminate { ", peripheries=2" } else { "" };
            text +=
                &format!("  {number} [label=\"{number}\\n{}\"{start}{end}];\n", state.text(terms));
        }
        for Transition { from, label, to } in &self.transitions {
            text += &match label {
                Some(label) => format!("  {from} -> {to} [label=\"{}\"];\n", label.text(terms)),
                None => format!("  {from} -> {to} [style=dashed];\n"),
            };
        }
        text + "}\n"
    }

    /// The graph in the Aldebaran format. That has one initial state and no final ones, so a new
    /// root leads to the initial states if there is not exactly one, and `Terminate` leads from
    /// each state that can terminate to a new sink.
    pub fn to_aut(&self, terms: &Terms) -> String {
        let line = |from: usize, label: &str, to: usize| format!("({from},\"{label}\",{to})\n");
        let (mut lines, mut count) = (Vec::new(), self.states.len());
        let mut root = 0;
        let initial = self.states.iter().take_while(|state| state.initial).count();
        if initial != 1 {
            (root, count) = (count, count + 1);
            lines.extend((0..initial).map(|to| line(root, "Start", to)));
        }
        for Transition { from, label, to } in &self.transitions {
            let label = label.as_ref().map_or("Environment".into(), |label| label.text(terms));
            lines.push(line(*from, &label, *to));
        }
        if self.states.iter().any(|state| state.can_terminate) {
            let ends = self.states.iter().enumerate().filter(|(_, state)| state.can_terminate);
            lines.extend(ends.map(|(from, _)| line(from, "Terminate", count)));
            count += 1;
        }
        format!("des ({root},{},{count})\n{}", lines.len(), lines.concat())
    }
}
