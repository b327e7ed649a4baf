// Pointing at a value shows its card. Choosing it leads to its origin, and there marks all that it rests on.

const card = element("div", "card tool"), panel = element("aside", "panel tool");
card.id = "card";
card.hidden = panel.hidden = true;
card.setAttribute("aria-live", "polite");
document.body.append(card, panel);

let pointed = null;

/** A card that is pinned stays, and has buttons: a finger cannot hover. */
function showCard(mark, isPinned = false) {
  hideCard();
  const value = valueOf(mark), heading = element("p", "");
  heading.append(stated(value));
  card.replaceChildren(heading);
  for (const part of ["meaning", "origin", "formula", "line"]) {
    if (value[part]) card.append(element("p", part, value[part]));
  }
  if (isPinned && leadsAway(mark)) card.append(button(words.go, () => goTo(value, mark)));
  if (isPinned && value.parents.length) card.append(button(words.select, () => select(mark)));
  card.classList.toggle("pinned", isPinned);
  card.hidden = false;
  card.style.left = "0";
  const box = mark.getBoundingClientRect(), room = document.documentElement.clientWidth - card.offsetWidth - 8;
  const isLow = box.bottom + card.offsetHeight + 60 > innerHeight && box.top > card.offsetHeight;
  card.style.left = `${scrollX + Math.max(8, Math.min(box.left, room))}px`;
  card.style.top = `${scrollY + (isLow ? box.top - card.offsetHeight - 6 : box.bottom + 6)}px`;
  (pointed = mark).classList.add("pointed");
  mark.setAttribute("aria-describedby", card.id);
}

function hideCard() {
  pointed?.classList.remove("pointed");
  pointed?.removeAttribute("aria-describedby");
  card.hidden = true;
  card.classList.remove("pinned");
}

function leadsAway(mark) {
  const home = homeOf(valueOf(mark), mark), around = ".display, td[data-v], .definitions tr, td, p";
  const isOwnResult = home?.closest(around) === mark.closest(around) && !mark.closest(".substituted, .symbolic .right");
  return Boolean(home) && home !== mark && !isOwnResult;
}

const departures = [];

function goTo(value, from) {
  const home = homeOf(value, from);
  if (!home) return;
  history.replaceState({ departure: departures.push(from) - 1 }, "");
  history.pushState(null, ""); // so that the browser's Back returns
  reveal(home);
  focus(home);
  showCard(home);
}

function focus(mark) {
  if (!mark.hasAttribute("tabindex")) mark.tabIndex = -1;
  mark.focus({ preventScroll: true });
}

function select(mark) {
  unselect();
  const value = valueOf(mark), basis = lineage(value), listed = basis.filter((it) => !it.repeats);
  if (!basis.length) return showCard(mark, true);
  for (const other of basis.flatMap((it) => it.marks)) other.classList.add("basis");
  for (const own of value.marks) own.classList.add("selected");
  const heading = element("p", "heading");
  heading.append(button(words.close, unselect), stated(value), ` ${words.rests_on.replace("…", listed.length)}`);
  panel.replaceChildren(heading);
  if ([value, ...basis].some((it) => it.isUnsure)) panel.append(said("p", "", words.unsure));
  for (const [title, isInput] of [[words.inputs, true], [words.results, false]]) {
    const entries = listed.filter((it) => !it.parents.length === isInput).map((it) => entry(it, mark));
    if (entries.length) panel.append(said("p", "heading", title), ...entries);
  }
  panel.hidden = false;
  panel.scrollTop = 0;
  hideCard();
}

function entry(value, from) {
  const made = button("", () => {
    showInEditor(value);
    goTo(value, from);
  });
  made.className = "entry";
  made.disabled = !homeOf(value, from) && !placeOf(value);
  made.append(stated(value), element("small", "", value.meaning || value.origin));
  return made;
}

function unselect() {
  for (const mark of document.querySelectorAll(".basis, .selected")) mark.classList.remove("basis", "selected");
  panel.hidden = true;
}

function choose(mark) {
  if (placeOf(valueOf(mark))) showInEditor(valueOf(mark));
  else if (leadsAway(mark)) goTo(valueOf(mark), mark);
  else select(mark);
}

const markAt = (event) => event.target.closest?.("[data-v]");
const isPinned = () => card.classList.contains("pinned");

// The mouse and the finger

let isTouch = false;
addEventListener("pointerdown", (event) => (isTouch = event.pointerType !== "mouse"));

addEventListener("pointermove", (event) => {
  if (event.pointerType !== "mouse" || isPinned()) return;
  const mark = markAt(event);
  if (!mark) hideCard();
  else if (mark !== pointed || card.hidden) showCard(mark);
});

addEventListener("click", (event) => {
  const mark = markAt(event), link = event.target.closest('a[href*="-row-"][href^="#"]');
  if (link) unfold(document.getElementById(link.hash.slice(1))); // not every browser does so itself
  else if (mark && isTouch && !placeOf(valueOf(mark))) showCard(mark, true);
  else if (mark && getSelection().isCollapsed) choose(mark);
  else if (!event.target.closest(".tool") && event.target.isConnected) hideCard();
});

addEventListener("popstate", (event) => {
  hideCard();
  if (departures[event.state?.departure]) focus(departures[event.state.departure]);
});

// The keyboard: Tab stops once in each block, and the arrows move within it.

const BLOCK = ".display, .definitions, .table, p, h1, h2, h3, h4, h5, h6, figcaption";

function addTabStops() {
  for (const block of document.querySelectorAll(BLOCK)) block.querySelector("[data-v]")?.setAttribute("tabindex", "0");
}

addTabStops();

function neighbour(mark, key) {
  const way = key === "ArrowLeft" || key === "ArrowUp" ? -1 : 1, cell = mark.closest(".table td");
  if (cell && (key === "ArrowUp" || key === "ArrowDown")) {
    const other = cell.closest("table").rows[cell.parentElement.rowIndex + way]?.cells[cell.cellIndex];
    return other?.matches("[data-v]") ? other : other?.querySelector("[data-v]");
  }
  const marks = [...mark.closest(BLOCK).querySelectorAll("[data-v]")];
  return marks[marks.indexOf(mark) + way];
}

addEventListener("focusin", (event) => {
  const mark = markAt(event);
  if (mark?.matches(":focus-visible")) showCard(mark);
  else if (!mark && !card.contains(event.target)) hideCard();
});

addEventListener("keydown", (event) => {
  const mark = markAt(event);
  if (event.key === "Escape") {
    if (card.hidden) unselect();
    return hideCard();
  }
  if (!mark || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "Enter") choose(mark);
  else if (event.key === " ") select(mark);
  else if (event.key.startsWith("Arrow")) {
    const next = neighbour(mark, event.key) ?? mark;
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
    focus(next);
    showCard(next);
  } else return;
  event.preventDefault();
});
