// The style elements that hold the CSS which arrives after the page.
import { nonce, settings } from './page.js';

// These numbers are stored with kept rules.
export const COPIES = 0, ORDERED = 1, FREE = 2;
export const TOKENS = 3;

/** @type {{ style: HTMLStyleElement, sheet: CSSStyleSheet | null, pieces: string[] }[]} */
let zones = [];

/**
 * Copies of the sheet's rules stand before it, so that it decides their order. The rest stand after it.
 * @param {number} zone
 */
function placeOf(zone) {
  if (zone === COPIES) return document.querySelector('head > link[href*="/_styles/site."]') ?? document.head.firstChild;
  return zones.find((_, other) => other > zone)?.style ?? document.querySelector('script[data-sheet]');
}

/** @param {number} zone */
function open(zone) {
  const style = document.createElement('style');
  const place = placeOf(zone);
  style.nonce = nonce;
  style.dataset.atomic = 'added';
  if (place) place.before(style);
  else document.head.append(style);
  return style;
}

/**
 * Makes these pieces all that a zone holds.
 * @param {number} zone
 * @param {string[]} pieces
 */
export function fill(zone, pieces) {
  const style = zones[zone]?.style ?? open(zone);
  const rules = pieces.map(css => `@media all{${css}}`);

  // Text is what a print tool copies, but a policy of hashes allows only an empty element.
  if (settings.hashed === undefined) {
    style.textContent = rules.join('').replace(/<\/(?=style)/gi, '<\\/');
  } else if (style.sheet) {
    while (style.sheet.cssRules.length) style.sheet.deleteRule(0);
    rules.forEach((rule, index) => style.sheet?.insertRule(rule, index));
  }
  zones[zone] = { style, sheet: style.sheet, pieces };
}

/** A client that patches the head may remove our elements, or turn them into its own. */
export function mendZones() {
  if (zones.every(({ style, sheet }) => style.dataset.atomic === 'added' && style.sheet === sheet)) return;
  const old = zones;
  zones = [];
  old.forEach(({ style, sheet, pieces }, zone) => {
    if (style.dataset.atomic === 'added') style.remove();
    else if (style.sheet === sheet) while (sheet?.cssRules.length) sheet.deleteRule(0);
    fill(zone, pieces);
  });
}
