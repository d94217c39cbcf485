// Each thread also writes to its neighbour's cell.
// expect: false (post)
const N = 4
var a: [int]

theorem zero_cells
  post forall i in 0..N: a[i] == 0
  terminates
  deadlock_free
{
  par i in 0..N { a[i], a[i + 1] := 0, 1 }
}
