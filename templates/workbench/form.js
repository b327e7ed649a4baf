// The form for a new section. The server checks it, and the editor takes in the YAML that it makes.

import { Box } from "./boxes.js";
import { Dialog } from "./dialog.js";
import { button, h, labelled, option } from "./dom.js";
import { attempt, tell } from "./toast.js";
import { t } from "./words.js";

/** `values` are known already, and `back` returns to the choice of a method. */
export function fillInForm(files, method, { values = {}, back } = {}) {
  const dialog = new Dialog(t("Add a section"));
  const title = h("input", { name: "title", autocomplete: "off" });
  const place = h("select", { name: "place", onchange: load });
  let boxes = [], canBeTried = true, toldOf = ""; // the answers that were objected to: the same again go in as they are

  /** What the project supplies depends on the place, so the form is made again for each. */
  function load() {
    dialog.attempt(async () => {
      const form = await files.ask("form", { method, place: place.value });
      const before = (name) => boxes.find((it) => it.field.name === name) ?? { value: values[name] };
      boxes = form.fields.map((field) => new Box(field, before(field.name)));
      canBeTried = form.canBeTried;
      for (const box of boxes.filter((it) => it.field.type === "file")) box.element.onchange = () => offerBeside(box);
      title.value ||= form.title;
      listPlaces(place, form.places);
      const heading = h("div.pair", {}, labelled(t("The section's title"), title), labelled(t("Its place"), place));
      const add = h("button.primary", { type: "submit" }, t("Add it"));
      dialog.fill([form.summary && h("p.lead", {}, form.summary), heading, inputs(form, boxes)], back && button(t("Back"), back), add);
    });
  }

  /** What was said of a file's test in another section holds here too. */
  function offerBeside({ field, value }) {
    const beside = field.options.find((it) => it.value === value)?.beside ?? {};
    for (const box of boxes.filter((it) => field.options.some((other) => it.field.name in (other.beside ?? {})))) {
      box.offer(beside[box.field.name] ?? "");
    }
  }

  dialog.onSubmit = () => {
    const each = (key) => Object.fromEntries(boxes.map((it) => [it.field.name, it[key]]));
    const answers = { method, place: place.value, values: each("value"), units: each("unit") };
    const said = JSON.stringify(answers), isNew = said !== toldOf;
    const empty = boxes.filter((it) => it.field.isUsual && !it.value && !it.field.default).map((it) => it.field.meaning).join("; ");
    if (isNew && empty && !canBeTried) {
      toldOf = said;
      return dialog.say(t("Still empty: {names}. Fill them in, or press the button again to go on without them.", { names: empty }));
    }
    dialog.attempt(() => submit({ ...answers, title: title.value, tries: isNew }), ({ fields, isLacking }) => {
      if (isLacking) toldOf = said;
      for (const box of boxes) box.object(fields[box.field.name] ?? "");
      boxes.find((it) => fields[it.field.name])?.focus();
    });
  };

  async function submit(fields) {
    const change = await files.ask("section", fields);
    if (!dialog.isOpen) return;
    dialog.close();
    await attempt(() => files.change(change).then(() => tell(t("The section is added. Ctrl+Z takes it back."))));
  }

  load();
}

function inputs(form, boxes) {
  const first = boxes.filter((it) => it.field.isUsual || it.field.isLacking || it.value), rest = boxes.filter((it) => !first.includes(it));
  const supplied = form.fields.filter((it) => it.supplied);
  const sources = [...new Set(supplied.map((it) => it.supplied))].map(
    (source) => `${supplied.filter((it) => it.supplied === source).map((it) => it.name).join(", ")} (${source})`,
  );
  return [
    form.lacksSoil && h("p.caution", {}, t("This method needs the soil's layers, and there are none here yet. Use “Bring in Excel data” for them.")),
    first.some((it) => it.field.type === "number") && h("p.note", {}, t("To compare several values, part them with semicolons: 1,5; 2; 2,5")),
    first.map((it) => it.element),
    supplied.length && h("p.supplied", {}, t("Taken from the project: {inputs}.", { inputs: sources.join("; ") })),
    rest.length && h("details", {}, h("summary", {}, t("Other inputs ({count})", { count: rest.length })), rest.map((it) => it.element)),
  ];
}

function listPlaces(select, places) {
  select.replaceChildren();
  for (const it of places) {
    if (select.lastChild?.label !== it.group) select.append(h("optgroup", { label: it.group }));
    select.lastChild.append(option(it));
  }
  select.value = places.find((it) => it.isChosen).value;
}
