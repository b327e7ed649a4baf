// Light colour for YAML: keys, comments, and the results that a text quotes.

import { h } from "./dom.js";

const OPENS_PROSE = /^([\s-]*)(?:[^#]*: +)?[|>][-+0-9]*\s*(?:#.*)?$/;
const QUOTED_RESULT = String.raw`(?<result>\{\{.*?\}\}|\{%.*?%\})`;
const IN_PROSE = new RegExp(QUOTED_RESULT, "gu");
const IN_YAML = new RegExp(
  [
    String.raw`(?<comment>(?<=^|\s)#.*)`,
    QUOTED_RESULT,
    String.raw`(?<quoted>"[^"]*")`,
    String.raw`(?<key>(?<=^ *(?:- +)*|[{,] *)[\p{L}_][\p{L}\p{N}_]*(?=:(?:\s|$)))`,
  ].join("|"),
  "gu",
);
const LONGEST_COLOURED = 2000; // characters

/** Gives each line's kind: "prose" under a > or a |, and else "yaml". */
export function kindsOf(lines) {
  let opener = null; // the indent of the key whose prose this is
  return lines.map((line) => {
    const indent = line.search(/\S/);
    if (opener !== null && (indent < 0 || indent > opener)) return "prose";
    const opening = line.length < LONGEST_COLOURED && OPENS_PROSE.exec(line);
    opener = opening ? (line.includes(": ") ? opening[1].length : indent) : null;
    return "yaml";
  });
}

export function coloured(line, kind) {
  if (kind === "data" || line.length > LONGEST_COLOURED) return [line];
  const parts = [];
  let done = 0;
  for (const match of line.matchAll(kind === "prose" ? IN_PROSE : IN_YAML)) {
    const name = Object.keys(match.groups).find((it) => match.groups[it]);
    parts.push(line.slice(done, match.index), h(`span.${name}`, {}, match[0]));
    done = match.index + match[0].length;
  }
  return [...parts, line.slice(done)];
}
