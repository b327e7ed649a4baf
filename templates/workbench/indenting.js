// What Tab and Enter type in YAML, which is indented with spaces. Each gives an edit of the text.

const STEP = "  ";

const lineStart = (text, at) => (at ? text.lastIndexOf("\n", at - 1) + 1 : 0);

/** The next line starts under this one's key, or further in if that key has no value yet. */
export function newLine(text, start, end) {
  const typed = text.slice(lineStart(text, start), start), code = typed.replace(/(^|\s)#.*/, "").trimEnd();
  const [, indent, dash = ""] = /^([ \t]*)(- +(?=\w+:(?: |$)))?/.exec(typed);
  const opensBlock = /:( +[|>][-+]?)?$/.test(code);
  return { start, end, text: `\n${indent}${" ".repeat(dash.length)}${opensBlock ? STEP : ""}` };
}

export function indented(text, start, end) {
  return start === end ? { start, end, text: STEP } : ofLines(text, start, end, (line) => line && STEP + line);
}

export const outdented = (text, start, end) => ofLines(text, start, end, (line) => line.replace(/^( {1,2}|\t)/, ""));

/** Changes each line that the selection touches, and keeps the selection on the same characters. */
function ofLines(text, start, end, change) {
  const first = lineStart(text, start), next = text.indexOf("\n", Math.max(start, end - 1));
  const last = next < 0 ? text.length : next, lines = text.slice(first, last).split("\n"), changed = lines.map(change);
  const written = changed.join("\n"), from = start === first ? first : start + changed[0].length - lines[0].length;
  const selection = [from, end + written.length - (last - first)].map((at) => Math.max(first, at));
  return { start: first, end: last, text: written, selection };
}
