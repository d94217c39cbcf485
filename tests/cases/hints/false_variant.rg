// A wrong variant fails the proof, though the loop ends.
// expect: unproved (variant)
var x: int = 3

theorem growing terminates { while x > 0 decreases 3 - x { x := x - 1 } }
theorem negative terminates { while x > 0 decreases x - 3 { x := x - 1 } }
theorem unclaimed { while x > 0 decreases 1 { x := x - 1 } }
theorem of_a_network terminates decreases x { x := x - 1; skip }
