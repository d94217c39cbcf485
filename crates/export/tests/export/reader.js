// Acts on the report as a reader would, and leaves the result at the end of the page.
const count = (selector) => document.querySelectorAll(selector).length;
const text = (selector) => document.querySelector(selector).textContent;
const settle = () => new Promise((resolve) => setTimeout(resolve, 50));

async function unfold(rule) {
  const folded = [...document.querySelectorAll("details:not([open]) > summary b")];
  folded.find((name) => name.textContent === rule).click();
  await settle();
}

(async () => { SCRIPT })().catch(String).then((result) => {
  document.body.appendChild(document.createElement("samp")).textContent = result;
});
