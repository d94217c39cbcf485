//! Why the kernel refuses something. Terms in errors are printed, and cut short if long.

use crate::Kind;
use rgcert_certificate::{Digest, FormatError};

/// Declares each reason together with its message.
macro_rules! reasons {
    ($($(#[$doc:meta])* $reason:ident
        $(($($place:ident: $held:ty),*))? $({ $($field:ident: $type:ty),* })? => ($($message:tt)*),
    )*) => {
        /// The reason for a refusal.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Error {
            $($(#[$doc])* $reason $(($($held),*))? $({ $($field: $type),* })?,)*
        }

        impl std::fmt::Display for Error {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                match self {
                    $(Self::$reason $(($($place),*))? $({ $($field),* })? => write!(f, $($message)*),)*
                }
            }
        }
    };
}

reasons! {
    Format(error: FormatError) => ("{error}"),
    Limit(what: &'static str, limit: usize) => ("over the limit of {limit} {what}"),
    BadName(name: String) => ("\"{:.80}\" cannot be a name", name.escape_default().to_string()),
    RepeatedName(name: String) => ("`{name}` is given twice"),
    RepeatedCommunication(pair: [String; 2]) => ("`{}` is defined twice", pair.join(" | ")),
    NotAssociative(of: [String; 3]) => (
        "communication is not associative: `({0} | {1}) | {2}` is not `{0} | ({1} | {2})`",
        of[0], of[1], of[2]
    ),
    IllTyped { operator: String, arguments: Vec<String> } =>
        ("{operator:.80} cannot be applied to ({})", arguments.join(", ")),
    /// A term, or a premise, is not of the form that its place needs.
    Expected { wanted: &'static str, found: String } => ("expected {wanted}, found `{found}`"),
    /// Two terms that a rule needs to be identical are not.
    Mismatch { what: &'static str, expected: String, found: String } =>
        ("{what} must be `{expected}`, but is `{found}`"),
    NotFresh { variable: String, place: &'static str } =>
        ("`{variable}` must not occur in {place}"),
    NeedsModeAny => ("a premise must let the environment step first (mode any)"),
    NeedsTermination => ("a premise is not known to terminate"),
    ChangedImport { name: String, pinned: Digest, found: Digest } =>
        ("the import `{name}` has changed: its hash is {found}, not {pinned}"),
    MissingImport(name: String) => ("the proof of the import `{name}` is missing"),
    EvidenceCount { obligations: usize, given: usize } =>
        ("the rule has {obligations} obligations, but the step lists {given}"),
    /// Lines are counted from 0.
    Evidence { obligation: Kind, line: usize, cause: Box<Error> } =>
        ("the evidence for obligation {obligation:?} fails at line {line}: {cause}"),
    /// A line of evidence does not do what it says.
    Invalid(cause: &'static str) => ("{cause}"),
    StatementHash => ("the statement does not match its hash"),
    NoClaim => ("the certificate makes no claim"),
}

impl std::error::Error for Error {}

impl From<FormatError> for Error {
    fn from(error: FormatError) -> Self {
        Error::Format(error)
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Refuses unless a side condition holds.
pub(crate) fn ensure(holds: bool, otherwise: impl FnOnce() -> Error) -> Result<()> {
    if holds { Ok(()) } else { Err(otherwise()) }
}

/// Refuses more than `limit` of something.
pub(crate) fn at_most(limit: usize, what: &'static str, count: usize) -> Result<()> {
    ensure(count <= limit, || Error::Limit(what, limit))
}

pub(crate) fn expected(wanted: &'static str, found: impl ToString) -> Error {
    Error::Expected { wanted, found: found.to_string() }
}
