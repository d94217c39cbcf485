// An unbounded queue in an array delivers what was put in.
// expect: true
var source, queue: [int]
var head, tail: int = 0
var got: int

theorem in_order
  invariant head > 0 ==> got == source[head - 1]
  deadlock_free
{
  loop { queue[tail] := source[tail]; tail := tail + 1 }
  || loop { await head < tail; got, head := queue[head], head + 1 }
}
