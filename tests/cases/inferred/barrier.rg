// A sense-reversing barrier keeps all threads within one round of each other, for ever.
// expect: true
const N = 3
var arrived: int = 0
var sense: bool = false
var mine: [bool] = false
var round: [int] = 0

theorem barrier
  invariant forall a in 0..N: forall b in 0..N: round[a] <= round[b] + 1
  deadlock_free
{
  par i in 0..N {
    local place: int;
    loop {
      round[i], mine[i] := round[i] + 1, not mine[i];
      place, arrived := arrived + 1, arrived + 1;
      if place == N { arrived := 0; sense := mine[i] } else { await sense == mine[i] }
    }
  }
}
