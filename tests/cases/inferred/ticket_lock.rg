// A ticket lock with no hints. Its counters grow for ever.
// expect: true
const N = 3
var next, serving: int = 0
var ticket: [int] = -1
var inside: [bool] = false

theorem ticket_lock
  invariant forall i in 0..N: forall j in 0..i: not (inside[i] and inside[j])
  deadlock_free
{
  par i in 0..N {
    loop {
      ticket[i], next := next, next + 1;
      when ticket[i] == serving -> inside[i] := true;
      inside[i], serving := false, serving + 1
    }
  }
}
