// A contract may give any of its clauses, and frames cover what a thread never assigns.
// expect: true (by its hints)
var x, y: int
var a: [int]
param n: int

theorem whole pre x == 0 and y == n post x >= 1 and y == n deadlock_free {
  thread pre x >= 0 post x >= 1 rely x >= old(x) guar x >= old(x) { x := x + 1 }
  || thread pre true post true rely true guar x >= old(x) { x := x + 2 }
}
theorem cells post forall i in 0..3: a[i] == i {
  par i in 0..3 { thread pre true post a[i] == i rely unchanged(a[i]) guar true { a[i] := i } }
}
theorem partial pre x == 0 post x == 1 and y == 2 {
  thread pre x == 0 post x == 1 { x := x + 1 } || thread guar y >= 2 { y := 2 }
}
theorem unstable_start rely unchanged(x) pre x == 0 post x == 2 deadlock_free {
  thread pre x == 0 post x == 2 enabled x > 0 { when x > 0 -> x := 2 }
  || thread pre x == 0 post x > 0 { x := 1 }
}
theorem derived_inside pre x == 0 post x == 1 and y == 1 {
  thread pre x == 0 post x == 1 rely unchanged(x) guar true { x := x + 1 }
  proof { step add = assignment }
  || y := 1
}
