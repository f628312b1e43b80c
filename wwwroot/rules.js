// Holds the CSS that arrives after the page, in pieces. A piece whose classes have left the page is taken out of the
// cascade and kept as text, within a bound, since clients put old markup back without asking the server.
var COPIES = 0, ORDERED = 1, FREE = 2;
var mostResting = 2000, mostRestingText = 300000;
var storageKey = 'atomic-styles:1';

var pieces = new Map(); // by CSS, oldest first
var owners = new Map(); // the newest piece that has each class
var zones = [];
var anyRests = false;
var sweepAt = 100, sweepTimer;
var observer;

// Copies of the sheet's rules stand before it, so that it decides their order. The rest stand after it.
function placeOf(zone) {
  var sheet = zone === COPIES && document.querySelector('head > link[href*="/_styles/site."]');
  var next = zone === ORDERED && zones[FREE] && zones[FREE].style;
  return sheet || next || (zone === COPIES ? document.head.firstChild : document.querySelector('script[data-sheet]'));
}

function openZone(zone) {
  var style = document.createElement('style');
  var place = placeOf(zone);
  style.nonce = script.nonce;
  style.dataset.atomic = 'added';
  if (place) place.before(style);
  else document.head.append(style);
  return zones[zone] = { style: style, sheet: style.sheet, live: [] };
}

function wake(piece) {
  if (piece.isLive) return;
  var zone = zones[piece.zone] || openZone(piece.zone);

  // Without a sheet, the policy has blocked the element.
  if (!zone.sheet) return;
  zone.sheet.insertRule('@media all{' + piece.css + '}', zone.live.length);
  zone.live.push(piece);
  piece.isLive = true;
}

function rest(zone, index) {
  zone.sheet.deleteRule(index);
  zone.live.splice(index, 1)[0].isLive = false;
}

function remember(css, zone) {
  var piece = pieces.get(css) || { css: css, zone: zone, names: css.match(/\.[a-z][\w-]{7,}/g) || [] };
  pieces.delete(css);
  pieces.set(css, piece);
  piece.names.forEach(function (name) { owners.set(name, piece); });
  return piece;
}

function add(css, zone) {
  if (!css) return;
  var piece = remember(css.replaceAll('\0/', script.dataset.root || '/'), zone);

  // Where order matters, a piece that comes again moves to the end.
  if (piece.isLive && piece.zone !== FREE) rest(zones[piece.zone], zones[piece.zone].live.indexOf(piece));
  wake(piece);
  watch();
  planSweep();
}

// The first piece is the ordered one, and each later one can stand anywhere after it.
function addRules(list) {
  moveLateStyles();
  (list || []).forEach(function (css, index) { add(css, index ? FREE : ORDERED); });
}

function ownersIn(root, found) {
  [root].concat(Array.from(root.querySelectorAll('[class]'))).forEach(function (element) { ownersOf(element, found); });
  return found;
}

function ownersOf(element, found) {
  element.classList.forEach(function (name) {
    if (owners.has('.' + name)) found.add(owners.get('.' + name));
  });
}

function countLive() {
  return zones.reduce(function (count, zone) { return count + zone.live.length; }, 0);
}

function planSweep() {
  if (countLive() > sweepAt) {
    sweepAt = Infinity;
    clearTimeout(sweepTimer);
    sweepTimer = setTimeout(sweep);
  }

  sweepTimer = sweepTimer || setTimeout(sweep, 1000);
}

function sweep() {
  var used = ownersIn(document.documentElement, new Set());
  zones.forEach(function (zone) {
    for (var index = zone.live.length - 1; index >= 0; index--) {
      if (zone.live[index].names.length && !used.has(zone.live[index])) rest(zone, index);
    }
  });
  forgetOldest();
  sweepTimer = 0;
  sweepAt = 2 * countLive() + 100;
}

function forgetOldest() {
  var count = 0, length = 0;
  Array.from(pieces.values()).reverse().forEach(function (piece) {
    if (piece.isLive) return;
    length += piece.css.length;
    if (++count <= mostResting && length <= mostRestingText) return;
    pieces.delete(piece.css);
    piece.names.forEach(function (name) { if (owners.get(name) === piece) owners.delete(name); });
  });
  anyRests = count > 0;
}

// A client that patches the head may remove our elements, or turn them into its own.
function mendZones() {
  function isOurElement(zone) { return zone.style.dataset.atomic === 'added'; }
  function hasOurRules(zone) { return zone.style.sheet === zone.sheet; }

  if (zones.every(isOurElement) && zones.every(hasOurRules)) return;
  var old = zones;
  zones = [];
  old.forEach(function (zone) {
    if (isOurElement(zone)) zone.style.remove();
    zone.live.forEach(function (piece) {
      if (hasOurRules(zone)) zone.sheet.deleteRule(0);
      piece.isLive = false;
      wake(piece);
    });
  });
}

// This runs before the browser paints what has changed.
function onChange(records) {
  mendZones();
  var needed = new Set();
  (anyRests ? records : []).forEach(function (record) {
    if (record.attributeName) ownersOf(record.target, needed);
    record.addedNodes.forEach(function (node) { if (node.classList) ownersIn(node, needed); });
  });
  needed.forEach(wake);
  if (countLive()) planSweep();
}

function watch() {
  if (observer) return;
  observer = new MutationObserver(onChange);
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['class'] });
}

function readStored() {
  try {
    return JSON.parse(sessionStorage.getItem(storageKey)) || [];
  } catch (blocked) {
    return [];
  }
}

// A client that keeps pages for the back button may keep them through a reload, so their rules must last as long.
function store() {
  if (!pieces.size || !history.state) return;
  var all = new Map(readStored());
  function keep(css, zone) {
    all.delete(css);
    all.set(css, zone);
  }

  document.querySelectorAll('head > style[data-atomic=own], head > style[data-atomic=moved]').forEach(function (style) {
    if (style.sheet) keep(style.textContent, ORDERED);
  });
  pieces.forEach(function (piece) { keep(piece.css, piece.zone); });
  var length = 0;
  var newest = Array.from(all).reverse().filter(function (entry) {
    length += entry[0].length;
    return length <= mostRestingText;
  });
  try {
    sessionStorage.setItem(storageKey, JSON.stringify(newest.reverse()));
  } catch (blocked) {
    // Without storage, a restored page has the sheet's rules only.
  }
}

function restore() {
  var arrival = performance.getEntriesByType('navigation')[0];
  if (!arrival || arrival.type === 'navigate') return;
  readStored().forEach(function (entry) { remember(entry[0], entry[1]); });

  // The page's own markup has its rules already, so only what comes after it may wake these.
  if (pieces.size) on('DOMContentLoaded', function () {
    anyRests = true;
    watch();
  });
}

addEventListener('pagehide', store);
restore();
