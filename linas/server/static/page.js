// Small things that the pages share.

/** The page's elements by id. */
export const page = Object.fromEntries([...document.querySelectorAll("[id]")].map((element) => [element.id, element]));

/** A browser may refuse storage, as in private browsing; choices then last until the page is left. */
export function stored(name, storage = "localStorage") {
  try {
    return JSON.parse(window[storage].getItem(`linas-${name}`));
  } catch {
    return null;
  }
}

export function store(name, value, storage = "localStorage") {
  try {
    window[storage].setItem(`linas-${name}`, JSON.stringify(value));
  } catch {
    // See above.
  }
}

/** Browsers allow this only on localhost or over HTTPS, and undo it whenever the page is hidden. */
export function keepAwake() {
  const ask = () => document.hidden || navigator.wakeLock?.request("screen").catch(() => {});
  document.addEventListener("visibilitychange", ask);
  ask();
}
