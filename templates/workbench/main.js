// Opens the project, or offers what the folder can start from.

import { Bench } from "./bench.js";
import { fill, h } from "./dom.js";
import { ask } from "./server.js";
import { brand, startPage } from "./start.js";
import { attempt, toasts } from "./toast.js";
import { t } from "./words.js";

async function show() {
  const folder = await ask("folder");
  if (!folder.project) return fill(document.body, startPage(folder, show), toasts);
  const bench = new Bench(folder);
  fill(document.body, bench.element, toasts);
  bench.follow();
}

function showLocked() {
  const advice = t("Double-click “Buka geodoc” in the project's folder, or use the whole address that geodoc printed.");
  fill(document.body, h("main.start", {}, brand(), h("h1", {}, t("This address cannot open the project")), h("p", {}, advice)));
}

addEventListener("hashchange", () => location.reload()); // a later run's address differs only in its token
attempt(show, showLocked);
