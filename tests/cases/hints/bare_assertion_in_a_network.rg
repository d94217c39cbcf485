// A component that is only an assertion is still a component, and its assertion is checked.
// expect: unproved (assertion)
var x: int = 0
action a

theorem as_a_thread maintains @0 >= 0 { assert x == 1 || skip }
theorem encapsulated maintains @0 >= 0 { encap a { assert x == 1 } || skip }
