// The reviewer's ticks. Each is kept under the digest of its step, so it lapses when a number there changes.

// The workbench's frame has no storage to keep them in.
const steps = isInWorkbench ? [] : [...document.querySelectorAll("[data-step]")];
const storageKey = (step) => `geodoc:${project}:${step.dataset.step}`;
const bar = element("div", "bar tool"), count = element("span", "count"), help = element("details", "help");

const boxes = new Map(
  steps.map((step) => {
    const box = Object.assign(element("input", ""), { type: "checkbox", ariaLabel: words.tick, title: words.tick });
    const label = element("label", "tick tool");
    box.onchange = () => tick(step, box.checked);
    label.append(box);
    step.before(label);
    return [step, box];
  }),
);

/** A browser may refuse its storage. The ticks then last only while the page is open, and the bar says so. */
function withStorage(action) {
  try {
    action(localStorage);
  } catch {
    if (!bar.querySelector(".unsaved")) bar.prepend(said("p", "unsaved", words.unsaved));
  }
}

function tick(step, isTicked) {
  withStorage((storage) => (isTicked ? storage.setItem(storageKey(step), "1") : storage.removeItem(storageKey(step))));
  for (const same of steps.filter((other) => other.dataset.step === step.dataset.step)) boxes.get(same).checked = isTicked;
  recount();
}

function restore() {
  withStorage((storage) => boxes.forEach((box, step) => (box.checked = storage.getItem(storageKey(step)) !== null)));
  recount();
}

const openSteps = () => steps.filter((step) => !step.closest("details:not([open])"));

function recount() {
  const shown = openSteps(), ticked = shown.filter((step) => boxes.get(step).checked);
  count.textContent = words.ticked.replace("…", ticked.length).replace("…", shown.length);
}

function goToUnticked() {
  const step = openSteps().find((it) => !boxes.get(it).checked);
  if (step) reveal(step);
  boxes.get(step)?.focus({ preventScroll: true });
}

help.append(said("summary", "", words.help), said("p", "", words.help_text));
bar.append(...(steps.length ? [count, button(words.next, goToUnticked)] : []), help);
document.body.append(bar);
addEventListener("toggle", recount, true);
addEventListener("storage", restore);
if (steps.length) restore();
