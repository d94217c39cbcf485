// A theorem serves twice, at other values, and beside a thread that it knows nothing of.
// expect: true (by its hints)
var x, y: int
param n: int

theorem add rely unchanged(x) pre x == n post x == n + 1 terminates deadlock_free { x := x + 1 }

theorem twice pre x == 0 and y == 7 post x == 2 and y == 7 terminates deadlock_free
{ use add(n = 0); use add(n = 1) }

theorem beside pre x == n post x == n + 1 and y == 1 deadlock_free { use add || y := 1 }
