// Transfers in both directions keep the total.
// expect: true
param total: int
var a, b: int
var held: bool = false

process transfer(from, to) {
  local amount: int;
  loop {
    atomic { await not held; held := true }
    amount := from / 2;
    from := from - amount;
    to := to + amount;
    held := false
  }
}

theorem bank
  pre a >= 0 and b >= 0 and a + b == total
  invariant a >= 0 and b >= 0 and (held or a + b == total)
  deadlock_free
{ transfer(a, b) || transfer(b, a) }
