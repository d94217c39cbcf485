//! Why an export is refused, and the limits that keep it finite.

use std::fmt;

/// The most bytes that any exporter writes.
pub const MAX_OUTPUT_BYTES: usize = 256 << 20;
/// The most quantifiers around the use of a bound variable, counted up to its own.
pub const MAX_QUANTIFIER_DEPTH: u32 = 256;

/// Why there is no export.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The kernel's result belongs to another certificate.
    Unrelated,
    /// The text would be longer than [`MAX_OUTPUT_BYTES`].
    TooLarge,
    /// Quantifiers nest deeper than [`MAX_QUANTIFIER_DEPTH`].
    TooDeep,
    /// Replaying evidence ran into one of the kernel's limits.
    Kernel(rgcert_kernel::Error),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl From<rgcert_kernel::Error> for Error {
    fn from(error: rgcert_kernel::Error) -> Self {
        Error::Kernel(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unrelated => write!(f, "the kernel checked a different certificate"),
            Self::TooLarge => write!(f, "the export is over the limit of {MAX_OUTPUT_BYTES} bytes"),
            Self::TooDeep => {
                write!(
                    f,
                    "the export is over the limit of {MAX_QUANTIFIER_DEPTH} nested quantifiers"
                )
            }
            Self::Kernel(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

/// Appends to a text, unless that makes it too long.
pub(crate) fn append(text: &mut String, more: &str) -> Result<()> {
    if text.len() + more.len() > MAX_OUTPUT_BYTES {
        return Err(Error::TooLarge);
    }
    text.push_str(more);
    Ok(())
}

/// Joins texts, and stops as soon as one fails or the result is too long.
pub(crate) fn join(
    parts: impl IntoIterator<Item = Result<String>>,
    separator: &str,
) -> Result<String> {
    let mut text = String::new();
    for (index, part) in parts.into_iter().enumerate() {
        text.push_str(if index == 0 { "" } else { separator });
        append(&mut text, &part?)?;
    }
    Ok(text)
}
