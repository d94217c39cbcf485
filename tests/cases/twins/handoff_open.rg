// The waiter is blocked where i is 0.
// expect: false (deadlock)
var i: int

theorem waiter
  rely i == old(i) or (old(i) == 0 and i == 1)
  guar i == old(i) or (old(i) > 0 and i == 2)
  pre  i == 0
  post i == 2
  enabled i >= 0
  terminates
{ when i > 0 -> i := 2 }
proof {
  step write   = assignment { i := 2 }
  step guarded = guard(write) pre i == 0 or i == 1
}
