// Two clauses are two claims, so the second cannot weaken the first.
// expect: false (deadlock)
var x: int

theorem both deadlock_free enabled x > 0 { await x > 0 }
