//! Limits on a search.

/// How many steps a search may take. A step is about one visit to a clause, a term or a
/// coefficient, so the same budget gives the same answer on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Budget(pub u64);

impl Default for Budget {
    /// Enough for any real obligation, and a few seconds at worst.
    fn default() -> Self {
        Budget(100_000_000)
    }
}

/// The most bits in a coefficient or a value. The longest numeral of a certificate fits.
pub(crate) const MAX_BITS: usize = 4 * rgcert_kernel::limits::MAX_NUMERAL_DIGITS;

/// The search has reached its budget, one of the kernel's limits, or the end of its ideas.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GiveUp;

impl From<rgcert_kernel::Error> for GiveUp {
    fn from(_: rgcert_kernel::Error) -> Self {
        GiveUp
    }
}

pub(crate) type Result<T> = std::result::Result<T, GiveUp>;

/// An amount of work as steps.
pub(crate) fn steps(amount: usize) -> u64 {
    amount as u64
}

/// A position as it is stored. The kernel's limit on terms keeps all tables far smaller.
pub(crate) fn narrow(position: usize) -> u32 {
    u32::try_from(position).unwrap_or(u32::MAX)
}
