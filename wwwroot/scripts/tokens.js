// A page's request tokens follow its URL, when a client shows a fetched page in place of this one or goes back.
import { watch } from './page.js';
import { continuesHistory, readEntries, storeEntries } from './storage.js';
import { TOKENS, fill } from './zones.js';

export const tokensMark = '/*tokens*/';
const key = 'atomic-tokens:1';
const mostText = 300000, mostPages = 200;

/** @param {string} url */
const pageOf = url => url.split('#')[0];
const firstPage = pageOf(location.href);

/** @type {Map<string, string>} Oldest first. */
const cssByPage = new Map();

/** @type {string | undefined} */
let shown;

/** @returns {HTMLStyleElement | null} */
const ownBlock = () => document.querySelector('style[data-atomic=tokens]');

function follow() {
  const css = cssByPage.get(pageOf(location.href));
  if (css === undefined || css === shown) return;
  ownBlock()?.remove();
  fill(TOKENS, [shown = css]);
}

/**
 * @param {string} url
 * @param {string} css
 */
export function noteTokens(url, css) {
  if (!cssByPage.size) {
    cssByPage.set(firstPage, shown = ownBlock()?.textContent ?? '');
    watch(follow);
    addEventListener('pagehide', () => storeEntries(key, cssByPage, mostText));
  }

  cssByPage.delete(pageOf(url));
  cssByPage.set(pageOf(url), css);
  if (cssByPage.size > mostPages) cssByPage.delete([...cssByPage.keys()][0]);
}

export function restoreTokens() {
  for (const [url, css] of continuesHistory() ? readEntries(key) : []) if (url !== firstPage) noteTokens(url, css);
}
