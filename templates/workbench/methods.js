// Adding a section starts with its method: by topic, or by a word of its title or summary.

import { Dialog } from "./dialog.js";
import { h } from "./dom.js";
import { fillInForm } from "./form.js";
import { card } from "./start.js";
import { t } from "./words.js";

export function chooseMethod(files) {
  const dialog = new Dialog(t("Choose a method"), "wide");
  dialog.attempt(async () => {
    const { topics } = await files.ask("methods"), back = () => chooseMethod(files);
    const cardOf = ({ name, title, summary }) => Object.assign(card(title, summary, () => fillInForm(files, name, { back })), { value: name });
    const groups = topics.map(({ title, methods }) => h("section.topic", {}, h("h3", {}, title), h("div.cards", {}, methods.map(cardOf))));
    const nothing = h("p.waiting", { hidden: true }, t("No method has those words."));
    const words = t("Search, as in: pile, sondir, settlement");
    const search = h("input.search", { type: "search", placeholder: words, "aria-label": words });
    search.oninput = () => {
      for (const group of groups) narrow(group, search.value);
      nothing.hidden = groups.some((it) => !it.hidden);
    };
    dialog.onSubmit = () => groups.find((it) => !it.hidden)?.querySelector(".card:not([hidden])").click();
    dialog.fill([search, groups, nothing]);
  });
}

/** People write both pondasi and fondasi. */
const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("pondasi", "fondasi");

function narrow(group, sought) {
  const cards = [...group.querySelectorAll(".card")], words = folded(sought).split(/\s+/);
  for (const it of cards) {
    const text = folded(`${group.firstChild.textContent} ${it.value} ${it.textContent}`);
    it.hidden = !words.every((word) => text.includes(word));
  }
  group.hidden = cards.every((it) => it.hidden);
}
