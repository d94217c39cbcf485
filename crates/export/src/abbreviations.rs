//! Terms in the source language, with a short name for each long part that comes up again.
//!
//! The kernel does the printing. It sees each name as one more variable or action.

use crate::error::Result;
use crate::sharing::subterms;
use rgcert_certificate::{Op, Sort, TermId, Variable};
use rgcert_kernel::{IdMap, Terms};
use serde::Serialize;

/// A term of about this many bytes is worth a name if it is used twice.
const LONG: usize = 100;
/// Only sharing under a quantifier can make a text longer than this. Such a text is cut short.
const TOO_LONG: usize = 1 << 22;
const CUT_TO: usize = 1000;

#[derive(Debug, Serialize)]
pub(crate) struct Abbreviation {
    pub name: String,
    pub text: String,
}

pub(crate) struct Abbreviator<'a> {
    original: &'a Terms,
    /// The original terms, and their abbreviated forms.
    terms: Terms,
    uses: IdMap<TermId, usize>,
    /// Each term's abbreviated form, and roughly how long that is.
    short: IdMap<TermId, (TermId, usize)>,
    /// Each mentions only earlier ones.
    pub abbreviations: Vec<Abbreviation>,
}

impl<'a> Abbreviator<'a> {
    /// `roots` has every term that will be printed, as often as it will be.
    pub fn new(terms: &'a Terms, roots: &[TermId]) -> Self {
        let mut uses: IdMap<TermId, usize> = IdMap::default();
        let all = subterms(roots, |term| terms.args(term));
        for used in all.iter().flat_map(|term| terms.args(*term)).chain(roots) {
            *uses.entry(*used).or_default() += 1;
        }
        let (short, abbreviations) = (IdMap::default(), Vec::new());
        Abbreviator { original: terms, terms: terms.clone(), uses, short, abbreviations }
    }

    /// A term on one line. This may add abbreviations.
    pub fn print(&mut self, root: TermId) -> Result<String> {
        let original = self.original;
        let new_args =
            |term| if self.short.contains_key(&term) { &[] } else { original.args(term) };
        for term in subterms(&[root], new_args) {
            if !self.short.contains_key(&term) {
                let short = self.shorten(term)?;
                self.short.insert(term, short);
            }
        }
        Ok(self.text(self.short[&root]))
    }

    fn text(&self, (term, length): (TermId, usize)) -> String {
        let limit = if length > TOO_LONG { CUT_TO } else { 16 * TOO_LONG };
        let printed = self.terms.print(term, limit);
        printed
            .unwrap_or_else(|start| format!("{start:.CUT_TO$} ... (cut short)"))
            .replace("\n ", "")
    }

    fn shorten(&mut self, term: TermId) -> Result<(TermId, usize)> {
        self.terms.reset_work();
        let (args, lengths): (Vec<_>, Vec<_>) =
            self.original.args(term).iter().map(|arg| self.short[arg]).unzip();
        let own = if args.is_empty() { self.terms.excerpt(term).len() } else { 3 * args.len() };
        let length = lengths.into_iter().fold(own, usize::saturating_add);
        let is_leaf = args.is_empty() && self.terms.numeral(term).is_none();
        let short = self.terms.with_args(term, args)?;
        if length < LONG || is_leaf || self.uses[&term] < 2 || !self.terms.is_closed(term) {
            return Ok((short, length));
        }
        let sort = self.terms.sort(term);
        let letter = match sort {
            Sort::Process => 'P',
            Sort::Bool => 'C',
            _ => 'E',
        };
        let mut name = format!("{letter}{}", self.abbreviations.len() + 1);
        while self.terms.is_declared(&name) {
            name.push('_');
        }
        let op = match sort {
            Sort::Process => Op::Action(self.terms.declare_action(&name)?),
            _ => Op::Var(self.terms.declare(Variable { name: name.clone(), sort, rigid: true })?),
        };
        let named = (self.terms.make(op, Vec::new())?, name.len());
        self.abbreviations.push(Abbreviation { name, text: self.text((short, length)) });
        Ok(named)
    }
}
