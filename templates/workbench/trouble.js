// A band across the page for what keeps the text from being saved.

import { button, fill, h } from "./dom.js";
import { offer } from "./download.js";
import { attempt, tell } from "./toast.js";
import { t } from "./words.js";

export class Trouble {
  element = h("div.trouble", { role: "alert", hidden: true });
  #said = "";

  /** `file` is one whose save was refused. */
  show(refusal, file) {
    const said = refusal ? `${refusal.message} ${file?.name}` : "";
    if (said === this.#said) return;
    this.#said = said;
    this.element.hidden = !refusal;
    if (refusal) fill(this.element, refusal.isConflict ? conflict(file) : failure(refusal, file));
  }
}

function conflict(file) {
  const settle = (keepsMine) => () =>
    attempt(async () => tell(t("The other text is kept in {copy}.", { copy: await file.settle(keepsMine) })));
  return [
    h("p", {}, h("strong", {}, t("{file} was also changed in another program or tab.", { file: file.name })), " ",
      t("Which text do you go on with? The other is kept as a copy, so nothing is lost.")),
    button(t("Keep what I typed on this page"), settle(true)),
    button(t("Take the file as it was saved elsewhere"), settle(false)),
  ];
}

function failure(refusal, file) {
  const cause = refusal.isStopped ? t("geodoc has stopped. Double-click “Buka geodoc” in the project's folder to go on.") : refusal.message;
  return [
    h("p", {}, h("strong", {}, cause), " ", file && t("What you typed is kept in this browser until it can be saved.")),
    file && button(t("Download my text"), () => offer(new Blob([file.editor.text]), file.name.split("/").at(-1))),
  ];
}
