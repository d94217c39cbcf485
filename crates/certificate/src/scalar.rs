//! Values that travel as strings, each with exactly one spelling.

use dashu_int::IBig;
use serde::{Deserialize, Serialize};
use std::fmt;

/// The most decimal digits in a numeral.
pub const MAX_NUMERAL_DIGITS: usize = 10_000;

/// An integer of any size.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Numeral(pub IBig);

impl TryFrom<String> for Numeral {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        if text.strip_prefix('-').unwrap_or(&text).len() > MAX_NUMERAL_DIGITS {
            return Err(format!("a numeral has more than {MAX_NUMERAL_DIGITS} digits"));
        }
        match text.parse::<IBig>() {
            Ok(value) if value.to_string() == text => Ok(Numeral(value)),
            _ => Err(format!("{text:?} is not a numeral in plain decimal")),
        }
    }
}

impl From<Numeral> for String {
    fn from(numeral: Numeral) -> String {
        numeral.0.to_string()
    }
}

/// A SHA-256 hash.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Digest(pub [u8; 32]);

impl TryFrom<String> for Digest {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, &'static str> {
        let digit = |c: u8| (0..16).zip(b"0123456789abcdef").find(|d| *d.1 == c).map(|d| d.0);
        let byte = |pair: &[u8]| Some(digit(*pair.first()?)? * 16 + digit(*pair.get(1)?)?);
        let bytes: Option<Vec<u8>> = text.as_bytes().chunks(2).map(byte).collect();
        let bytes = bytes.and_then(|bytes| bytes.try_into().ok());
        bytes.map(Digest).ok_or("a hash is 64 lower-case hexadecimal digits")
    }
}

impl From<Digest> for String {
    fn from(digest: Digest) -> String {
        digest.to_string()
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}
