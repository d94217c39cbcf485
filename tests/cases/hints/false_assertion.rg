// A false hint fails the proof, even where inference could do without it.
// expect: unproved (may not hold)
var x: int = 0

theorem first { assert x == 1; skip }
theorem last post x == 1 { x := 1; assert x == 2 }
theorem in_a_branch { if x == 0 { x := 1; assert x == 2 } else { x := 2 } }
theorem under_a_guard { when x == 0 -> assert x == 1; skip }
theorem in_a_loop { while x < 3 { x := x + 1; assert x < 3 } }
theorem of_a_loop { while x < 3 invariant x < 3 { x := x + 1 } }
theorem after_a_merge { (x := x + 1 || x := x + 1); assert x == 1 }
theorem of_a_thread { thread post x == 5 { x := 1 } || skip }
theorem everywhere maintains x == 1 { skip }
