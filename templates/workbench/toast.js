// A word on what was just done, or could not be.

import { button, fill, h } from "./dom.js";
import { Refusal } from "./server.js";
import { t } from "./words.js";

const SHOWN_FOR = 6000; // ms
const FAILURE_SHOWN_FOR = 30_000;

export const toasts = h("div.toasts", { role: "status" });

export function tell(message, { isFailure = false } = {}) {
  const toast = h(isFailure ? "div.toast.failure" : "div.toast", {}, h("span", {}, message));
  toast.append(button(t("Close"), () => toast.remove(), "quiet"));
  fill(toasts, toast);
  setTimeout(() => toast.remove(), isFailure ? FAILURE_SHOWN_FOR : SHOWN_FOR);
}

/** Runs what a button does, and shows why if the server refuses it. */
export async function attempt(action, onRefusal = (refusal) => tell(refusal.message, { isFailure: true })) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    onRefusal(error);
  }
}
