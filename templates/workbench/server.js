// Asks geodoc's server. The token stays in the address, after the #, where the report's frame cannot see it.

import { language, t } from "./words.js";

const [UNAUTHORIZED, CONFLICT] = [401, 409];

export class Refusal extends Error {
  constructor(status, { message, fields = {}, isLacking = false, isAboutWater = false }) {
    super(message);
    this.fields = fields; // a message for each box of a form that is wrong
    this.isLacking = isLacking; // a section that was tried, and that can still be added as it is
    this.isAboutWater = isAboutWater;
    this.isConflict = status === CONFLICT;
    // A server that does not know the token is a later one, so this page's own has stopped too.
    this.isStopped = status === 0 || status === UNAUTHORIZED;
  }
}

/** Gives the answer's fields, or a Blob if it is a file. Throws a Refusal. */
export async function ask(action, fields = {}) {
  let response, answer;
  try {
    response = await fetch(`/${action}`, {
      method: "POST",
      headers: { Authorization: `Bearer ${location.hash.slice(1)}`, "Accept-Language": language },
      body: JSON.stringify(fields),
      referrerPolicy: "same-origin", // under no-referrer, some browsers hide the Origin too
    });
    answer = await (response.headers.get("Content-Type").includes("json") ? response.json() : response.blob());
  } catch {
    throw new Refusal(0, { message: t("geodoc has stopped. Double-click “Buka geodoc” in the project's folder to go on.") });
  }
  if (!response.ok) throw new Refusal(response.status, answer);
  return answer;
}
