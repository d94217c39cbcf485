// A thread looks at the other only once.
// expect: false (invariant)
var want, inside: [bool] = false
var turn: int = 0

process contender(me, other) {
  loop {
    want[me] := true;
    if want[other] {
      if turn != me { want[me] := false; await turn == me; want[me] := true }
    }
    inside[me] := true;
    inside[me] := false;
    turn := other;
    want[me] := false
  }
}

theorem dekker
  invariant not (inside[0] and inside[1])
  deadlock_free
{ contender(0, 1) || contender(1, 0) }
