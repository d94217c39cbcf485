// The right thread overwrites the left one's increment.
// expect: false (post)
var x: int
param n: int
ghost var left, right: int = 0

theorem two_increments
  pre  x == n
  post x == n + 2
  terminates
  deadlock_free
  maintains x == n + left + right
{
  x, left := x + 1, 1 || x, right := n + 1, 1
}
