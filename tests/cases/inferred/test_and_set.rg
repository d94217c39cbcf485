// A spin lock.
// expect: true
const N = 4
var held: bool = false
var inside: int = 0

theorem test_and_set
  invariant inside <= 1
  deadlock_free
{
  par i in 0..N {
    local busy: bool;
    loop {
      busy, held := held, true;
      while busy { busy, held := held, true }
      inside := inside + 1;
      inside := inside - 1;
      held := false
    }
  }
}
