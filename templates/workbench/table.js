// Shows how a table is read, and lets the user correct that. Nothing is stored until it is confirmed.

import { columnsTable } from "./columns.js";
import { Dialog } from "./dialog.js";
import { capitalised, h, labelled, select } from "./dom.js";
import { fillInForm } from "./form.js";
import { prose } from "./messages.js";
import { attempt, tell } from "./toast.js";
import { t } from "./words.js";

const uncorrected = () => ({ columns: {}, units: {}, skip: {}, options: {} });

/** `content` is the file in base64. */
export function reviewTable(files, name, content) {
  const dialog = new Dialog(t("How {file} is read", { file: name }), "wide");
  const said = { name, content, kind: "", sheet: "", target: "", companion: "", isDry: false, ...uncorrected() };
  let latest = 0, offered = "";
  // A box that lost the focus would have the table read and drawn anew under the click. Storing reads it anyway.
  const use = h("button.primary", { type: "submit", onmousedown: (event) => event.preventDefault() }, t("Use this data"));
  const onTyping = () => (use.disabled = !said.target);
  let isShown = false; // the table on the screen is the one that was last asked for

  function review() {
    if (!dialog.isOpen) return;
    const turn = ++latest;
    isShown = false;
    dialog.attempt(async () => {
      const read = await files.ask("table", { ...said, companion: said.kind === "layers" ? "" : said.companion });
      if (turn !== latest) return;
      Object.assign(said, { kind: read.kind, sheet: read.sheet, target: read.target });
      // What one sheet states must not stay for another; what the user typed does.
      if (said.companion === offered) said.companion = read.companion.offered ?? "";
      offered = read.companion.offered ?? "";
      isShown = true;
      use.disabled = Boolean(read.error) || !read.target;
      dialog.fill([choices(read), findings(read), read.columns.length && columnsTable(read, said, review), furtherOptions(said, review, onTyping)], use);
    });
  }

  function choices(read) {
    const choice = (label, key, options, alsoChanged = () => {}) => {
      const onchange = ({ target }) => {
        Object.assign(said, alsoChanged(), { [key]: target.value });
        review();
      };
      return labelled(label, select(options, { name: key, value: said[key], onchange }));
    };
    const { companion, sheets } = read;
    return h(
      "div.choices",
      {},
      choice(t("This table holds"), "kind", read.kinds, () => ({ target: "", companion: "", isDry: false, ...uncorrected() })),
      sheets.length && choice(t("Sheet"), "sheet", sheets.map((it) => ({ value: it, label: it })), uncorrected),
      read.targets.length && choice(t("Use it"), "target", read.targets),
      companion && companionBoxes(companion),
    );
  }

  /** A dial's division changes how the table is read. The water table does not, but it must be answered. */
  function companionBoxes({ meaning, unit, isWater }) {
    const typed = h("input", { name: "companion", value: said.companion, disabled: said.isDry, autocomplete: "off" });
    const box = labelled(`${capitalised(meaning)} (${unit})`, typed);
    typed.oninput = () => {
      said.companion = typed.value;
      if (!isWater) onTyping();
    };
    if (!isWater) typed.onchange = review;
    const onchange = ({ target }) => (typed.disabled = said.isDry = target.checked);
    const dry = h("input", { type: "checkbox", name: "dry", checked: said.isDry, onchange });
    return [box, isWater && h("label.ticked", {}, dry, t("No water table"))];
  }

  async function store() {
    const { stored, change, form } = await files.ask("store", said);
    dialog.close();
    if (form) return fillInForm(files, form.method, { values: form.values });
    await attempt(() => files.change(change).then(() => tell(t("The project now reads {file}. Ctrl+Z takes that back.", { file: stored }))));
  }

  dialog.onSubmit = () =>
    isShown && dialog.attempt(store, ({ isAboutWater }) => isAboutWater && document.querySelector("dialog [name=companion]").focus());

  review();
}

function findings({ error, headerRows, rowCount, sheetRead, columns, remarks, cautions }) {
  const rows = [...new Set([headerRows[0], headerRows.at(-1)])].join("–");
  const unread = columns.filter((it) => !it.role).map((it) => (it.header ? `“${it.header}”` : it.letter));
  if (error) {
    const advice = t("Check what the table holds, and the meaning and unit of each column below.");
    return h("div.refused", { role: "alert" }, h("strong", {}, prose(error.message)), [...error.hints, advice].map((it) => h("p", {}, prose(it))));
  }
  return [
    h("p.read", {}, sheetRead && t("From the sheet “{sheet}”.", { sheet: sheetRead }), " ",
      rows && t("The header is on row {rows}.", { rows }), " ", t("Rows of data read: {count}.", { count: rowCount }), " ",
      unread.length && t("Not read: {columns}.", { columns: unread.join(", ") })),
    [...cautions, ...remarks].map((it) => h("p.caution", {}, prose(it))),
  ];
}

function furtherOptions({ options }, onChange, onTyping) {
  const bound = (control, name) => {
    const oninput = () => {
      options[name] = control.value;
      onTyping();
    };
    return Object.assign(control, { name, value: options[name] ?? "", oninput, onchange: onChange });
  };
  const listed = (labels) => select(Object.entries(labels).map(([value, label]) => ({ value, label })));
  return h(
    "details",
    { open: Object.keys(options).length > 0 },
    h("summary", {}, t("Other settings")),
    h(
      "div.choices",
      {},
      labelled(t("First row of data"), bound(h("input", { type: "number", min: 1 }), "first_row")),
      labelled(t("Last row of data"), bound(h("input", { type: "number", min: 1 }), "last_row")),
      labelled(t("Decimal mark"), bound(listed({ "": t("As in the file"), comma: t("Comma"), point: t("Point") }), "decimal")),
      labelled(t("Code for no reading"), bound(h("input"), "missing")),
      labelled(t("Rows without a reading"), bound(listed({ "": t("Refuse them"), skip: t("Pass over them") }), "gaps")),
    ),
  );
}
