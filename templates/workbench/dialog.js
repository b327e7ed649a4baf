// A window over the workbench, with a heading, a line for what went wrong, and buttons at its foot.

import { button, fill, h } from "./dom.js";
import { prose } from "./messages.js";
import { attempt } from "./toast.js";
import { t } from "./words.js";

export class Dialog {
  #body = h("div.body", {}, h("p.waiting", {}, t("One moment…")));
  #alert = h("p.alert", { role: "alert" });
  #buttons = h("div.buttons");
  #element;
  #isBusy = false;
  onSubmit = () => {};

  constructor(title, size = "usual") {
    document.querySelector("dialog")?.close();
    const onsubmit = (event) => {
      event.preventDefault();
      if (!this.#isBusy) this.onSubmit();
    };
    const form = h("form", { onsubmit }, h("h2", {}, title), this.#body, h("footer", {}, this.#alert, this.#buttons));
    this.#element = h(`dialog.${size}`, { "aria-label": title, onclose: () => this.#element.remove() }, form);
    this.#showButtons([]);
    document.body.appendChild(this.#element).showModal();
  }

  /** A control that has the focus gives it to its successor of the same name. */
  fill(content, ...buttons) {
    const { name } = document.activeElement, { scrollTop } = this.#body;
    fill(this.#body, content);
    this.#showButtons(buttons);
    this.#body.scrollTop = scrollTop;
    const controls = [...this.#body.querySelectorAll("input, select, textarea, button")];
    ((name && controls.find((it) => it.name === name)) || controls.find((it) => it.autofocus) || controls[0])?.focus();
  }

  say(message) {
    fill(this.#alert, prose(message));
  }

  /** Runs a request. Until it ends, what the window shows is not to be confirmed. */
  async attempt(action, onRefusal = () => {}) {
    this.say("");
    this.#element.ariaBusy = this.#isBusy = true;
    await attempt(action, (refusal) => {
      this.#body.querySelector(".waiting")?.remove();
      this.say(refusal.message);
      onRefusal(refusal);
    });
    this.#element.ariaBusy = this.#isBusy = false;
  }

  get isOpen() {
    return this.#element.open;
  }

  close() {
    this.#element.close();
  }

  #showButtons(buttons) {
    fill(this.#buttons, button(t("Cancel"), () => this.close(), "quiet"), buttons);
  }
}
