// Numbers that fit no machine word.
// expect: true
var x: int = 170141183460469231731687303715884105727

theorem huge
  post x == 170141183460469231731687303715884105729
  terminates
{ x := x + 1 || x := x + 1 }
