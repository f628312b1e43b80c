// Keeps the CSS that arrives after the page, in pieces. A piece whose classes have left the page rests: it is taken out
// of the cascade and kept as text, within a bound, since clients put old markup back without asking the server.
import { settings, watch } from './page.js';
import { moveLateStyles } from './sheet.js';
import { FREE, ORDERED, fill, mendZones } from './zones.js';

/** @typedef {{ css: string, zone: number, names: string[] }} Piece */

const mostResting = 2000;
export const mostRestingText = 300000;

/** @type {Map<string, Piece>} By CSS, oldest first. */
export const pieces = new Map();

/** @type {Map<string, Set<Piece>>} What each outlet still remembers having sent, which is never forgotten here. */
export const pinned = new Map();

/** @type {Map<string, Piece>} The newest piece that has each class. */
const owners = new Map();

/** @type {Set<Piece>} In the order of the cascade. */
const live = new Set();

/** @type {Set<number>} */
const changedZones = new Set();
let anyRests = false, isWatching = false;
let sweepAt = 100, sweepTimer = 0;

/**
 * @param {string} css
 * @param {number} zone
 */
export function remember(css, zone) {
  const piece = pieces.get(css) ?? { css, zone, names: css.match(/\.[a-z][\w-]{7,}/g) ?? [] };
  pieces.delete(css);
  pieces.set(css, piece);
  for (const name of piece.names) owners.set(name, piece);
  return piece;
}

/**
 * @param {Piece} piece
 * @param {boolean} isLive
 */
function setLive(piece, isLive) {
  if (live.has(piece) !== isLive) changedZones.add(piece.zone);
  if (isLive) live.add(piece);
  else live.delete(piece);
}

/** Puts what has changed into the cascade. */
export function show() {
  for (const zone of changedZones) fill(zone, [...live].filter(piece => piece.zone === zone).map(piece => piece.css));
  changedZones.clear();
  if (live.size) planSweep();
}

/**
 * Takes a piece, for the next show().
 * @param {string} css
 * @param {number} zone
 */
export function add(css, zone) {
  const piece = remember(css.replaceAll('\0/', settings.root ?? '/'), zone);

  // Where order matters, a piece that comes again moves to the end.
  if (piece.zone !== FREE) setLive(piece, false);
  setLive(piece, true);
  watchMarkup(false);
  return piece;
}

/** @param {string[]} [list] The ordered piece, and then those that can stand anywhere after it. */
export function addRules(list) {
  moveLateStyles();
  list?.forEach((css, index) => css && add(css, index ? FREE : ORDERED));
  show();
}

/**
 * @param {Element} element
 * @returns {Piece[]}
 */
function ownersOf(element) {
  return [...element.classList].flatMap(name => owners.get('.' + name) ?? []);
}

/** @param {Node} node */
function ownersIn(node) {
  return node instanceof Element ? [node, ...node.querySelectorAll('[class]')].flatMap(ownersOf) : [];
}

function planSweep() {
  if (live.size > sweepAt) {
    sweepAt = Infinity;
    clearTimeout(sweepTimer);
    sweepTimer = setTimeout(sweep);
  }
  sweepTimer ||= setTimeout(sweep, 1000);
}

function sweep() {
  const used = new Set(ownersIn(document.documentElement));
  for (const piece of live) if (piece.names.length && !used.has(piece)) setLive(piece, false);
  sweepAt = 2 * live.size + 100;
  show();
  forgetOldest();
  sweepTimer = 0;
}

function forgetOldest() {
  const resting = [...pieces.values()].reverse().filter(piece => !live.has(piece));
  const pins = [...pinned.values()];
  let length = 0;
  resting.forEach((piece, count) => {
    length += piece.css.length;
    if ((count < mostResting && length <= mostRestingText) || pins.some(kept => kept.has(piece))) return;
    pieces.delete(piece.css);
    for (const name of piece.names) if (owners.get(name) === piece) owners.delete(name);
  });
  anyRests = resting.length > 0;
}

/** @param {MutationRecord[]} records */
function wakeFor(records) {
  mendZones();
  for (const { attributeName, target, addedNodes } of anyRests ? records : []) {
    const needed = attributeName ? ownersOf(/** @type {Element} */ (target)) : [...addedNodes].flatMap(ownersIn);
    for (const piece of needed) setLive(piece, true);
  }
  show();
}

/** @param {boolean} hasResting Whether pieces have come that only their markup may wake. */
export function watchMarkup(hasResting) {
  anyRests ||= hasResting;
  if (!isWatching) watch(wakeFor, 'class');
  isWatching = true;
}
