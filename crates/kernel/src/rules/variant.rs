//! The well-founded order on variants.

use crate::Terms;
use crate::error::Result;
use crate::shape::{all, and, eq, int, le, lt, or};
use rgcert_certificate::TermId;

/// `after` is lexicographically below `before`, and the component that went down was not negative.
pub fn decreases(terms: &mut Terms, after: &[TermId], before: &[TermId]) -> Result<TermId> {
    let mut later = None;
    for (&new, &old) in after.iter().zip(before).rev() {
        let here = and(le(int(0), old), lt(new, old));
        later = Some(terms.build(match later {
            Some(later) => or(here, and(eq(new, old), later)),
            None => here,
        })?);
    }
    Ok(later.unwrap_or(crate::FALSE))
}

/// Each component of `variant` equals its bound.
pub fn pinned(terms: &mut Terms, variant: &[TermId], bounds: &[TermId]) -> Result<TermId> {
    terms.build(all(variant.iter().zip(bounds).map(|(measure, bound)| eq(*measure, *bound))))
}
