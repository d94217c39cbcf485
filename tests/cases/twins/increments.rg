// The read and the write are two steps.
// expect: false (post)
const N = 4
var x: int = 0
ghost var added: [int] = 0

theorem increments
  post x == N
  terminates
  deadlock_free
  maintains x == sum i in 0..N: added[i]
{
  par i in 0..N { local t: int; t := x; x, added[i] := t + 1, 1 }
}
