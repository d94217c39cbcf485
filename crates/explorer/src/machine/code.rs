//! Data terms compiled to straight-line code over words.

use super::Machine;
use super::words::{Word, is_small};
use crate::context::deeper;
use crate::report::Result;
use crate::semantics::apply;
use rgcert_certificate::{Op, Sort, TermId};
use rustc_hash::FxHashMap;

/// Each instruction fills the register with its own number, from earlier registers.
enum Instruction {
    Constant(Word),
    Now(usize),
    Before(usize),
    Not(usize),
    Equal(usize, usize),
    All(Vec<usize>),
    Any(Vec<usize>),
    Choose([usize; 3]),
    /// Arithmetic, an order or an array operation, with the sorts of its arguments.
    Apply(Op, [usize; 3], Vec<Sort>),
    /// A quantifier, left to the plain evaluator.
    Quantified(TermId),
}

pub(crate) struct Code {
    instructions: Vec<Instruction>,
}

/// The fast path, where the arguments and the result are small integers.
fn on_small(op: &Op, a: Word, b: Word) -> Option<Word> {
    let result = match op {
        _ if !is_small(a) || !is_small(b) => return None,
        Op::Le => Word::from(a <= b),
        Op::Lt => Word::from(a < b),
        Op::Add => a.checked_add(b)?,
        Op::Sub => a.checked_sub(b)?,
        Op::Mul => a.checked_mul(b)?,
        Op::Div => a.checked_div_euclid(b)?,
        Op::Mod => a.checked_rem_euclid(b)?,
        _ => return None,
    };
    is_small(result).then_some(result)
}

impl Code {
    fn push(&mut self, instruction: Instruction) -> usize {
        self.instructions.push(instruction);
        self.instructions.len() - 1
    }
}

impl Machine<'_> {
    pub fn compile(&mut self, term: TermId) -> Result<Code> {
        let term = self.context.folded(term)?;
        let mut code = Code { instructions: Vec::new() };
        self.emit(term, &mut code, &mut FxHashMap::default())?;
        Ok(code)
    }

    fn emit(
        &mut self,
        term: TermId,
        code: &mut Code,
        registers: &mut FxHashMap<TermId, usize>,
    ) -> Result<usize> {
        if let Some(register) = registers.get(&term) {
            return Ok(*register);
        }
        let (op, args) = self.context.parts(term);
        let instruction = match self.layout.readers.get(&term) {
            Some(&(slot, false)) => Instruction::Now(slot),
            Some(&(slot, true)) => Instruction::Before(slot),
            None if args.is_empty() => Instruction::Constant(self.pool.word(&apply(&op, &[])?)),
            None if matches!(op, Op::Forall | Op::Exists) => Instruction::Quantified(term),
            None => {
                let sorts = args.iter().map(|arg| self.context.terms.sort(*arg)).collect();
                let inputs = args.iter().map(|arg| deeper(|| self.emit(*arg, code, registers)));
                let inputs = inputs.collect::<Result<_>>()?;
                operation(op, inputs, sorts, code)
            }
        };
        registers.insert(term, code.push(instruction));
        Ok(registers[&term])
    }

    #[inline]
    pub fn run(&mut self, code: &Code, before: &[Word], now: &[Word]) -> Result<Word> {
        match code.instructions[..] {
            [Instruction::Constant(word)] => Ok(word),
            [Instruction::Now(slot)] => Ok(now[slot]),
            [Instruction::Now(slot), Instruction::Not(_)] => Ok(1 - now[slot]),
            _ => self.interpret(code, before, now),
        }
    }

    #[inline]
    pub fn test(&mut self, code: &Code, state: &[Word]) -> Result<bool> {
        Ok(self.run(code, state, state)? != 0)
    }

    fn interpret(&mut self, code: &Code, before: &[Word], now: &[Word]) -> Result<Word> {
        self.registers.clear();
        let mut word = 0;
        for instruction in &code.instructions {
            let at = &self.registers;
            word = match instruction {
                Instruction::Constant(word) => *word,
                Instruction::Now(slot) => now[*slot],
                Instruction::Before(slot) => before[*slot],
                Instruction::Not(a) => 1 - at[*a],
                Instruction::Equal(a, b) => Word::from(at[*a] == at[*b]),
                Instruction::All(parts) => Word::from(parts.iter().all(|a| at[*a] != 0)),
                Instruction::Any(parts) => Word::from(parts.iter().any(|a| at[*a] != 0)),
                Instruction::Choose([test, a, b]) => at[if at[*test] != 0 { *a } else { *b }],
                Instruction::Apply(op, args, sorts) => match on_small(op, at[args[0]], at[args[1]])
                {
                    Some(word) => word,
                    None => self.pool.apply(op, sorts, args.map(|arg| at[arg]))?,
                },
                Instruction::Quantified(term) => {
                    let (before, now) = (self.valuation(before), self.valuation(now));
                    Word::from(self.context.holds_across(*term, &before, &now)?)
                }
            };
            self.registers.push(word);
        }
        Ok(word)
    }
}

/// The last instruction of `op` on the registers `inputs`. Any earlier ones are added to `code`.
fn operation(op: Op, inputs: Vec<usize>, sorts: Vec<Sort>, code: &mut Code) -> Instruction {
    let padded = [0, 1, 2].map(|position| inputs[position.min(inputs.len() - 1)]);
    match op {
        Op::Not => Instruction::Not(inputs[0]),
        Op::Eq => Instruction::Equal(inputs[0], inputs[1]),
        Op::And => Instruction::All(inputs),
        Op::Or => Instruction::Any(inputs),
        Op::Implies => Instruction::Any(vec![code.push(Instruction::Not(inputs[0])), inputs[1]]),
        Op::Ite => Instruction::Choose(padded),
        Op::Add => {
            let add = |a, b| Instruction::Apply(Op::Add, [a, b, b], vec![Sort::Int; 2]);
            let first = add(inputs[0], inputs[1]);
            inputs[2..].iter().fold(first, |sum, next| add(code.push(sum), *next))
        }
        _ => Instruction::Apply(op, padded, sorts),
    }
}
