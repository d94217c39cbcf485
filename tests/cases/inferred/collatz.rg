// Only the finite state graph ranks this loop.
// expect: true
var x: int = 7

theorem collatz
  post x == 1
  terminates
{ while x != 1 { x := if x % 2 == 0 then x / 2 else 3 * x + 1 } }
