// In the workbench, the report stands in a frame that shares nothing with it. They talk by messages alone.

const isInWorkbench = parent !== window && /^http:\/\/(127\.0\.0\.1|localhost)(:\d+)?\/report\//.test(location.href);
const tellWorkbench = (message) => parent.postMessage(message, location.origin);

/** Where an input was typed, if there is an editor to show that in. */
function placeOf(value) {
  if (!isInWorkbench) return null;
  return value.place ?? (value.repeats ? placeOf(value.parents[0]) : null);
}

function showInEditor(value) {
  if (placeOf(value)) tellWorkbench({ place: placeOf(value) });
}

// A new report takes the old one's place on the screen, by the first block in view that both have.

const LANDMARKS = "h1, h2, h3, h4, h5, h6, p, .display, figure, tr";
const topOf = (block) => block.getBoundingClientRect().top;
// An edit changes numbers and verdicts all over, so a row goes by its table's head and its turn.
const wordsOf = (block) => (block.closest("table")?.tHead ?? block).textContent.replace(/[\d,.\s]+/g, "");
const landmarks = () => [...document.querySelectorAll(LANDMARKS)].filter((it) => !it.closest(".tool, .workings"));

// The workbench has these laid out only once they come into view, or something within them is measured.
const LAZY = ".display, .table, figure", NEAR = 12;
const isAbove = (block) => (block.closest(LAZY) ?? block).getBoundingClientRect().bottom < 0;

function currentView() {
  const all = scrollY ? landmarks() : [], alike = groupedByWords(all), seen = [];
  for (const block of all) {
    const words = wordsOf(block), same = alike.get(words);
    if (words && !isAbove(block) && topOf(block) >= 0) seen.push({ words, count: same.length, turn: same.indexOf(block), top: topOf(block) });
    if (seen.length === 30) break;
  }
  return { scrolled: scrollY, seen };
}

async function takeView({ scrolled, seen }) {
  if (!scrolled) return;
  if (!innerHeight) await new Promise((sized) => addEventListener("resize", sized, { once: true }));
  document.body.getBoundingClientRect(); // starts the fonts loading
  await document.fonts.ready;
  const alike = groupedByWords(landmarks()), shared = seen.find((it) => alike.get(it.words)?.length === it.count);
  if (!shared) return scrollTo(0, scrolled);
  const block = alike.get(shared.words)[shared.turn];
  layOutAround(block);
  scrollTo(0, scrollY + topOf(block) - shared.top);
}

/** Or they would push it out of place as they got their true heights. */
function layOutAround(block) {
  const lazy = [...document.querySelectorAll(LAZY)], top = topOf(block);
  const above = lazy.filter((it) => topOf(it) < top).length;
  for (const near of lazy.slice(Math.max(above - NEAR, 0), above + NEAR)) near.style.contentVisibility = "visible";
}

function groupedByWords(blocks) {
  const groups = new Map();
  for (const block of blocks) {
    const words = wordsOf(block);
    if (!groups.has(words)) groups.set(words, []);
    groups.get(words).push(block);
  }
  return groups;
}

addEventListener("message", async ({ source, origin, data }) => {
  if (!isInWorkbench || source !== parent || origin !== location.origin) return;
  const view = data.take ?? currentView();
  if (data.changes) change(data.changes);
  if (data.take || data.changes) await takeView(view);
  tellWorkbench({ view });
});

// A file that is dropped on the report is meant for the workbench, which then covers the frame.
addEventListener("dragenter", (event) => {
  if (isInWorkbench && event.dataTransfer.types.includes("Files")) tellWorkbench({ isDraggedOver: true });
});
