// One input of a method, as a row of its form. An example's value is only ever the grey pattern in an empty box.

import { capitalised, fill, h, select } from "./dom.js";
import { prose } from "./messages.js";
import { t } from "./words.js";

export class Box {
  #fault = h("p.fault");
  #control;
  #unit;
  #offered = "";

  constructor(field, { value = "", unit } = {}) {
    const id = `input-${field.name}`;
    this.field = field;
    this.#control = Object.assign(controlOf(field, value), { id, name: id, value, oninput: () => this.object("") });
    this.#control.setAttribute("aria-describedby", `${id}-notes`);
    const units = (field.units ?? []).filter(Boolean).map((it) => ({ value: it, label: it }));
    const label = t("Unit of {name}", { name: field.name });
    this.#unit = units.length ? select(units, { value: unit ?? units[0].value, "aria-label": label }) : null;
    const usual = field.usual && h("p.note", {}, t("Usually {range}", { range: field.usual }));
    this.element = h(
      `div.box.${field.type}`,
      {},
      h("label", { htmlFor: id }, capitalised(field.meaning), " ", h("code", {}, field.name)),
      h("div.controls", {}, this.#control, this.#unit),
      h("div.notes", { id: `${id}-notes` }, this.#fault, usual),
    );
  }

  get value() {
    return this.#control.value.trim();
  }

  /** Takes a value that the project has already, in place of none or of the last that was offered. */
  offer(value) {
    if (this.value === this.#offered) this.#control.value = value;
    this.#offered = value;
    if (value) this.unfold();
  }

  get unit() {
    return this.#unit?.value ?? "";
  }

  /** Shows what is wrong with its value; or with "", that nothing is. */
  object(message) {
    fill(this.#fault, prose(message));
    this.#control.setAttribute("aria-invalid", Boolean(message));
    if (message) this.unfold();
  }

  unfold() {
    this.element.closest("details")?.setAttribute("open", "");
  }

  focus() {
    this.unfold();
    this.#control.focus();
  }
}

function controlOf(field, value) {
  const taken = field.supplied || field.default, ifEmpty = taken && t("if empty: {value}", { value: taken });
  const placeholder = ifEmpty || (field.example ? t("for example: {value}", { value: field.example }) : "");
  if (field.type === "number") return h("input", { placeholder, autocomplete: "off" });
  if (field.type === "list") {
    return h("textarea", { placeholder: ifEmpty || (field.example && `${t("for example:")}\n${field.example}`), rows: 3, spellcheck: false });
  }
  const none = field.options.length ? t("Choose…") : t("No file yet: use “Bring in Excel data”");
  const isListed = !value || field.options.some((it) => it.value === value);
  const brought = isListed ? [] : [{ value, label: t("The table that was just brought in") }];
  return select([{ value: "", label: ifEmpty || none }, ...brought, ...field.options]);
}
