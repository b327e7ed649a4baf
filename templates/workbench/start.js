// The page of a folder with no project open: its projects, or else the examples.

import { Dialog } from "./dialog.js";
import { h } from "./dom.js";
import { ask } from "./server.js";
import { attempt } from "./toast.js";
import { languageSwitch, t } from "./words.js";

export const brand = () => h("span.brand", {}, h("img", { src: "/icon.svg", alt: "" }), "geodoc");

export function card(title, summary, onclick) {
  return h("button.card", { type: "button", onclick }, h("strong", {}, title), summary && h("span", {}, summary));
}

export function startPage(folder, onOpened) {
  const page = h("main.start", {}, h("header", {}, brand(), languageSwitch()));
  const opening = (action, fields) => async () => {
    page.inert = true; // a second click would ask for a second project
    await attempt(() => ask(action, fields).then(onOpened));
    page.inert = false;
  };
  if (folder.projects.length) {
    page.append(
      h("h1", {}, t("Open a project")),
      h("p", {}, t("These are in the folder “{folder}”.", { folder: folder.name })),
      h("div.cards", {}, folder.projects.map((project) => card(project, "", opening("choose", { project })))),
    );
  } else {
    page.append(
      h("h1", {}, t("Start a project")),
      h("p", {}, t("Choose what is nearest to your work. It is copied into the folder “{folder}”.", { folder: folder.name }),
        " ", h("strong", {}, t("An example's numbers are not yours: replace them all with your own data."))),
      h("div.cards", {}, folder.examples.map((it) => card(it.title, it.summary, opening("start", { example: it.name })))),
    );
  }
  return page;
}

/** The page loads anew once the server tells of the other project. */
export function chooseProject(folder, files) {
  const dialog = new Dialog(t("Open a project"));
  const cards = folder.projects.map((project) =>
    card(project, "", () => dialog.attempt(() => files.ask("choose", { project }).then(() => dialog.close()))),
  );
  dialog.fill(h("div.cards", {}, cards));
}
