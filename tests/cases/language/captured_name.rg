// A macro's bound name must not capture its argument.
// expect: false (post)
var x: int
def has_successor_of(v) = exists k: k == v + 1 and k == v
def is_least(v) = forall k: k >= v

theorem captured post (forall k: is_least(k)) or has_successor_of(x) { eps }
