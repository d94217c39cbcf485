// The reset may come first, so the result can be 2.
// expect: false (post)
var i: int

theorem interference
  rely i == old(i)
  guar i == old(i) + 1 or i == 0
  pre  i == 0
  post i == 0 or i == 1
{ i := i + 1; i := i + 1 || i := 0 }
proof {
  step first  = assignment post i == 0 or i == 1 { i := i + 1 }
  step second = assignment post i == 0 or i == 1 or i == 2 { i := i + 1 }
  step left   = sequence(first, second) guar i == old(i) + 1
  step reset  = assignment guar i == 0 pre true post true { i := 0 }

  step both   = parallel(left, reset)
}
