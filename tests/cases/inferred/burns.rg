// Burns's one-bit mutual exclusion. Each flag is read in a step of its own.
// expect: true
const N = 3
var flag, inside: [bool] = false
var j: [int] = 0

theorem burns
  invariant forall a in 0..N: forall b in 0..a: not (inside[a] and inside[b])
  deadlock_free
{
  par i in 0..N {
    loop {
      while not flag[i] {
        flag[i], j[i] := true, 0;
        while j[i] < i and flag[i] {
          if flag[j[i]] { flag[i] := false; await not flag[j[i]] } else { j[i] := j[i] + 1 }
        }
      }
      j[i] := i + 1;
      while j[i] < N { when not flag[j[i]] -> j[i] := j[i] + 1 }
      inside[i] := true;
      inside[i] := false;
      flag[i] := false
    }
  }
}
