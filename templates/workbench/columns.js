// A table's columns as they were read, each with its meaning and unit to correct.

import { capitalised, h, select } from "./dom.js";
import { t } from "./words.js";

/** A correction changes `said`, which holds what the project will say of the file, and then calls `onChange`. */
export function columnsTable(read, said, onChange) {
  const isFound = "rowCount" in read;
  const roleOf = (column) => Object.keys(said.columns).find((it) => said.columns[it] === column.key) ?? (said.skip[column.key] ? "" : column.role ?? "");
  const lookOf = (column) => (column.index === read.faultyColumn ? ".faulty" : isFound && !roleOf(column) ? ".unread" : "");
  const row = (label, tag, content) =>
    h("tr", {}, h("th", { scope: "row" }, label), read.columns.map((column) => h(tag + lookOf(column), {}, content(column))));

  function meaning(column) {
    const roles = read.roles.map(({ value, label }) => ({ value, label: `${capitalised(label)} (${value})` }));
    const onchange = ({ target: { value } }) => {
      const before = roleOf(column);
      if (said.columns[before] === column.key) delete said.columns[before];
      delete said.units[before];
      delete said.skip[column.key];
      if (value) said.columns[value] = column.key;
      else said.skip[column.key] = column.key;
      onChange();
    };
    const label = t("Column {letter} is read as", { letter: column.letter });
    const chosen = select([{ value: "", label: t("Not read") }, ...roles], { name: `role-${column.letter}`, value: roleOf(column), "aria-label": label, onchange });
    // A list's own box would cut the meaning short, just where two differ.
    const inFull = h("span", { "aria-hidden": "true" }, chosen.selectedOptions[0]?.label.replace(/ \(\w+\)$/, ""));
    return [h("div.meaning", {}, inFull, chosen), column.load && h("small", {}, column.load)];
  }

  function unit(column) {
    const role = roleOf(column);
    if (!role || column.holdsWords) return "";
    const own = said.units[role] ? t("As in the file") : column.unit || "–";
    const onchange = ({ target: { value } }) => {
      said.units[role] = value;
      onChange();
    };
    const options = [{ value: "", label: own }, ...read.units.map((it) => ({ value: it, label: it }))];
    const label = t("Unit of column {letter}", { letter: column.letter });
    return [
      select(options, { name: `unit-${column.letter}`, value: said.units[role] ?? "", "aria-label": label, onchange }),
      column.isUnitAssumed && h("small.assumed", {}, t("not stated; please check")),
    ];
  }

  const head = h(
    "thead",
    {},
    row(t("Column"), "th", (column) => [h("small", {}, column.letter), column.header]),
    row(t("Read as"), "td", meaning),
    row(t("Unit"), "td", unit),
  );
  const body = h("tbody", {}, read.rowNumbers.map((number, at) => row(String(number), "td", (column) => column.cells[at])));
  return h("div.columns", {}, h("table", {}, head, body));
}
