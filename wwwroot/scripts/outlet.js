// Applies the rules that an AtomicStylesOutlet renders into an attribute. Markup could write that attribute too, so
// an outlet first names a secret key through a call, and starts each value with it.
import { settings } from './page.js';
import { add, pinned, show } from './pieces.js';
import { FREE } from './zones.js';

const attribute = 'data-atomic-rules';

/** @type {Map<string, string>} */
const lastByKey = new Map();

/** @param {string | null} value */
function apply(value) {
  const key = value?.split(' ', 1)[0] ?? '';
  if (!value || !lastByKey.has(key) || lastByKey.get(key) === value) return key;
  lastByKey.set(key, value);

  /** @type {(string | null)[]} Copies of the sheet's rules, the ordered piece, then the free ones. */
  const list = JSON.parse(value.slice(key.length));
  const hasForgotten = list.at(-1) === null;
  const remembered = (!hasForgotten && pinned.get(key)) || new Set();
  pinned.set(key, remembered);
  list.forEach((css, index) => {
    if (css) remembered.add(add(settings.layer ? `@layer ${settings.layer}{${css}}` : css, Math.min(index, FREE)));
  });
  return key;
}

/** @param {MutationRecord[]} records */
function readOutlets(records) {
  // One batch can render an outlet twice, and then its first value is only in a record.
  for (const record of records) apply(record.oldValue);
  const keys = [...document.querySelectorAll(`meta[${attribute}]`)].map(meta => apply(meta.getAttribute(attribute)));
  for (const key of pinned.keys()) if (!keys.includes(key)) pinned.delete(key);
  show();
}

/** @param {string} key */
export function trust(key) {
  const changes = { subtree: true, childList: true, attributeFilter: [attribute], attributeOldValue: true };
  if (!lastByKey.size) new MutationObserver(readOutlets).observe(document, changes);
  lastByKey.set(key, '');
  readOutlets([]);
}
