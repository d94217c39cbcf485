//! Values as machine words. Small integers and truth values stand for themselves. Large integers
//! and arrays are kept once in a pool, so two words of one sort are equal just if their values are.

use crate::Value;
use crate::report::Result;
use crate::semantics::apply;
use dashu_int::ops::BitTest;
use rgcert_certificate::{Op, Sort};
use rustc_hash::FxHashMap;

pub(crate) type Word = i64;

/// Words below this are positions in the pool. They are even farther from 0 than a small integer.
const SMALLEST: Word = -(1 << 62);

pub(super) fn is_small(word: Word) -> bool {
    (SMALLEST..-SMALLEST).contains(&word)
}

/// The word 0 is the zero of every sort, so that forgetting a slot needs no sort.
#[derive(Default)]
pub(crate) struct Pool {
    values: Vec<Value>,
    words: FxHashMap<Value, Word>,
    results: FxHashMap<(Op, Sort, [Word; 3]), Word>,
    pub bytes: usize,
}

impl Pool {
    pub fn word(&mut self, value: &Value) -> Word {
        let bytes = match value {
            Value::Bool(truth) => return Word::from(*truth),
            Value::Int(number) => match Word::try_from(number) {
                Ok(word) if is_small(word) => return word,
                _ => number.bit_len() / 4,
            },
            Value::Array(array) if array.cells.is_empty() && self.word(&array.default) == 0 => {
                return 0;
            }
            Value::Array(array) => 720 * array.cells.len().div_ceil(7),
        };
        if let Some(word) = self.words.get(value) {
            return *word;
        }
        let word = Word::MIN + Word::try_from(self.values.len()).unwrap_or(0);
        self.bytes += 200 + bytes;
        self.values.push(value.clone());
        self.words.insert(value.clone(), word);
        word
    }

    pub fn value(&self, word: Word, sort: Sort) -> Value {
        match (usize::try_from(word.abs_diff(Word::MIN)), sort) {
            (Ok(position), _) if !is_small(word) => self.values[position].clone(),
            (_, Sort::Int) => Value::Int(word.into()),
            (_, Sort::Bool) => Value::Bool(word != 0),
            _ => Value::zero(sort),
        }
    }

    /// The slow path: an operator on words, by way of their values.
    pub fn apply(&mut self, op: &Op, sorts: &[Sort], words: [Word; 3]) -> Result<Word> {
        let key = (op.clone(), sorts[0], words);
        if let Some(word) = self.results.get(&key) {
            return Ok(*word);
        }
        let args: Vec<Value> = words.iter().zip(sorts).map(|(w, s)| self.value(*w, *s)).collect();
        let word = self.word(&apply(op, &args)?);
        // Arrays come back state after state. The memory of results stays small enough to be fast.
        if self.results.len() >= 1 << 16 {
            self.results.clear();
        }
        self.results.insert(key, word);
        Ok(word)
    }
}
