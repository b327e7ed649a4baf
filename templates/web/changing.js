// In the workbench, the next report is made out of this one. A block that is the same stays, with its layout.

/** `outline` is the new body with a stub for each block, and `blocks` has those that this page lacks. */
function change({ outline, blocks, traces, style }) {
  hideCard();
  unselect();
  if (style) document.querySelector("style").textContent = style;
  const present = new Map([...document.querySelectorAll("[data-key]")].map((it) => [it.dataset.key, it]));
  const blockFor = (key) => present.get(key)?.cloneNode(true) ?? parsed(blocks[key]).firstChild;
  const tools = [...document.querySelectorAll("body > .tool, body > script")];
  match(document.body, parsed(outline), blockFor, new Set(tools));
  readValues(traces);
  addTabStops();
  listHeadings();
}

const parsed = (markup) => element("template", "", markup).content;

// A chapter or a list is the same one if its tag is. Anything else without a key, such as a chapter's title, is new.
const isFrame = (node) => node.matches?.("section, ol, ul, li, blockquote");
const kindOf = (node) => node.dataset?.key ?? (isFrame(node) ? node.cloneNode().outerHTML : null);

/** Gives `parent` the children that `model` has. Those that it has in the right order are left where they are. */
function match(parent, model, blockFor, spared = new Set()) {
  const old = [...parent.children].filter((it) => !spared.has(it)), kinds = old.map(kindOf);
  const end = old.at(-1)?.nextSibling ?? null, models = [...model.children], wanted = models.map(kindOf);
  let next = 0;
  models.forEach((child, place) => {
    const found = wanted[place] ? kinds.indexOf(wanted[place], next) : -1;
    // An equal block far below, such as "dengan:", is not worth the loss of those between.
    const isKept = found >= 0 && !(found > next + 8 && wanted.includes(kinds[next], place));
    if (isKept) {
      for (const gone of old.slice(next, found)) gone.remove();
      if (isFrame(child)) match(old[found], child, blockFor);
      next = found + 1;
    } else parent.insertBefore(filledIn(child, blockFor), old[next] ?? end);
  });
  for (const gone of old.slice(next)) gone.remove();
}

function filledIn(model, blockFor) {
  if (model.dataset.key) return blockFor(model.dataset.key);
  for (const stub of model.querySelectorAll("[data-key]")) stub.replaceWith(blockFor(stub.dataset.key));
  return model;
}
