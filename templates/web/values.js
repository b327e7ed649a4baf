// The values of the report: what each is, where it is printed, and what it rests on.

let project, words, values;

const valueOf = (mark) => values[mark.dataset.v];

function readValues(json) {
  const { texts, traces, ...rest } = JSON.parse(json);
  ({ project, words } = rest);
  values = traces.map(([symbol, meaning, origin, formula, line, amount, parents, repeats, isUnsure, ...place]) => ({
    symbol: texts[symbol],
    meaning: texts[meaning],
    origin: texts[origin],
    formula: texts[formula],
    line: texts[line],
    amount,
    parents,
    repeats,
    isUnsure,
    place: place.length ? { file: texts[place[0]], line: place[1], column: place[2] } : null,
    marks: [],
  }));
  for (const value of values) {
    const { parents } = value; // a list of numbers, or the number of an earlier value with the same parents
    value.parents = Array.isArray(parents) ? parents.map((number) => values[number]) : values[parents].parents;
  }
  for (const mark of document.querySelectorAll("[data-v], [data-unknown]")) {
    const number = mark.getAttribute("data-v") ?? mark.getAttribute("data-unknown"), value = values[number];
    const isKnown = Boolean(value.amount || value.meaning);
    if (isKnown) value.marks.push(mark);
    if (isKnown === mark.hasAttribute("data-v")) continue;
    // A symbol of which nothing is known cannot be pointed at, though it may be in the workbench's next report.
    mark.removeAttribute(isKnown ? "data-unknown" : "data-v");
    mark.setAttribute(isKnown ? "data-v" : "data-unknown", number);
  }
}

readValues(document.querySelector("script#traces").textContent);

/** All that a value rests on, each after its own parents. */
function lineage(value) {
  const seen = new Set([value]), ordered = [], pending = [[value, 0]];
  while (pending.length) {
    const [current, next] = pending.pop(), parent = current.parents[next];
    if (!parent) {
      ordered.push(current);
      continue;
    }
    pending.push([current, next + 1]);
    if (!seen.has(parent)) pending.push([parent, 0]);
    seen.add(parent);
  }
  return ordered.slice(0, -1);
}

const LEFT_SYMBOL = ".left > math > :only-child:not(mn, msubsup, :has(> mn:first-child, > mo:first-child))";
const HOMES = [
  `[data-step] ${LEFT_SYMBOL}`, // its step
  ".definitions .symbol *", // the case's data
  `.display ${LEFT_SYMBOL}`, // a line that sets or converts it
  ".table tbody *",
  "p *",
];

/** Where a value is worked, or else listed. It may be printed in several cases: take the reader's own. */
function homeOf(value, from) {
  if (!value.amount) return undefined;
  const original = value.repeats && homeOf(value.parents[0], from);
  if (original) return original;
  const row = from.closest(".working");
  const costs = value.marks.flatMap((mark, order) => {
    const kind = HOMES.findIndex((selector) => mark.matches(selector)), own = mark.closest(".working");
    const isBefore = !(mark.compareDocumentPosition(from) & Node.DOCUMENT_POSITION_PRECEDING);
    // A step wherever it stands; else in the reader's own row; and of equals, the last before the reader.
    const cost = [kind > 0, own ? own !== row : 0.5, kind, !isBefore, isBefore && kind < 3 ? -order : order];
    return kind < 0 ? [] : [{ mark, cost }];
  });
  costs.sort((a, b) => a.cost.map((part, at) => part - b.cost[at]).find(Boolean) ?? 0);
  return costs[0]?.mark;
}

function unfold(target) {
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

function reveal(target) {
  unfold(target);
  target.scrollIntoView({ block: "center", inline: "nearest" });
}

/** The markup here is geodoc's own, in which the author's words are escaped already. */
function element(tag, className, markup = "") {
  return Object.assign(document.createElement(tag), { className, innerHTML: markup });
}

const said = (tag, className, textContent) => Object.assign(element(tag, className), { textContent });
const button = (label, onclick) => Object.assign(said("button", "", label), { onclick });

function stated(value) {
  const statement = element("span", "stated", value.symbol);
  if (value.amount) statement.append(` = ${value.amount}`);
  return statement;
}
