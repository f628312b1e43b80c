// Session storage, which a visitor may have blocked or filled.

/**
 * @param {string} key
 * @returns {[string, any][]}
 */
export function readEntries(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? '[]');
  } catch {
    return [];
  }
}

/**
 * Adds entries to those stored, and keeps the newest that fit.
 * @param {string} key
 * @param {Iterable<[string, unknown]>} entries
 * @param {number} mostText
 */
export function storeEntries(key, entries, mostText) {
  const all = new Map(readEntries(key));
  for (const [name, value] of entries) {
    all.delete(name);
    all.set(name, value);
  }

  let length = 0;
  const newest = [...all].reverse().filter(entry => (length += entry.join('').length) <= mostText);
  try {
    sessionStorage.setItem(key, JSON.stringify(newest.reverse()));
  } catch {
    // A restored page then has the sheet's rules only.
  }
}

/** Whether the page was reloaded or returned to, so that a client may hold pages from before it. */
export function continuesHistory() {
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  return arrival && arrival.type !== 'navigate';
}
