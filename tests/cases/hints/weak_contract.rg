// A thread is verified against its contract alone, whatever the others really do.
// expect: unproved (postcondition)
var x, y: int = 0

theorem weak_rely post x == 1 {
  thread pre true post x == 1 rely true guar true { x := 1 } || y := 1
}
theorem weak_post post x == 1 {
  thread pre true post true rely unchanged(x) guar true { x := 1 } || y := 1
}
