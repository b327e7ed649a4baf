// What the browser remembers. It may refuse to, and the workbench then does without.

export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(`geodoc:${key}`));
  } catch {
    return null;
  }
}

/** A value of null forgets it. Tells whether that worked. */
export function remember(key, value) {
  try {
    if (value === null) localStorage.removeItem(`geodoc:${key}`);
    else localStorage.setItem(`geodoc:${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
