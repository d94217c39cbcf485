//! The set of visited states: packed into one arena, and numbered in the order of their discovery.

use super::Word;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// Words from 0 up to this one take a byte. Any other follows this byte in groups of seven bits.
const ESCAPE: u8 = u8::MAX;

#[derive(Default)]
pub(crate) struct Store {
    arena: Vec<u8>,
    ends: Vec<usize>,
    /// Each state's number, with half of its hash so that the table grows without the arena.
    table: HashTable<(u32, u32)>,
    packed: Vec<u8>,
}

fn pack(state: &[Word], bytes: &mut Vec<u8>) {
    bytes.clear();
    if state.iter().fold(0, |bits, word| bits | word) & !0x7f == 0 {
        return bytes.extend(state.iter().map(|word| word.to_le_bytes()[0]));
    }
    for word in state {
        match u8::try_from(*word) {
            Ok(byte) if byte != ESCAPE => bytes.push(byte),
            _ => {
                bytes.push(ESCAPE);
                // The top two bits go to the bottom, which keeps positions in the pool short.
                let mut rest = word.cast_unsigned().rotate_left(2);
                while rest >= 0x80 {
                    bytes.push(rest.to_le_bytes()[0] | 0x80);
                    rest >>= 7;
                }
                bytes.push(rest.to_le_bytes()[0]);
            }
        }
    }
}

fn widen(half: u32) -> u64 {
    u64::from(half) << 32 | u64::from(half)
}

impl Store {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn bytes(&self) -> usize {
        self.arena.len() + 8 * self.ends.len() + 10 * self.table.capacity()
    }

    fn packed(&self, number: u32) -> &[u8] {
        let start = number.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.arena[start..self.ends[number as usize]]
    }

    /// A state's number, and whether it is new.
    pub fn insert(&mut self, state: &[Word]) -> (u32, bool) {
        pack(state, &mut self.packed);
        let half = u32::try_from(FxBuildHasher.hash_one(&self.packed[..]) >> 32).unwrap_or(0);
        let same = |entry: &(u32, u32)| entry.1 == half && self.packed(entry.0) == self.packed;
        if let Some(entry) = self.table.find(widen(half), same) {
            return (entry.0, false);
        }
        let number = u32::try_from(self.len()).expect("the search stops long before 2^32 states");
        self.arena.extend_from_slice(&self.packed);
        self.ends.push(self.arena.len());
        self.table.insert_unique(widen(half), (number, half), |entry| widen(entry.1));
        (number, true)
    }

    pub fn unpack(&self, number: u32, state: &mut Vec<Word>) {
        state.clear();
        let mut bytes = self.packed(number).iter();
        while let Some(&byte) = bytes.next() {
            if byte != ESCAPE {
                state.push(byte.into());
                continue;
            }
            let mut bits = 0;
            for (group, shift) in bytes.by_ref().zip((0..64).step_by(7)) {
                bits |= u64::from(group & 0x7f) << shift;
                if *group < 0x80 {
                    break;
                }
            }
            state.push(bits.rotate_right(2).cast_signed());
        }
    }

    pub fn get(&self, number: u32) -> Vec<Word> {
        let mut state = Vec::new();
        self.unpack(number, &mut state);
        state
    }
}
