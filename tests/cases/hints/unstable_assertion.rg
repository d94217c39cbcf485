// An assertion must hold for as long as control stays at it.
// expect: unproved (is not stable)
var x: int = 0

theorem thread_start { assert x == 0; skip || x := 1 }
theorem thread_end { x := 1; assert x == 1 || x := 2 }
theorem loop_head { loop invariant x == 0 { skip } || x := 1 }
theorem environment rely x >= old(x) { loop invariant x == 0 { skip } }
