// Finds our comments in a body, and refuses those that injected markup has forged. docs/architecture.md has the format.
// A body is given as text, or as its bytes with one character for each.

// Spelt whole, these would change how a browser reads a script element that holds this file.
const open = '\x3c!--', close = '-->';
const plainMark = open + 'atomic-styles ';

/**
 * Given each chunk of a body, it gives what to pass on.
 * @typedef {(chunk: string, isLast: boolean) => string} Cleaner
 */

/**
 * Given the JSON of each true comment, or null if one that the headers promise is missing.
 * @typedef {(json: string | null) => void} Taker
 */

/**
 * @param {(name: string) => string | null} getHeader
 * @param {Taker} take
 * @returns {Cleaner | null} Null if no header vouches for any comment.
 */
export function cleanerFor(getHeader, take) {
  const parts = getHeader('Atomic-Styles-Parts');
  if (parts) return partsCleaner(parts.split(' '), take);
  return getHeader('Atomic-Styles') ? endCleaner(take) : null;
}

/**
 * Injected markup cannot come last.
 * @param {Taker} take
 * @returns {Cleaner}
 */
function endCleaner(take) {
  let held = '';
  return (chunk, isLast) => {
    held += chunk;
    if (!isLast) return '';
    const start = held.lastIndexOf(plainMark);
    const end = start < 0 ? -1 : held.indexOf(close, start);
    take(end < 0 ? null : held.slice(start + plainMark.length, end));
    return end < 0 ? held : held.slice(0, start) + held.slice(end + close.length);
  };
}

/**
 * Nor can it come first, or know the header's token.
 * @param {string[]} header
 * @param {Taker} take
 * @returns {Cleaner}
 */
function partsCleaner([token, first], take) {
  const tokenMark = `${open}${token} `;
  let mark = first ? plainMark : tokenMark;
  let held = '';
  return (chunk, isLast) => {
    held += chunk;
    const mayStillStart = held.startsWith(mark) || (!isLast && mark.startsWith(held));
    if (mark === plainMark && !mayStillStart) {
      take(null);
      mark = tokenMark;
    }

    let clean = '', start, end;
    while ((start = held.indexOf(mark)) >= 0 && (end = held.indexOf(close, start)) >= 0) {
      take(held.slice(start + mark.length, end));
      clean += held.slice(0, start);
      held = held.slice(end + close.length);
      mark = tokenMark;
    }

    // Only what may be the beginning of a comment waits for more.
    if (start < 0) start = held.lastIndexOf('<');
    const waits = !isLast && start >= 0 && mark.startsWith(held.slice(start, start + mark.length));
    clean += waits ? held.slice(0, start) : held;
    held = waits ? held.slice(start) : '';
    return clean;
  };
}
