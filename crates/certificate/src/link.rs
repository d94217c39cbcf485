//! The hash links. Following them also shows that every reference points backwards and that
//! every entry is referred to.

use crate::file::Result;
use crate::{ActionId, Certificate, Content, Digest, Encoder, Field, FormatError, Term, VarId};

/// The hashes of one table's entries so far, and whether anything refers to each.
struct Table {
    entry: &'static str,
    rows: Vec<(Digest, bool)>,
}

impl Table {
    fn new(entry: &'static str) -> Self {
        Table { entry, rows: Vec::new() }
    }

    fn follow(&mut self, links: impl IntoIterator<Item = u32>) -> Result<Vec<Digest>> {
        let follow = |link: u32| {
            let row =
                self.rows.get_mut(link as usize).ok_or(FormatError::Missing(self.entry, link))?;
            row.1 = true;
            Ok(row.0)
        };
        links.into_iter().map(follow).collect()
    }

    fn all_used(&self) -> Result<()> {
        let unused = self.rows.iter().position(|row| !row.1);
        unused.map_or(Ok(()), |index| Err(FormatError::Unused(self.entry, index)))
    }
}

impl Certificate {
    /// The hash of each step, and the root hash.
    pub fn hashes(&self) -> Result<(Vec<Digest>, Digest)> {
        let names = &self.declarations;
        let [mut terms, mut evidence, mut steps] = ["term", "evidence", "step"].map(Table::new);
        for Term(op, args) in &self.terms {
            let args = terms.follow(args.iter().map(|arg| arg.0))?;
            terms.rows.push((Encoder::term(names, op, &args)?, false));
        }
        for lines in &self.evidence {
            let mut encoder = Encoder::new("evidence");
            lines.iter().try_fold(encoder.length(lines.len()), |e, line| e.line(names, line))?;
            evidence.rows.push((encoder.finish(), false));
        }
        for step in &self.steps {
            let mut rule = step.rule.clone();
            let fields = rule.fields();
            let mut encoder = Encoder::new("step");
            encoder.text(&step.label).text(step.rule.name()).length(fields.len());
            for field in fields {
                match field {
                    Field::Step(id) => encoder.digests(&steps.follow([id.0])?),
                    Field::Term(id) => encoder.digests(&terms.follow([id.0])?),
                    Field::Text(text) => encoder.text(&text),
                };
            }
            encoder.length(step.evidence.len());
            for link in &step.evidence {
                encoder.digests(&evidence.follow(link.map(|id| id.0))?);
            }
            steps.rows.push((encoder.finish(), false));
        }
        let root = self.root_digest(&mut steps)?;
        [&steps, &evidence, &terms].into_iter().try_for_each(Table::all_used)?;
        Ok((steps.rows.into_iter().map(|row| row.0).collect(), root))
    }

    fn root_digest(&self, steps: &mut Table) -> Result<Digest> {
        let names = &self.declarations;
        let variables: Vec<VarId> = (0..).map(VarId).take(names.variables.len()).collect();
        let actions: Vec<ActionId> = (0..).map(ActionId).take(names.actions.len()).collect();
        let table: Vec<ActionId> =
            names.communications.iter().flat_map(|c| [c.0, c.1, c.2]).collect();
        let mut root = Encoder::new("root");
        root.variables(names, &variables)?;
        root.actions(names, &actions)?;
        root.actions(names, &table)?;
        root.length(self.claims.len());
        for claim in &self.claims {
            root.text(&claim.name)
                .digests(&[claim.statement])
                .digests(&steps.follow([claim.step.0])?);
        }
        Ok(root.finish())
    }

    /// Checks the step hashes and the root hash. They show integrity, not authorship or truth.
    pub fn verify_links(&self) -> Result<()> {
        let (steps, root) = self.hashes()?;
        if let Some(index) = self.steps.iter().zip(steps).position(|(step, hash)| step.hash != hash)
        {
            return Err(FormatError::StepHash(index));
        }
        if self.root == root { Ok(()) } else { Err(FormatError::RootHash) }
    }
}
