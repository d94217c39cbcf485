// Lamport's bakery as he wrote it: each number is read in a step of its own.
// expect: true
const N = 2
var choosing: [bool] = false
var number: [int] = 0
var inside: int = 0

theorem bakery
  invariant inside <= 1
  deadlock_free
{
  par i in 0..N {
    local j: int;
    local most: int;
    loop {
      choosing[i] := true;
      j, most := 0, 0;
      while j < N { if number[j] > most { most := number[j] } j := j + 1 }
      number[i] := most + 1;
      choosing[i] := false;
      j := 0;
      while j < N {
        await not choosing[j];
        await number[j] == 0 or number[i] < number[j] or (number[i] == number[j] and i <= j);
        j := j + 1
      }
      inside := inside + 1;
      inside := inside - 1;
      number[i] := 0
    }
  }
}
