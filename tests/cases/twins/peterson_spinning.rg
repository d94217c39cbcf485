// The first two writes are in the wrong order.
// expect: false (invariant)
var want, inside: [bool] = false
var turn: int = 0

process contender(me, other) {
  local waiting: bool;
  loop {
    turn := other;
    want[me] := true;
    waiting := true;
    while waiting {
      waiting := want[other];
      if waiting { waiting := turn != me }
    }
    inside[me] := true;
    inside[me] := false;
    want[me] := false
  }
}

theorem peterson_spinning
  invariant not (inside[0] and inside[1])
  deadlock_free
{ contender(0, 1) || contender(1, 0) }
