// A client that keeps pages for the back button may keep them through a reload, so their rules must last as long.
import { whenParsed } from './page.js';
import { mostRestingText, pieces, remember, watchMarkup } from './pieces.js';
import { continuesHistory, readEntries, storeEntries } from './storage.js';
import { ORDERED } from './zones.js';

const key = 'atomic-styles:1';

function store() {
  if (!history.state) return;

  /** @type {NodeListOf<HTMLStyleElement>} */
  const blocks = document.querySelectorAll('head > style[data-atomic=own], head > style[data-atomic=moved]');

  /** @type {[string, number][]} */
  const own = [...blocks].filter(style => style.sheet).map(style => [style.textContent, ORDERED]);
  for (const { css, zone } of pieces.values()) own.push([css, zone]);
  if (own.length) storeEntries(key, own, mostRestingText);
}

export function keepRules() {
  addEventListener('pagehide', store);
  if (!continuesHistory()) return;
  for (const [css, zone] of readEntries(key)) remember(css, zone);

  // The page's own markup has its rules already, so only what comes after it may wake these.
  if (pieces.size) whenParsed(() => watchMarkup(true));
}
