//! One walk over everything in a rule, for hashing it and for renumbering its references.

use crate::{Axiom, Digest, Ghost, Mode, Spec, Statement, StepId, TermId, Theorem};

/// One piece of content.
pub enum Field<'a> {
    Step(&'a mut StepId),
    Term(&'a mut TermId),
    /// A value that refers to nothing, as RON spells it, or the length of the list that follows.
    Text(String),
}

/// Something whose pieces can be listed without ambiguity.
pub trait Content {
    /// All pieces, in the order of their declaration.
    fn fields(&mut self) -> Vec<Field<'_>>;

    /// The references to terms.
    fn terms(&mut self) -> Vec<&mut TermId> {
        let term = |field| if let Field::Term(id) = field { Some(id) } else { None };
        self.fields().into_iter().filter_map(term).collect()
    }
}

macro_rules! content {
    ($($type:ty: $value:pat => $fields:expr,)*) => {$(
        impl Content for $type {
            fn fields(&mut self) -> Vec<Field<'_>> {
                let $value = self;
                $fields.into_iter().collect()
            }
        }
    )*};
}

content! {
    StepId: id => [Field::Step(id)],
    TermId: id => [Field::Term(id)],
    bool: flag => [Field::Text(flag.to_string())],
    String: text => [Field::Text(text.clone())],
    Digest: digest => [Field::Text(digest.to_string())],
    Mode: mode => [Field::Text(format!("{mode:?}"))],
    Axiom: axiom => [Field::Text(format!("{axiom:?}"))],
    [TermId; 2]: pair => pair.each_mut().map(Field::Term),
    Spec: Spec { rely, guar, pre, post } => [rely, guar, pre, post].map(Field::Term),
    Ghost: Ghost { variable, start, next } => [variable, start, next].map(Field::Term),
    Theorem: Theorem { spec, invariant, enabled, terminates, process } => {
        [spec.fields(), invariant.fields(), enabled.fields(), terminates.fields(), process.fields()]
            .into_iter()
            .flatten()
    },
    Statement: statement => match statement {
        Statement::Theorem(theorem) => theorem.fields(),
        Statement::Equation(left, right) => vec![Field::Term(left), Field::Term(right)],
    },
}

impl<T: Content> Content for Vec<T> {
    fn fields(&mut self) -> Vec<Field<'_>> {
        let length = Field::Text(self.len().to_string());
        [length].into_iter().chain(self.iter_mut().flat_map(T::fields)).collect()
    }
}
