// The ways in which a table arrives: dropped on the page, chosen from the disk, or pasted from Excel.

import { Dialog } from "./dialog.js";
import { button, h } from "./dom.js";
import { reviewTable } from "./table.js";
import { tell } from "./toast.js";
import { t } from "./words.js";

const LARGEST = 20_000_000; // bytes
const ACCEPTED = ".xlsx,.xls,.xlsm,.csv,.tsv,.txt,.gef,.ags";

const carriesFiles = (event) => event.dataTransfer?.types.includes("Files");

export class Intake {
  element = h("div.drop", { hidden: true }, h("p", {}, t("Drop the file here")));
  #files;

  constructor(files) {
    this.#files = files;
    this.element.ondragleave = this.element.onpointermove = () => (this.element.hidden = true);
    addEventListener("dragenter", (event) => carriesFiles(event) && this.cover());
    addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault());
    addEventListener("drop", (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      this.element.hidden = true;
      this.#take(event.dataTransfer.files);
    });
    addEventListener("paste", (event) => {
      const text = event.clipboardData.getData("text/plain");
      if (document.querySelector("dialog") || !areCells(text)) return;
      event.preventDefault();
      this.#takePasted(text);
    });
  }

  /** Covers the page, since a drop on the report's frame would never reach this one. */
  cover() {
    this.element.hidden = Boolean(document.querySelector("dialog"));
  }

  invite() {
    const dialog = new Dialog(t("Bring in Excel data"));
    const picker = h("input", { type: "file", accept: ACCEPTED, hidden: true, onchange: () => this.#take(picker.files) });
    const cells = h("textarea", { rows: 5, spellcheck: false, placeholder: t("Click here, and press Ctrl+V") });
    const take = () => (cells.value.trim() ? this.#takePasted(cells.value) : dialog.say(t("Choose a file, or paste cells first.")));
    cells.oninput = (event) => event.inputType === "insertFromPaste" && take();
    dialog.onSubmit = take;
    dialog.fill(
      [
        h("p.lead", {}, t("Soil layers, a sondir sheet, an SPT bore log, oedometer readings, a load test or a list of cases. You see how it is read before it is used.")),
        h("div.invitation", {}, button(t("Choose a file…"), () => picker.click(), "primary"), t("or drag it onto this page")),
        h("label.labelled", {}, h("span", {}, t("Or copy the cells in Excel, with their headers, and paste them")), cells),
        picker,
      ],
      h("button.plain", { type: "submit" }, t("Go on")),
    );
  }

  #takePasted(text) {
    this.#take([new File([text], "tempelan.tsv")]);
  }

  #take([file, ...others]) {
    const refuse = (message) => {
      document.querySelector("dialog")?.close();
      tell(message, { isFailure: true });
    };
    if (!file) return;
    if (others.length) return refuse(t("Bring in one file at a time."));
    if (file.size > LARGEST) return refuse(t("{file} is larger than 20 MB. Copy its table into a new workbook.", { file: file.name }));
    const reader = new FileReader();
    reader.onload = () => reviewTable(this.#files, file.name, reader.result.split("base64,")[1] ?? "");
    reader.onerror = () => refuse(t("{file} cannot be read. Close it in Excel, and try again.", { file: file.name }));
    reader.readAsDataURL(file);
  }
}

/** Excel gives each row as many tabs. YAML that is indented with tabs has none after its words. */
function areCells(text) {
  const rows = text.split(/\r?\n/).filter(Boolean), tabs = rows.map((row) => row.split("\t").length);
  return rows.length > 1 && /[^\s:]\t+[^\s#]/.test(text) && tabs.filter((it) => it === tabs.at(-1)).length > rows.length / 2;
}
