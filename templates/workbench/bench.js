// The workbench of an open project: its text beside its report, kept up with the server's builds.

import { divider } from "./divider.js";
import { button, h, pause } from "./dom.js";
import { downloadButton } from "./download.js";
import { Files } from "./files.js";
import { Intake } from "./intake.js";
import { Messages } from "./messages.js";
import { chooseMethod } from "./methods.js";
import { Report } from "./report.js";
import { ask } from "./server.js";
import { brand, chooseProject } from "./start.js";
import { attempt } from "./toast.js";
import { Trouble } from "./trouble.js";
import { languageSwitch, t } from "./words.js";

const BEFORE_RETRYING = 1000; // ms

export class Bench {
  #status = h("span.status", { role: "status" });
  #trouble = new Trouble();
  #news = { turn: "", isBusy: true, notices: [] };
  #lost = null; // why there is no news
  #folder;
  #files;
  #messages;
  #report;

  constructor(folder) {
    const files = new Files(folder.id, () => this.#draw()), intake = new Intake(files);
    const onPlace = (place) => attempt(() => this.#goTo(place));
    const onMend = (notice) => attempt(async () => files.change(await ask("mend", { turn: this.#news.turn, notice })));
    [this.#folder, this.#files] = [folder, files];
    this.#messages = new Messages({ onPlace, onMend });
    this.#report = new Report({ onPlace, onDrag: () => intake.cover() });
    const bar = h(
      "header.bar",
      {},
      brand(),
      button(t("Add a section"), () => chooseMethod(files)),
      button(t("Bring in Excel data"), () => intake.invite()),
      this.#status,
      folder.projects.length > 1 && button(t("Another project"), () => chooseProject(folder, files), "quiet"),
      languageSwitch(() => attempt(() => files.save())),
      downloadButton(t("Download PDF"), "plain", "pdf", folder.reportName, files),
      downloadButton(t("Download Word"), "primary", "docx", folder.reportName, files),
    );
    const text = h("section.text", { "aria-label": t("The project's text") }, files.tabs, files.element, this.#messages.element);
    const panes = h("main.panes", {}, text, divider(), this.#report.element);
    this.element = h("div.bench", {}, bar, this.#trouble.element, panes, intake.element);
    addEventListener("keydown", (event) => {
      if (!((event.ctrlKey || event.metaKey) && event.key === "s")) return;
      event.preventDefault(); // the browser would offer to save this page
      attempt(() => files.save());
    });
  }

  async follow() {
    this.#draw();
    await attempt(() => this.#files.show(this.#folder.project));
    for (;;) {
      await attempt(() => this.#hear(), (refusal) => (this.#lost = refusal));
      this.#draw();
      if (this.#lost) await pause(BEFORE_RETRYING);
    }
  }

  async #hear() {
    const news = await ask("news", { turn: this.#lost ? "" : this.#news.turn });
    if (news.project !== this.#folder.project) {
      await this.#files.save();
      return location.reload();
    }
    this.#report.show(news.report).then(() => (document.title = news.title || document.title));
    if (!news.isBusy) await this.#files.follow(news);
    [this.#news, this.#lost] = [news, null];
    const editor = this.#files.shown?.editor;
    if (this.#messages.show(news.notices) && editor?.hasFocus) editor.showCursor();
  }

  /** A workbook cannot be shown, so a place in one leads to the line that names it. */
  async #goTo(place) {
    if (this.#files.has(place.file)) return this.#files.goTo(place);
    const name = place.file.replace(/\[[^[]*\]$/, "").split("/").at(-1);
    for (const { name: file, editor } of this.#files.all) {
      const line = editor.text.split("\n").findIndex((it) => it.replace(/(^|\s)#.*/, "").includes(name)) + 1;
      if (line) return this.#files.goTo({ file, line, column: 1 });
    }
  }

  #draw() {
    const files = this.#files, refused = files.all.find((it) => it.refusal), refusal = refused?.refusal ?? this.#lost;
    const hasErrors = this.#news.notices.some((it) => it.kind === "error");
    const isBuilding = this.#news.isBusy || !files.inUse.every((it) => files.isAsBuilt(it.name));
    const [state, words] = [
      ["failed", t("Not saved"), refused],
      ["failed", t("Stopped"), this.#lost],
      ["busy", t("Saving…"), files.all.some((it) => !it.isSaved)],
      ["busy", t("Saved, calculating…"), isBuilding],
      ["failed", t("Saved, but there is an error"), hasErrors],
      ["done", t("Saved"), true],
    ].find(([, , holds]) => holds);
    if (this.#status.textContent !== words) this.#status.textContent = words;
    this.#status.dataset.state = state;
    this.#trouble.show(refusal, refused);
    this.#messages.offerMends((file) => !this.#news.isBusy && files.isAsBuilt(file));
    this.#report.element.ariaBusy = state === "busy";
    if (hasErrors) this.#report.markStale(t("This is an old report, from before the error. Do not use its numbers."));
    else this.#report.markStale(refusal ? t("This report may not match the text.") : "");
  }
}
