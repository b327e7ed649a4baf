// A word on what was just done, or could not be.

import { button, fill, h } from "./dom.js";
import { Refusal } from "./server.js";
import { t } from "./words.js";

const SHOWN_FOR = 8000; // ms; a failure stays until it is closed

export const toasts = h("div.toasts", { role: "status" });

export function tell(message, { isFailure = false } = {}) {
  const toast = h(isFailure ? "div.toast.failure" : "div.toast", {}, h("span", {}, message));
  toast.append(button(t("Close"), () => toast.remove(), "quiet"));
  fill(toasts, toast);
  if (!isFailure) setTimeout(() => toast.remove(), SHOWN_FOR);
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
