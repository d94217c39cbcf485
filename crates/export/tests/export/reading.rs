//! `show`, and the report in a real browser.

use crate::support::{Draft, Sealed, run};
use rgcert_certificate::{Op, Rule, Sort, Spec};
use rgcert_export::{report, show};
use rgcert_kernel::shape::{binary, int, le};
use rgcert_kernel::{FALSE, TRUE};

/// `x := x + 1`, this many times, takes `0 <= x` to `length <= x`.
fn chain(length: usize) -> Draft {
    let mut draft = Draft::default();
    let x = draft.variable("x", Sort::Int);
    let next = draft.term(binary(Op::Add, x, int(1)));
    let process = draft.proof.terms.make(Op::Assign(vec![x]), vec![next]).unwrap();
    let mut rest = None;
    for n in (0..length).rev() {
        let (pre, post) = (draft.term(le(int(n), x)), draft.term(le(int(n + 1), x)));
        let spec = Spec { rely: FALSE, guar: TRUE, pre, post };
        let first = draft.proof.apply(Rule::Assignment { spec, process }).unwrap();
        draft.annotations.labels.insert(first, format!("add{n}"));
        rest =
            Some(rest.map_or(first, |second| {
                draft.proof.apply(Rule::Sequence { first, second }).unwrap()
            }));
    }
    let premise = draft.proof.apply(Rule::Wait { premise: rest.unwrap() }).unwrap();
    let spec = Spec {
        rely: FALSE,
        guar: TRUE,
        pre: draft.term(le(int(0), x)),
        post: draft.term(le(int(length), x)),
    };
    let mode = rgcert_certificate::Mode::Any;
    let weaker = Rule::Consequence { premise, mode, spec, enabled: [FALSE; 2], terminates: false };
    let premise = draft.proof.apply(weaker).unwrap();
    draft.conclude("counts", premise);
    draft
}

#[test]
fn show_gives_each_step_and_how_its_obligations_were_closed() {
    let mut sealed = chain(2).solved();
    sealed.certificate.steps[0].evidence[0] = None;
    rgcert_builder::seal(&mut sealed.certificate).unwrap();
    sealed.checked = rgcert_kernel::check(&sealed.certificate).unwrap();
    insta::assert_snapshot!("show", show(&sealed.source()).unwrap());
}

#[test]
fn a_chain_is_shown_in_linear_space() {
    let [short, long] =
        [1000, 10_000].map(|length| show(&chain(length).sealed().source()).unwrap());
    assert!(long.len() < 12 * short.len(), "{} and {} bytes", short.len(), long.len());
    assert!(long.contains("\nlet P") && !long.contains("cut short"));
}

/// Runs a script on the report in Chromium, and returns its result.
fn in_browser(sealed: &Sealed, title: &str, script: &str) -> Option<String> {
    let page = report(&sealed.source(), title).unwrap();
    let page =
        format!("{page}<script>{}</script>", include_str!("reader.js").replace("SCRIPT", script));
    let profile = tempfile::tempdir().unwrap();
    let profile = format!("--user-data-dir={}", profile.path().display());
    let options = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
                   --disable-background-networking --disable-component-update \
                   --virtual-time-budget=20000 --dump-dom";
    let mut options: Vec<&str> = options.split_whitespace().chain([&*profile]).collect();
    // Chromium refuses to start its sandbox as root.
    let user = std::process::Command::new("id").arg("-u").output();
    options.extend(user.is_ok_and(|user| user.stdout == b"0\n").then_some("--no-sandbox"));
    let dom = run("chromium", &options, "report.html", &page)?;
    let result = dom.split_once("<samp>").and_then(|(_, rest)| rest.split_once("</samp>"));
    Some(result.unwrap_or_else(|| panic!("the script did not finish: {dom:.500}")).0.into())
}

#[test]
fn a_chain_of_10_000_steps_folds_into_pages() {
    let script = "
        const seen = [count('details')];
        for (const rule of ['consequence', 'wait', 'sequence']) await unfold(rule);
        seen.push(count('details'));
        [...document.querySelectorAll('.more')].pop().click();
        seen.push(count('details'));
        document.getElementById('target').value = 'add9000';
        document.querySelector('#jump button').click();
        await settle();
        return [...seen, text('#tree .obligation dd'), text('#tree .obligation .conditional')];";
    let Some(result) = in_browser(&chain(10_000).sealed(), "", script) else { return };
    assert_eq!(result, "2,104,204,9000 &lt;= x,Open.");
}

#[test]
fn a_shared_derivation_is_built_only_where_it_is_unfolded_and_input_stays_text() {
    let mut draft = Draft::default();
    let eps = draft.proof.terms.make(Op::Eps, vec![]).unwrap();
    let base = Rule::Congruence { left: eps, right: eps, premises: vec![] };
    let mut premise = draft.proof.apply(base).unwrap();
    for _ in 0..200 {
        premise = draft.proof.apply(Rule::Transitivity { chain: vec![premise; 2] }).unwrap();
    }
    let statement = rgcert_certificate::Statement::Equation(eps, eps);
    draft
        .claims
        .push(("same".into(), draft.proof.apply(Rule::Conclude { premise, statement }).unwrap()));
    let title = "</title></script><img src=x onerror=alert(1)>";
    let script = "
        await unfold('transitivity');
        const headings = [...document.querySelectorAll('h2')].map((heading) => heading.textContent);
        return [count('details'), count('img'), text('h1 small').length, ...headings];";
    let Some(result) = in_browser(&draft.sealed(), title, script) else { return };
    let headings = "What is certified,What is trusted,What is open,Derivation";
    assert_eq!(result, format!("4,0,{},{headings}", title.len()));
}
