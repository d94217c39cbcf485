// Lamport's bakery for three threads, with the maximum taken in one step.
// expect: true
const N = 3
var number: [int] = 0
var inside: int = 0
def max(a, b) = if a < b then b else a

theorem bakery
  invariant inside <= 1
  deadlock_free
{
  par i in 0..N {
    loop {
      number[i] := 1 + max(number[0], max(number[1], number[2]));
      await forall j in 0..N: j == i or number[j] == 0 or number[i] < number[j];
      inside := inside + 1;
      inside := inside - 1;
      number[i] := 0
    }
  }
}
