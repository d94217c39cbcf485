// Loops over arrays of any length, whose invariants are quantified.
// expect: true
param n: int
var a, b: [int]
var i, j, best: int = 0

theorem clear
  post forall k: 0 <= k < n ==> a[k] == 0
  terminates
{ while i < n { a[i] := 0; i := i + 1 } }

theorem maximum
  post forall k: 0 <= k < n ==> a[k] <= best
  terminates
{ while i < n { if a[i] > best { best := a[i] } i := i + 1 } }

theorem fill_and_copy
  post forall k: 0 <= k < n ==> b[k] == 2 * k
  terminates
  deadlock_free
{
  while i < n { a[i] := 2 * i; i := i + 1 }
  || while j < n { await j < i; b[j] := a[j]; j := j + 1 }
}
