// The project's files, each under a tab. One is opened when it is first shown.

import { fill, h } from "./dom.js";
import { OpenFile } from "./file.js";
import { ask, Refusal } from "./server.js";
import { attempt } from "./toast.js";
import { t } from "./words.js";

export class Files {
  tabs = h("nav.tabs", { "aria-label": t("The project's files") });
  element = h("div.editors");
  shown = null;
  #names = [];
  #notices = [];
  #versions = {}; // that the last build read
  #opening = new Map(); // by name, a promise of each file
  #open = new Map();
  #folderId;
  #onChange;

  constructor(folderId, onChange) {
    [this.#folderId, this.#onChange] = [folderId, onChange];
    addEventListener("beforeunload", (event) => this.all.every((it) => it.isSaved) || event.preventDefault());
    document.addEventListener("visibilitychange", () => this.all.forEach((it) => it.save()));
  }

  get all() {
    return [...this.#open.values()];
  }

  /** Leaves out those that the project named once, and names no longer. */
  get inUse() {
    return this.all.filter((it) => it.name in this.#versions);
  }

  has(name) {
    return this.#names.includes(name);
  }

  /** Tells whether the last build was of the very text that the editor has of a file. */
  isAsBuilt(name) {
    const file = this.#open.get(name);
    return !file || (file.isSaved && file.version === this.#versions[name]);
  }

  /** Takes the news of a build. */
  async follow({ versions, notices }) {
    const unsaved = this.all.filter((it) => !it.isSaved || it === this.shown).map((it) => it.name);
    const names = [...new Set([...Object.keys(versions), ...unsaved])];
    await Promise.all(this.all.filter((it) => it.name in versions && it.version !== versions[it.name]).map((it) => it.refresh()));
    [this.#names, this.#notices, this.#versions] = [names, notices, versions];
    this.#draw();
  }

  async show(name) {
    if (!this.#opening.has(name)) this.#opening.set(name, this.#load(name));
    this.shown = await this.#opening.get(name);
    if (!this.has(name)) this.#names.push(name);
    this.#draw();
    return this.shown;
  }

  async goTo({ file, line, column }) {
    (await this.show(file)).editor.goTo(line, column);
  }

  /** Saves all that was typed, so that the server sees what the user sees. Throws why it cannot. */
  async save() {
    await Promise.all(this.all.map((it) => it.save()));
    const refused = this.all.find((it) => it.refusal);
    if (refused) throw refused.refusal;
  }

  /** Asks the server about the project as it is in the editor now. */
  async ask(action, fields) {
    await this.save();
    return ask(action, fields);
  }

  /** Makes a change that the server worked out, if the text is still the one that it started from. */
  async change({ file: name, before, after }) {
    const file = await this.show(name);
    if (file.editor.text !== before) throw new Refusal(409, { message: t("The text has just changed. Please try again.") });
    file.editor.change(after);
    await file.save();
  }

  async #load(name) {
    try {
      const file = await OpenFile.open(name, this.#folderId, (changed) => this.#changed(changed));
      this.#open.set(name, file);
      this.element.append(file.editor.element);
      return file;
    } finally {
      if (!this.#open.has(name)) this.#opening.delete(name);
    }
  }

  #changed(file) {
    // A browser has one undo for the whole page, so Ctrl+Z can reach into a file that is not shown.
    if (!file.isSaved && !file.refusal && file !== this.shown && this.shown?.editor.hasFocus) this.show(file.name);
    this.#onChange();
  }

  #draw() {
    for (const { name, editor } of this.all) {
      editor.element.hidden = name !== this.shown?.name;
      editor.mark(this.#notices.filter((it) => it.file === name));
    }
    const hadFocus = this.tabs.contains(document.activeElement);
    fill(this.tabs, this.#names.map((name) => this.#tab(name)));
    if (hadFocus) this.tabs.querySelector("[aria-current=true]")?.focus();
  }

  #tab(name) {
    const isFaulty = this.#notices.some((it) => it.file === name && it.kind === "error");
    const properties = { type: "button", "aria-current": name === this.shown?.name, onclick: () => attempt(() => this.show(name)) };
    return h(isFaulty ? "button.tab.faulty" : "button.tab", properties, name);
  }
}
