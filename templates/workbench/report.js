// The report, in a frame with no origin and no network. The frame is sent the blocks that have changed.
// Where that will not do, a new one loads unseen, takes the old one's place, and then shows.
// A stranger may have written it, so what it says is only ever a place to put the cursor.

import { h, pause } from "./dom.js";
import { ask } from "./server.js";
import { t } from "./words.js";

const PATIENCE = 1000; // ms: a project's own template may leave out the script that answers
const PATIENCE_FOR_CHANGES = 10_000; // only geodoc's own page is sent them, but there may be many

export class Report {
  #warning = h("p.stale", { hidden: true });
  #frames = h("div.frames", {}, h("p.waiting", {}, t("Calculating…")));
  element = h("section.report", { "aria-label": t("The report") }, this.#warning, this.#frames);
  #shown = null;
  #addressShown = "";
  #address = "";
  #queue = Promise.resolve();

  constructor({ onPlace, onDrag }) {
    addEventListener("message", ({ source, data }) => {
      if (!source || source !== this.#shown?.contentWindow) return;
      if (data?.isDraggedOver) onDrag();
      const { file, line, column } = data?.place ?? {};
      const isAPlace = typeof file === "string" && Number.isInteger(line) && Number.isInteger(column);
      if (isAPlace && document.activeElement === this.#shown) onPlace({ file, line, column });
    });
  }

  /** Resolves once that report, or a later one, is shown. */
  show(address) {
    if (address && address !== this.#address) {
      this.#address = address;
      this.#queue = this.#queue.then(() => address === this.#address && this.#bringIn(address));
    }
    return this.#queue;
  }

  /** Says why the report is not that of the text in the editor; or with "", that it is. */
  markStale(reason) {
    this.#warning.textContent = this.#address ? reason : t("The report appears once the error is mended.");
    this.#warning.hidden = !reason;
    this.element.classList.toggle("is-stale", Boolean(reason));
  }

  async #bringIn(address) {
    const asked = this.#shown && ask("changes", { shown: this.#addressShown, wanted: address }).catch(() => null);
    const changes = (await asked)?.changes;
    this.#addressShown = ""; // until the frame says so, nobody knows what it shows
    if (changes && (await answerOf(this.#shown, { changes }, PATIENCE_FOR_CHANGES))) this.#addressShown = address;
    else await this.#replace(address);
  }

  async #replace(address) {
    const frame = h("iframe.loading", { sandbox: "allow-scripts", referrerPolicy: "no-referrer", title: t("The report"), src: address });
    await new Promise((loaded) => this.#frames.appendChild(frame).addEventListener("load", loaded));
    if (address !== this.#address && this.#shown) return frame.remove(); // the server may have dropped it already
    const view = this.#shown && (await answerOf(this.#shown, {}));
    if (view) await answerOf(frame, { take: view });
    frame.classList.remove("loading");
    for (const other of [...this.#frames.children]) if (other !== frame) other.remove();
    [this.#shown, this.#addressShown] = [frame, address];
  }
}

/** Gives the view that a frame says it has, which is passed on to the next frame unread. */
async function answerOf(frame, question, patience = PATIENCE) {
  const listening = new AbortController();
  const answer = new Promise((answered) => {
    const hear = ({ source, data }) => source === frame.contentWindow && data?.view && answered(data.view);
    addEventListener("message", hear, { signal: listening.signal });
  });
  frame.contentWindow.postMessage(question, "*"); // it has no origin to name
  return Promise.race([answer, pause(patience)]).finally(() => listening.abort());
}
