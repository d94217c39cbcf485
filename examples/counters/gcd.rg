// Two threads find a greatest common divisor by subtraction.
//
// Subtraction keeps the set of common divisors, and at the end that is the set of divisors of x.
// Divisibility by an unknown is not linear, so the claim is for the divisors up to D.
const D = 4
var x, y: int
param a, b: int

def both_divisible(d, u, v) = u % d == 0 and v % d == 0

// A thread waits for its turn: spinning would never have to end, as no fairness is assumed.
process reduce(mine, other) {
  { when mine > other -> mine := mine - other ** await mine == other decreases mine }
  assert x == y
}

theorem gcd
  pre  x == a and y == b and a > 0 and b > 0
  post x == y and forall d in 2..D + 1: x % d == 0 <==> both_divisible(d, a, b)
  terminates
  deadlock_free
  maintains x > 0 and y > 0
  maintains forall d in 2..D + 1: both_divisible(d, x, y) <==> both_divisible(d, a, b)
{ reduce(x, y) || reduce(y, x) }
