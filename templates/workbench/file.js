// A file in the editor, saved as one types. What is not saved yet is kept in the browser too, as a draft.

import { Editor } from "./editor.js";
import { ask, Refusal } from "./server.js";
import { recall, remember } from "./storage.js";

const AFTER_TYPING = 300; // ms
const BEFORE_RETRYING = 2000;

export class OpenFile {
  refusal = null; // of the last save
  #stored; // the text that the file holds, as far as this page knows, with its version
  #draftKey;
  #draft = null; // this page's own, as another tab may keep one under the same key
  #onChange;
  #timer;
  #queue = Promise.resolve();

  static async open(name, folderId, onChange) {
    return new OpenFile(name, await ask("read", { file: name }), `draft:${folderId}:${name}`, onChange);
  }

  constructor(name, stored, draftKey, onChange) {
    [this.name, this.#stored, this.#draftKey, this.#onChange] = [name, stored, draftKey, onChange];
    this.#draft = recall(draftKey);
    const text = this.#draft?.text ?? stored.text;
    this.editor = new Editor(name, text, () => this.#typed());
    if (text === stored.text) this.#keepDraft();
    else {
      this.#stored = { text: null, version: this.#draft.version }; // so that a change since then is a conflict
      this.#saveAfter(0);
    }
  }

  get version() {
    return this.#stored.version;
  }

  get isSaved() {
    return this.editor.text === this.#stored.text;
  }

  /** Never throws: `refusal` says how it went. */
  save() {
    clearTimeout(this.#timer);
    return this.#inTurn(async () => {
      const { text } = this.editor;
      try {
        if (!this.isSaved) this.#stored = { text, ...(await ask("save", { file: this.name, text, version: this.version })) };
        this.refusal = null;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.refusal = error;
        if (!error.isConflict) this.#saveAfter(BEFORE_RETRYING);
      }
    });
  }

  /** Follows a change that was made elsewhere, unless that would lose what was typed here. */
  refresh() {
    return this.#inTurn(async () => {
      const stored = await ask("read", { file: this.name });
      if (stored.version === this.version) return;
      if (this.isSaved) this.#take(stored);
      else this.#saveAfter(0); // which finds the conflict
    });
  }

  /** Ends a conflict, and gives the name of the copy that holds the other text. */
  settle(keepsMine) {
    return this.#inTurn(async () => {
      const { text } = this.editor, { copy, ...stored } = await ask("settle", { file: this.name, text, keepsMine });
      if (keepsMine) this.#stored = stored;
      else if (this.editor.text === text) this.#take(stored);
      this.refusal = null;
      this.#saveAfter(0); // whatever was typed meanwhile
      return copy;
    });
  }

  #take(stored) {
    this.#stored = stored;
    this.editor.reload(stored.text);
  }

  #typed() {
    this.#keepDraft();
    this.#saveAfter(AFTER_TYPING);
    this.#onChange(this);
  }

  #saveAfter(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), delay);
  }

  /** One request at a time, since each rests on the version that the one before it gave. */
  #inTurn(action) {
    const done = this.#queue.then(action).finally(() => {
      this.#keepDraft();
      this.#onChange(this);
    });
    this.#queue = done.catch(() => {});
    return done;
  }

  #keepDraft() {
    const draft = this.isSaved ? null : { text: this.editor.text, version: this.version };
    if (draft || recall(this.#draftKey)?.text === this.#draft?.text) remember(this.#draftKey, draft);
    this.#draft = draft;
  }
}
