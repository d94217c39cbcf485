"use strict";
// Everything from the certificate reaches the page as a text node, never as markup.
const [claims, { steps, abbreviations }] = JSON.parse(document.getElementById("data").textContent);
const meanings = new Map(abbreviations.map(({ name, text }) => [name, text]));
const PAGE = 100;
const DEEPEST = 16;

const users = steps.map(() => []);
const hasOpen = [];
steps.forEach((step, id) => {
  step.premises.forEach((premise) => users[premise].push(id));
  hasOpen[id] = step.obligations.some((owed) => !owed.closed) || step.premises.some((p) => hasOpen[p]);
});

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function link(id, text) {
  return Object.assign(element("a", "", text), { href: `#step-${id}` });
}

// A term, in which a click on an abbreviation puts its meaning in its place.
function term(text) {
  const span = element("span");
  for (const piece of text.split(/\b([CEP]\d+_*)\b/)) {
    if (!meanings.has(piece)) {
      span.append(piece);
      continue;
    }
    const button = span.appendChild(element("button", "name", piece));
    button.onclick = () => button.replaceWith("(", term(meanings.get(piece)), ")");
  }
  return span;
}

function rows(pairs) {
  const list = element("dl");
  for (const [word, text] of pairs) {
    // A row that is only a name says nothing, so it opens by itself if it is short enough to read.
    const meaning = meanings.get(text);
    list.append(element("dt", "", word), element("dd", "", term(meaning?.length < 1000 ? meaning : text)));
  }
  return list;
}

function obligation({ name, meaning, given, goal, closed }) {
  const status = element("span", closed ? "proved" : "conditional", closed ? `Closed by ${closed}.` : "Open.");
  const sentence = `${meaning[0].toUpperCase()}${meaning.slice(1)}. `;
  return element("div", closed ? "obligation" : "obligation open",
    element("p", "", sentence, status, " ", element("code", "quiet", name)),
    rows([...given.map((text) => ["given", text]), ["show", goal]]));
}

// A long list, a page at a time.
function paged(parent, items, render, from = 0) {
  parent.append(...items.slice(from, from + PAGE).map(render));
  const left = items.length - from - PAGE;
  if (left <= 0) return parent;
  const more = parent.appendChild(element("button", "more", `Show more (${left} left)`));
  more.onclick = () => { more.remove(); paged(parent, items, render, from + PAGE); };
  return parent;
}

// A run of sequences or choices reads as one list. The steps that only join it have no obligations.
function premises(id) {
  const joins = (other) => ["sequence", "choice"].includes(steps[id].rule)
    && steps[other].rule === steps[id].rule && !steps[other].label && users[other].length === 1;
  const found = [];
  for (const pending = [...steps[id].premises].reverse(); pending.length;) {
    const next = pending.pop();
    if (joins(next)) pending.push(...[...steps[next].premises].reverse());
    else found.push(next);
  }
  return found;
}

function summary(id) {
  const { label, rule, fields, obligations } = steps[id];
  const line = element("summary", "", element("span", "quiet", `${id}`), element("b", "", rule));
  if (label) line.append(element("i", "", label));
  if (hasOpen[id]) line.append(element("span", "badge conditional", "open"));
  if (obligations.length) line.append(element("span", "quiet", `${obligations.length} obl.`));
  if (users[id].length > 1) line.append(element("span", "quiet", `used ${users[id].length} times`));
  line.append(element("span", "gist", (meanings.get(fields[0][1]) ?? fields[0][1]).slice(0, 200)));
  return line;
}

function inside(id, depth) {
  const step = steps[id];
  const place = element("p", "quiet", `${step.claims} · `, link(id, "focus"));
  if (users[id].length) place.append(" · ", link(users[id][0], `used by ${users[id][0]}`));
  const below = (premise) => depth < DEEPEST ? node(premise, depth + 1)
    : element("p", "", link(premise, `Continue at step ${premise}`));
  return element("div", "inside", place, rows(step.fields),
    paged(element("div"), step.obligations, obligation), paged(element("div"), premises(id), below));
}

// A step's content is built when it is first unfolded.
function node(id, depth) {
  const details = element("details", "", summary(id));
  const fill = () => { if (details.children.length === 1) details.append(inside(id, depth)); };
  details.addEventListener("toggle", fill);
  if (depth === 0) {
    fill();
    details.open = true;
  }
  return details;
}

function draw() {
  const id = Number(/^#step-(\d+)$/.exec(location.hash)?.[1]);
  const tree = document.getElementById("tree");
  if (steps[id]) {
    tree.replaceChildren(node(id, 0));
    document.getElementById("derivation").scrollIntoView();
  } else {
    const claim = ([name, root]) => element("div", "", element("h3", "", name), node(root, 0));
    tree.replaceChildren(paged(element("div"), claims, claim));
  }
}

document.getElementById("jump").onsubmit = (event) => {
  event.preventDefault();
  const wanted = document.getElementById("target").value.trim();
  const id = /^\d+$/.test(wanted) ? Number(wanted) : steps.findIndex((step) => wanted && step.label === wanted);
  document.getElementById("notice").value = steps[id] ? "" : "There is no such step.";
  if (steps[id]) location.hash = `#step-${id}`;
};
document.querySelectorAll("dd").forEach((cell) => cell.replaceChildren(term(cell.textContent)));
addEventListener("hashchange", draw);
draw();
