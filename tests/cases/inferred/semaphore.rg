// A counting semaphore with any number of permits.
// expect: true
const N = 4
param permits: int
var free: int
var inside: int = 0

theorem semaphore
  pre free == permits and permits > 0
  invariant inside <= permits
  deadlock_free
{
  par i in 0..N {
    loop {
      when free > 0 -> free := free - 1;
      inside := inside + 1;
      inside := inside - 1;
      free := free + 1
    }
  }
}
