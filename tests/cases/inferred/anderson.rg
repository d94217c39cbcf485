// Anderson's array lock.
// expect: true
const N = 3
var tail, inside: int = 0
var go: [bool]
theorem anderson
  pre go[0] and not go[1] and not go[2]
  invariant inside <= 1
  deadlock_free
{
  par i in 0..N {
    local slot: int;
    loop {
      slot, tail := tail % N, tail + 1;
      await go[slot];
      inside := inside + 1;
      inside := inside - 1;
      go[slot] := false;
      go[(slot + 1) % N] := true
    }
  }
}
