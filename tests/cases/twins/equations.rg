// The handshake happens only where the two values agree.
// expect: false (not bisimilar)
var x, y: int
action send, receive, pass
comm send | receive -> pass

equation handshake { encap send, receive { send(x) || receive(y) } } == { pass(x) }
