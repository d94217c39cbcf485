//! The canonical encoding that is hashed. It is independent of RON and of table positions.

use crate::file::Result;
use crate::{ActionId, Declarations, Digest, FormatError, Line, Op, VarId};
use sha2::{Digest as _, Sha256};

/// Feeds one domain-separated, unambiguous encoding to SHA-256.
pub struct Encoder(Sha256);

impl Encoder {
    /// Starts an encoding of the named kind of thing.
    pub fn new(domain: &str) -> Self {
        let mut encoder = Encoder(Sha256::new());
        encoder.text("rgcert 1").text(domain);
        encoder
    }

    /// The hash of a term, from the hashes of its arguments.
    pub fn term(of: &Declarations, op: &Op, args: &[Digest]) -> Result<Digest> {
        Ok(Encoder::new("term").op(of, op)?.digests(args).finish())
    }

    /// Eight bytes, little-endian, in two's complement.
    fn number(&mut self, number: impl Into<i64>) -> &mut Self {
        self.0.update(number.into().to_le_bytes());
        self
    }

    /// The length of the list that follows.
    pub fn length(&mut self, length: usize) -> &mut Self {
        self.0.update((length as u64).to_le_bytes());
        self
    }

    /// A length, then UTF-8.
    pub fn text(&mut self, text: &str) -> &mut Self {
        self.length(text.len()).0.update(text);
        self
    }

    /// A length, then each hash's 32 bytes.
    pub fn digests(&mut self, digests: &[Digest]) -> &mut Self {
        self.length(digests.len());
        digests.iter().for_each(|digest| self.0.update(digest.0));
        self
    }

    fn numbers<N: Into<i64> + Copy>(&mut self, numbers: &[N]) -> &mut Self {
        numbers.iter().fold(self.length(numbers.len()), |encoder, n| encoder.number(*n))
    }

    /// Variables by name, sort and rigidity.
    pub(crate) fn variables(&mut self, of: &Declarations, ids: &[VarId]) -> Result<()> {
        self.length(ids.len());
        for id in ids {
            let v = of.variables.get(id.index()).ok_or(FormatError::Missing("variable", id.0))?;
            self.text(&v.name).text(&format!("{:?}", v.sort)).number(v.rigid);
        }
        Ok(())
    }

    /// Actions by name.
    pub(crate) fn actions(&mut self, of: &Declarations, ids: &[ActionId]) -> Result<()> {
        self.length(ids.len());
        for id in ids {
            self.text(of.actions.get(id.index()).ok_or(FormatError::Missing("action", id.0))?);
        }
        Ok(())
    }

    /// An operator's name, then its content.
    fn op(&mut self, of: &Declarations, op: &Op) -> Result<&mut Self> {
        match op {
            Op::Int(value) => _ = self.text("Int").text(&value.0.to_string()),
            Op::Bool(value) => _ = self.text("Bool").number(*value),
            Op::Bound(index) => _ = self.text("Bound").number(*index),
            Op::Var(id) => self.text("Var").variables(of, &[*id])?,
            Op::Old(id) => self.text("Old").variables(of, &[*id])?,
            Op::Assign(ids) => self.text("Assign").variables(of, ids)?,
            Op::Eval(ids) => self.text("Eval").variables(of, ids)?,
            Op::Action(id) => self.text("Action").actions(of, &[*id])?,
            Op::Encap(ids) => self.text("Encap").actions(of, ids)?,
            bare => _ = self.text(&format!("{bare:?}")),
        }
        Ok(self)
    }

    /// A line's name, then its content.
    pub(crate) fn line(&mut self, of: &Declarations, line: &Line) -> Result<&mut Self> {
        Ok(match line {
            Line::Part(a, b) => self.text("Part").number(*a).number(*b),
            Line::Atom(a, b) => self.text("Atom").number(*a).number(*b),
            Line::Build(op, args) => self.text("Build").op(of, op)?.numbers(args),
            Line::Define(a, b) => self.text("Define").number(*a).number(*b),
            Line::Instance(a, b) => self.text("Instance").number(*a).number(*b),
            Line::Congruence(a, b) => self.text("Congruence").number(*a).number(*b),
            Line::Linear(rows) => {
                rows.iter().fold(self.text("Linear").length(rows.len()), |e, row| {
                    e.text(&row.0.0.to_string()).number(row.1)
                })
            }
            Line::Resolve(clause, hints) => self.text("Resolve").numbers(clause).numbers(hints),
        })
    }

    /// The hash of all that was fed in.
    pub fn finish(&mut self) -> Digest {
        Digest(self.0.finalize_reset().into())
    }
}
