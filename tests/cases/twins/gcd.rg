// A thread does not subtract when the difference is one.
// expect: false (deadlock)
var x, y: int
param a, b: int
param multiple: [bool]

def is_closed = forall u: forall v: multiple[v] ==> (multiple[u] <==> multiple[u - v])

process reduce(mine, other) {
  { when mine > other + 1 -> mine := mine - other ** await mine == other decreases mine }
  assert x == y
}

theorem gcd
  pre  x == a and y == b and a > 0 and b > 0 and is_closed
  post x == y and x > 0 and (multiple[x] <==> multiple[a] and multiple[b])
  terminates
  deadlock_free
  maintains x > 0 and y > 0 and is_closed
  maintains multiple[x] and multiple[y] <==> multiple[a] and multiple[b]
{ reduce(x, y) || reduce(y, x) }
