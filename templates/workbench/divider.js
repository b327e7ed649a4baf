// The bar between the text and the report, which the mouse or the arrow keys move.

import { h } from "./dom.js";
import { recall, remember } from "./storage.js";
import { t } from "./words.js";

const [LEAST, USUAL, MOST, STEP] = [20, 46, 75, 3]; // % of the window's width, for the text

export function divider() {
  const bar = h("div.divider", { role: "separator", tabIndex: 0, "aria-orientation": "vertical", "aria-label": t("Width of the text") });
  let share;
  const move = (to) => {
    share = Math.min(Math.max(Math.round(to), LEAST), MOST);
    bar.setAttribute("aria-valuenow", share);
    document.body.style.setProperty("--text-share", `${share}%`);
    remember("share", share);
  };
  bar.onpointerdown = (event) => bar.setPointerCapture(event.pointerId);
  bar.onpointermove = (event) => bar.hasPointerCapture(event.pointerId) && move((100 * event.clientX) / innerWidth);
  bar.onkeydown = (event) => move(share + ({ ArrowLeft: -STEP, ArrowRight: STEP }[event.key] ?? 0));
  move(Number(recall("share")) || USUAL);
  return bar;
}
