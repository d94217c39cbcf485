// Szymanski's mutual exclusion, with each scan of the flags as one step.
// expect: true
const N = 3
var flag: [int] = 0
var inside: int = 0

theorem szymanski
  invariant inside <= 1
  deadlock_free
{
  par i in 0..N {
    loop {
      flag[i] := 1;
      await forall j in 0..N: flag[j] < 3;
      flag[i] := 3;
      if exists j in 0..N: flag[j] == 1 { flag[i] := 2; await exists j in 0..N: flag[j] == 4 }
      flag[i] := 4;
      await forall j in 0..i: flag[j] < 2;
      inside := inside + 1;
      inside := inside - 1;
      await forall j in i + 1..N: flag[j] < 2 or flag[j] > 3;
      flag[i] := 0
    }
  }
}
