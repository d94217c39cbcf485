//! Why the kernel refuses something. Terms in errors are printed, and cut short if long.

use crate::Kind;
use rgcert_certificate::{Digest, FormatError};
use std::fmt;

/// The reason for a refusal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    Format(FormatError),
    /// What there was too much of, and the limit.
    Limit(&'static str, usize),
    BadName(String),
    RepeatedName(String),
    /// Two actions with more than one entry in the communication table.
    RepeatedCommunication([String; 2]),
    NotAssociative([String; 3]),
    IllTyped {
        operator: String,
        arguments: Vec<String>,
    },
    /// A term, or a premise, is not of the form that its place needs.
    Expected {
        wanted: &'static str,
        found: String,
    },
    /// Two terms that a rule needs to be identical are not.
    Mismatch {
        what: &'static str,
        expected: String,
        found: String,
    },
    /// A variable occurs where a side condition forbids it.
    NotFresh {
        variable: String,
        place: &'static str,
    },
    NeedsModeAny,
    NeedsTermination,
    ChangedImport {
        name: String,
        pinned: Digest,
        found: Digest,
    },
    MissingImport(String),
    EvidenceCount {
        obligations: usize,
        given: usize,
    },
    /// The evidence for an obligation fails at a line, counted from 0.
    Evidence {
        obligation: Kind,
        line: usize,
        cause: Box<Error>,
    },
    /// A line of evidence does not do what it says.
    Invalid(&'static str),
    StatementHash,
    NoClaim,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl From<FormatError> for Error {
    fn from(error: FormatError) -> Self {
        Error::Format(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&match self {
            Self::Format(error) => error.to_string(),
            Self::Limit(what, limit) => format!("over the limit of {limit} {what}"),
            Self::BadName(name) => format!("\"{:.80}\" cannot be a name", name.escape_default().to_string()),
            Self::RepeatedName(name) => format!("`{name}` is given twice"),
            Self::RepeatedCommunication([a, b]) => format!("`{a} | {b}` is defined twice"),
            Self::NotAssociative([a, b, c]) => {
                format!("communication is not associative: `({a} | {b}) | {c}` is not `{a} | ({b} | {c})`")
            }
            Self::IllTyped { operator, arguments } => {
                format!("{operator:.80} cannot be applied to ({})", arguments.join(", "))
            }
            Self::Expected { wanted, found } => format!("expected {wanted}, found `{found}`"),
            Self::Mismatch { what, expected, found } => {
                format!("{what} must be `{expected}`, but is `{found}`")
            }
            Self::NotFresh { variable, place } => format!("`{variable}` must not occur in {place}"),
            Self::NeedsModeAny => "a premise must let the environment step first (mode any)".into(),
            Self::NeedsTermination => "a premise is not known to terminate".into(),
            Self::ChangedImport { name, pinned, found } => {
                format!("the import `{name}` has changed: its hash is {found}, not {pinned}")
            }
            Self::MissingImport(name) => format!("the proof of the import `{name}` is missing"),
            Self::EvidenceCount { obligations, given } => {
                format!("the rule has {obligations} obligations, but the step lists {given}")
            }
            Self::Evidence { obligation, line, cause } => {
                format!("the evidence for obligation {obligation:?} fails at line {line}: {cause}")
            }
            Self::Invalid(cause) => (*cause).into(),
            Self::StatementHash => "the statement does not match its hash".into(),
            Self::NoClaim => "the certificate makes no claim".into(),
        })
    }
}

impl std::error::Error for Error {}
