// The list of a build's errors, failed checks and warnings. Each leads to its line.

import { button, fill, h } from "./dom.js";
import { t } from "./words.js";

const KINDS = { error: t("Error"), check: t("Check"), warning: t("Warning") };

export class Messages {
  #summary = h("summary");
  #list = h("ul");
  element = h("details.messages", { open: true, hidden: true }, this.#summary, this.#list);
  #mends = []; // each button, with the file that it would change
  #said = "";
  #actions;

  constructor(actions) {
    this.#actions = actions;
  }

  /** Tells whether anything changed. */
  show(notices) {
    const said = JSON.stringify(notices), count = (kind) => notices.filter((it) => it.kind === kind).length;
    if (said === this.#said) return false;
    [this.#said, this.#mends] = [said, []];
    const counts = [
      count("error") && t("Errors: {count}", { count: count("error") }),
      count("check") && t("Checks not met: {count}", { count: count("check") }),
      count("warning") && t("Warnings: {count}", { count: count("warning") }),
    ];
    fill(this.#summary, counts.filter(Boolean).join(" · "));
    fill(this.#list, notices.map((notice, index) => this.#item(notice, index)));
    this.element.hidden = !notices.length;
    this.element.open ||= count("error") > 0;
    return true;
  }

  /** A mend is offered only while its file is as the build read it. */
  offerMends(isAsBuilt) {
    for (const { mend, file } of this.#mends) mend.hidden = !isAsBuilt(file);
  }

  #item(notice, index) {
    const mend = notice.isMendable && button(t("Mend it"), () => this.#actions.onMend(index), "primary");
    if (mend) this.#mends.push({ mend, file: notice.file });
    const words = h(
      "button.words",
      { type: "button", onclick: () => this.#actions.onPlace(notice) },
      h("span.place", {}, h("b", {}, KINDS[notice.kind]), placeOf(notice)),
      h("span.cause", {}, prose(notice.message)),
      notice.hints.map((hint) => h("span.hint", {}, prose(hint))),
      notice.cells.length && h("span.cells", {}, notice.cells.map((cell, at) => h(at + 1 === notice.column ? "mark" : "span", {}, cell))),
    );
    return h(`li.${notice.kind}`, {}, words, mend);
  }
}

function placeOf({ file, sheet, line }) {
  return [file, sheet && t("sheet {sheet}", { sheet }), line && t("line {line}", { line })].filter(Boolean).join(", ");
}

/** What a message has between backticks is code. */
export const prose = (message) => message.split("`").map((part, at) => (at % 2 ? h("code", {}, part) : part));
