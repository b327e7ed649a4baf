// A text box whose own letters are clear, over a coloured copy of them. Typing, selecting and undoing stay the browser's.

import { coloured, kindsOf } from "./colours.js";
import { h } from "./dom.js";
import { indented, newLine, outdented } from "./indenting.js";
import { t } from "./words.js";

export class Editor {
  #area;
  #copy = h("div.copy", { "aria-hidden": "true" });
  #drawn = []; // for each line of the copy, its kind and its text
  #isYaml;
  #isLeaving = false; // after Esc, Tab moves on to the next control

  constructor(name, text, onInput) {
    this.#isYaml = /\.ya?ml$/i.test(name);
    const label = t("The text of {file}. Tab indents; press Esc and then Tab to move on.", { file: name });
    this.#area = h("textarea", { value: text, wrap: "off", spellcheck: false, autocapitalize: "off", "aria-label": label });
    this.#area.setSelectionRange(0, 0);
    this.#area.addEventListener("keydown", (event) => this.#press(event));
    this.#area.addEventListener("input", () => {
      this.#draw();
      onInput();
    });
    this.element = h("div.editor", {}, h("div.layers", {}, this.#copy, this.#area));
    this.#draw();
  }

  get text() {
    return this.#area.value;
  }

  get hasFocus() {
    return document.activeElement === this.#area;
  }

  /** Makes the change as one step that Ctrl+Z undoes, and shows it. */
  change(text) {
    const edit = difference(this.text, text);
    this.#area.focus({ preventScroll: true });
    this.#apply(edit);
    const start = edit.start + edit.text.length - edit.text.trimStart().length;
    this.#highlight(this.#lineAt(start), this.#lineAt(Math.max(start, edit.start + edit.text.trimEnd().length)));
  }

  /** Takes a text that was changed elsewhere, and leaves the cursor and the view where they are. */
  reload(text) {
    const edit = difference(this.text, text), { selectionStart, selectionEnd } = this.#area, { scrollLeft, scrollTop } = this.element;
    const moved = (at) => (at <= edit.start ? at : Math.max(edit.start, at + text.length - this.text.length));
    this.#apply({ ...edit, selection: [moved(selectionStart), moved(selectionEnd)] });
    this.element.scrollTo(scrollLeft, scrollTop);
  }

  /** Lines and columns count from 1. */
  goTo(line, column) {
    const lines = this.text.split("\n"), index = Math.min(Math.max(line, 1), lines.length) - 1;
    const before = [...lines[index]].slice(0, Math.max(column - 1, 0)).join("");
    const at = [...lines.slice(0, index), before].join("\n").length;
    this.#area.setSelectionRange(at, at);
    this.#area.focus({ preventScroll: true });
    this.#highlight(index, index);
  }

  /** Marks the line of each notice by its kind. */
  mark(notices) {
    for (const line of this.#copy.querySelectorAll("[data-notice]")) delete line.dataset.notice;
    for (const { line, kind } of notices.toReversed()) this.#copy.children[line - 1]?.setAttribute("data-notice", kind);
  }

  /** Keeps the cursor in view when the editor is made shorter. */
  showCursor() {
    const { scrollLeft } = this.element;
    this.#copy.children[this.#lineAt(this.#area.selectionEnd)].scrollIntoView({ block: "nearest" });
    this.element.scrollLeft = scrollLeft;
  }

  #lineAt(offset) {
    return this.text.slice(0, offset).split("\n").length - 1;
  }

  #highlight(first, last) {
    for (const line of this.#copy.querySelectorAll(".found")) line.classList.remove("found");
    const lines = [...this.#copy.children].slice(first, last + 1);
    for (const line of lines) line.classList.add("found");
    lines[0].scrollIntoView({ block: lines.length > 5 ? "start" : "center" });
    this.element.scrollLeft = 0;
  }

  #press(event) {
    const wasLeaving = this.#isLeaving, { selectionStart: start, selectionEnd: end } = this.#area;
    if (event.key !== "Shift") this.#isLeaving = event.key === "Escape";
    if (!this.#isYaml || event.isComposing || event.ctrlKey || event.altKey || event.metaKey) return;
    const onTab = event.shiftKey ? outdented : indented;
    const edit = event.key === "Enter" ? newLine : event.key === "Tab" && !wasLeaving ? onTab : null;
    if (!edit) return;
    event.preventDefault();
    this.#apply(edit(this.text, start, end));
    this.showCursor();
    if (edit === newLine) this.element.scrollLeft = 0;
  }

  /** Only execCommand keeps the browser's undo, and it types wherever the focus is. */
  #apply({ start, end, text, selection }) {
    if (this.text.slice(start, end) === text) return;
    this.#area.setSelectionRange(start, end);
    if (!(this.hasFocus && document.execCommand(text ? "insertText" : "delete", false, text))) {
      this.#area.setRangeText(text, start, end, "end");
      this.#area.dispatchEvent(new Event("input"));
    }
    if (selection) this.#area.setSelectionRange(...selection);
  }

  /** Draws only the lines that changed, so that a long file types as quickly as a short one. */
  #draw() {
    const lines = this.text.split("\n"), kinds = this.#isYaml ? kindsOf(lines) : lines.map(() => "data");
    const wanted = lines.map((line, at) => `${kinds[at]} ${line}`), [head, tail] = sharedEnds(this.#drawn, wanted);
    const old = [...this.#copy.children], fresh = document.createDocumentFragment();
    for (let at = head; at < lines.length - tail; at++) fresh.append(h("div.line", {}, coloured(lines[at], kinds[at])));
    const replaced = old.slice(head, old.length - tail), notice = replaced[0]?.dataset.notice;
    if (notice) fresh.firstChild?.setAttribute("data-notice", notice); // until the next build has judged it
    this.#copy.insertBefore(fresh, old[head] ?? null);
    for (const line of replaced) line.remove();
    for (const line of this.#copy.querySelectorAll(".found")) line.classList.remove("found");
    this.#drawn = wanted;
    this.#area.scrollTo(0, 0); // it scrolls itself to what is typed before the copy has grown
  }
}

/** Counts the items that two lists share at their start, and then at their end. */
function sharedEnds(before, after) {
  const most = Math.min(before.length, after.length);
  let head = 0, tail = 0;
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [head, tail];
}

/** Gives the edit between two texts, in whole lines. */
function difference(before, after) {
  const [old, fresh] = [before, after].map((text) => text.split(/(?<=\n)/)), [head, tail] = sharedEnds(old, fresh);
  const start = old.slice(0, head).join("").length, kept = old.slice(old.length - tail).join("").length;
  const edit = { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
  // The cursor is to end on the last line that changed, and not on the one after it.
  const sharesLineEnd = edit.end > start && before[edit.end - 1] === "\n" && edit.text.endsWith("\n");
  return sharesLineEnd ? { start, end: edit.end - 1, text: edit.text.slice(0, -1) } : edit;
}
