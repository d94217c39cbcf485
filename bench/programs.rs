//! Programs with no hints that are long, wide or too hard.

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

/// Shapes whose cost could easily grow with the square of their size. Each is measured at a size
/// and at ten times that.
pub const WIDE: [(&str, usize, Source); 6] = [
    ("Theorems, each two increments in parallel", 100, |n| {
        let claim = |k| {
            format!("theorem t{k} pre x == {k} post x == {k} + 2 {{ x := x + 1 || x := x + 1 }}\n")
        };
        format!("var x: int\n{}", (0..n).map(claim).collect::<String>())
    }),
    ("`a[k] := k`, with a `post` on every cell", 100, |n| {
        theorem(&format!("post forall k in 0..{n}: a[k] == k"), n, |k| format!("a[{k}] := {k};"))
    }),
    ("`a[k] := a[k] + 1`, the same", 100, |n| {
        let claim = format!("pre a == array(0) post forall k in 0..{n}: a[k] == 1");
        theorem(&claim, n, |k| format!("a[{k}] := a[{k}] + 1;"))
    }),
    ("`if x == k { y := k } else …`", 100, |n| {
        theorem(&format!("pre 0 <= x < {n} post y == x"), n, |k| {
            format!("{} x == {k} {{ y := {k} }}", if k == 0 { "if" } else { "else if" })
        })
    }),
    ("Initialised variables, and as many theorems", 100, |n| {
        let each =
            |k| format!("var v{k}: int = 0\ntheorem t{k} post v{k} == 1 {{ v{k} := v{k} + 1 }}\n");
        (0..n).map(each).collect()
    }),
    ("`x := x - 1`, with `a[k] >= x` for as many cells", 300, |n| {
        let above = format!("forall k in 0..{n}: a[k] >= x");
        theorem(&format!("pre {above} post {above}"), n, |_| "x := x - 1;".into())
    }),
];

/// Claims on which a budget runs out: the solver's for one formula, and that of inference.
pub const TOO_HARD: [(&str, &str); 2] = [
    (
        "13 pigeons in 12 holes",
        "var hole: [int]
         theorem pigeons pre forall i in 0..13: 0 <= hole[i] < 12
           post exists i in 0..13: exists j in 0..i: hole[i] == hole[j] { skip }",
    ),
    (
        "Collatz's loop terminates",
        "var x: int
         theorem collatz pre x > 0 terminates {
           while x != 1 { if x % 2 == 0 { x := x / 2 } else { x := 3 * x + 1 } }
         }",
    ),
];
