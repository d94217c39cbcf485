// Peterson's filter lock: each level holds back one thread.
// expect: true
const N = 3
var level, victim: [int] = 0
var inside: [bool] = false

theorem filter_lock
  invariant forall a in 0..N: forall b in 0..a: not (inside[a] and inside[b])
  deadlock_free
{
  par i in 0..N {
    loop {
      while level[i] < N - 1 {
        level[i] := level[i] + 1;
        victim[level[i]] := i;
        await victim[level[i]] != i or (forall k in 0..N: k == i or level[k] < level[i])
      }
      inside[i] := true;
      inside[i] := false;
      level[i] := 0
    }
  }
}
