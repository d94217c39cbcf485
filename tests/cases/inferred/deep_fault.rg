// The claim fails only after many rounds.
// expect: false (invariant)
var x, y: int = 0

theorem deep_fault invariant y == 0 { loop { x := x + 1; if x == 300 { y := 1 } } }
