//! Long sequential programs with no hints.

type Source = fn(usize) -> String;

/// A name, the two lengths, and the program.
pub const LONG: [(&str, [usize; 2], Source); 4] = [
    ("`x := x + 1`", [1_000, 10_000], |n| {
        theorem(&format!("pre x == 0 post x == {n}"), n, |_| "x := x + 1;".into())
    }),
    ("`if c[k] { x := x + 1 } else { x := x + 2 }`", [20, 200], |n| {
        theorem(&format!("pre x == 0 post x >= {n}"), n, |k| {
            format!("if c[{k}] {{ x := x + 1 }} else {{ x := x + 2 }}")
        })
    }),
    ("`if a[k] > x { x := a[k] }`", [20, 200], |n| {
        theorem(&format!("post x >= a[0] and x >= a[{}]", n - 1), n, |k| {
            format!("if a[{k}] > x {{ x := a[{k}] }}")
        })
    }),
    ("`if c[k] { x := x + 1; y := y + 1 }`", [20, 200], |n| {
        theorem("pre x == y post x == y", n, |k| format!("if c[{k}] {{ x := x + 1; y := y + 1 }}"))
    }),
];

fn theorem(claim: &str, length: usize, statement: fn(usize) -> String) -> String {
    let body: Vec<String> = (0..length).map(statement).collect();
    let declarations = "var x, y: int\nvar a: [int]\nvar c: [bool]";
    format!(
        "{declarations}\ntheorem long {claim} terminates deadlock_free {{\n{}\n}}\n",
        body.join("\n")
    )
}
