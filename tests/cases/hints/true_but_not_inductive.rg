// Inference completes hints that are true and too weak.
// expect: true
var x: int = 0
var held: bool = false

theorem completed post x == 2 deadlock_free {
  par i in 0..2 {
    local t: int
    atomic { await not held; held := true }
    t := x;
    assert held and t == x;
    x := t + 1;
    held := false
  }
}
