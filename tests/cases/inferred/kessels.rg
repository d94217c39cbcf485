// Kessels's mutual exclusion, in which each variable has one writer.
// expect: true
var want, inside: [bool] = false
var turn: [int] = 0

process contender(me, other) {
  local seen: int;
  loop {
    want[me] := true;
    seen := turn[other];
    turn[me] := (seen + me) % 2;
    await not want[other] or turn[me] != (turn[other] + me) % 2;
    inside[me] := true;
    inside[me] := false;
    want[me] := false
  }
}

theorem kessels
  invariant not (inside[0] and inside[1])
  deadlock_free
{ contender(0, 1) || contender(1, 0) }
