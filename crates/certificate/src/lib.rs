//! The certificate format: plain wire types, their canonical hashes, and RON text.
//!
//! This crate knows no proof rule. A certificate that it reads may still be nonsense;
//! `rgcert-kernel` decides what it proves.
//!
//! ```
//! use rgcert_certificate::Certificate;
//!
//! let mut certificate = Certificate::default();
//! certificate.seal()?;
//! assert_eq!(Certificate::from_ron(&certificate.to_ron()?)?, certificate);
//! # Ok::<(), rgcert_certificate::FormatError>(())
//! ```

mod content;
mod encode;
mod evidence;
mod file;
mod link;
mod rule;
mod scalar;
mod term;

pub use content::{Content, Field};
pub use encode::Encoder;
pub use evidence::{Evidence, EvidenceId, Line};
pub use file::{Certificate, Claim, FormatError, MAX_FILE_BYTES, Step, Version};
pub use rule::{Axiom, Ghost, Mode, Rule, Spec, Statement, StepId, Theorem};
pub use scalar::{Digest, MAX_NUMERAL_DIGITS, Numeral};
pub use term::{ActionId, Declarations, Op, Sort, Term, TermId, VarId, Variable};
