// Word and PDF, made of the text that is in the editor now.

import { button, h } from "./dom.js";
import { ask } from "./server.js";
import { attempt, tell } from "./toast.js";
import { t } from "./words.js";

const KEPT_FOR = 60_000; // ms, in which a browser has surely taken the file

export function offer(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
}

export function downloadButton(label, look, format, name, files) {
  const made = button(label, () => made.ariaBusy !== "true" && attempt(download), look);

  async function download() {
    made.ariaBusy = "true";
    tell(t("Making {file}…", { file: `${name}.${format}` }));
    try {
      offer(await ofTheCurrentText(), `${name}.${format}`);
      tell(t("{file} is in your browser's downloads.", { file: `${name}.${format}` }));
    } finally {
      made.ariaBusy = "false";
    }
  }

  /** Typing may go on while it is being made. It is then made again. */
  async function ofTheCurrentText() {
    const versions = () => Object.fromEntries(files.inUse.map((it) => [it.name, it.version]));
    for (;;) {
      await files.save();
      const asked = versions(), blob = await ask("download", { format, versions: asked });
      if (files.inUse.every((it) => it.isSaved && it.version === (asked[it.name] ?? it.version))) return blob;
    }
  }

  return made;
}
