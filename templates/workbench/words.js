// The page's language. Its texts are English literals, which the gettext catalogues translate.

import { button } from "./dom.js";
import { recall, remember } from "./storage.js";

const { language: usual, indonesian } = await (await fetch("/words")).json();

export const language = ["id", "en"].find((it) => it === recall("language")) ?? usual;
document.documentElement.lang = language;

export function t(english, values = {}) {
  const template = (language === "id" && indonesian[english]) || english;
  return template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** It names the other language in that language, for whoever cannot read this one. */
export function languageSwitch(beforeLeaving = async () => {}) {
  const [other, name] = language === "id" ? ["en", "English"] : ["id", "Bahasa Indonesia"];
  const change = async () => {
    await beforeLeaving();
    remember("language", other);
    location.reload();
  };
  return Object.assign(button(name, change, "quiet"), { lang: other });
}
