// A buffer whose indices wrap round at a capacity of any size.
// expect: true
param size: int
var put, get, count: int = 0

theorem circular_buffer
  pre size > 0
  invariant 0 <= count <= size and 0 <= put < size and 0 <= get < size
  deadlock_free
{
  loop { await count < size; put := if put + 1 == size then 0 else put + 1; count := count + 1 }
  || loop { await count > 0; get := if get + 1 == size then 0 else get + 1; count := count - 1 }
}
