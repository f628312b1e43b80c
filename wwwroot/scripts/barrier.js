// Runs before the first of the site's own links that does not block. It keeps the barrier's copies out of the cascade,
// applies each link once its file is there, and leaves the page as the site wrote it.
import { applyLinks } from './links.js';

/** @param {string} selector */
const all = selector => /** @type {HTMLLinkElement[]} */ ([...document.querySelectorAll(selector)]);

/** @type {WeakSet<EventTarget>} */
const failed = new WeakSet();

/**
 * Nothing waits for a link whose medium does not match.
 * @param {any} link
 */
const hasCome = link => !link || link.sheet || failed.has(link)
  || !matchMedia(link.dataset.waits?.slice(1) ?? link.dataset.late ?? link.media).matches;

/** @param {HTMLLinkElement} copy */
const originalOf = copy => all('link[rel~=stylesheet i]:not(atomic-barrier *)').find(link => link.href === copy.href);

// A browser would show the top of the page, and then jump.
const curtain = location.hash && document.documentElement.animate({ opacity: [0, 0] }, Infinity);
const parsing = new MutationObserver(update);

// Turbo runs this again for a cached page.
let hasNavigated = !!document.body;
let isPassed = hasNavigated;

/** @param {HTMLLinkElement} link */
function restore(link) {
  const { waits, hurried } = link.dataset;
  if (waits) link.media = waits.slice(1);
  else link.removeAttribute('media');
  if (hurried === '') link.removeAttribute('fetchpriority');
  delete link.dataset.waits;
  delete link.dataset.hurried;

  // Turbo has added it from a cached page, beside the one that was there.
  if (hasNavigated && originalOf(link) !== link) link.remove();
}

/** Gives whether each copy's original is there. */
function muteCopies() {
  let areAllThere = true;
  /** @type {Element | undefined} */
  let place;
  for (const copy of all('atomic-barrier > link, atomic-barrier > style')) {
    if (copy.dataset.copy === 'late') {
      copy.remove();
      continue;
    }

    // The test of asp-fallback-href has written this one, which belongs where the link that failed is.
    if (copy.href && !originalOf(copy) && !('copy' in copy.dataset)) place?.after(copy.cloneNode());
    place = copy.href ? originalOf(copy) : undefined;
    if (!hasCome(place)) areAllThere = false;
    else if (copy.sheet) copy.sheet.disabled = true;
  }
  return areAllThere;
}

function update() {
  applyLinks();
  all('link[data-waits]').filter(hasCome).forEach(restore);
  const blocks = all('style[data-atomic=site]');
  if (!muteCopies() || !isPassed || !blocks.every(block => hasCome(block.nextElementSibling?.closest('link')))) return;

  for (const test of all('atomic-barrier > meta')) {
    originalOf(/** @type {any} */ (test.previousElementSibling))?.after(test, test.nextElementSibling ?? '');
  }
  [...blocks, ...all('atomic-barrier, atomic-barrier + script[data-early]')].forEach(node => node.remove());
  if (curtain) curtain.cancel();
}

function pass() {
  isPassed = true;
  parsing.disconnect();
  update();
}

// A file applies before its link's event, but a frame's callbacks run before anything is painted.
function beforeFrame() {
  update();
  if (!isPassed) requestAnimationFrame(beforeFrame);
}

/** @param {Event} event */
function onLink({ type, target }) {
  if (!(target instanceof HTMLLinkElement)) return;
  if (type === 'error') failed.add(target);
  update();
}

document.currentScript?.remove();
if (!isPassed) parsing.observe(document, { subtree: true, childList: true });
beforeFrame();
for (const name of ['load', 'error']) document.addEventListener(name, onLink, true);
for (const name of ['atomic:barrier', 'DOMContentLoaded']) document.addEventListener(name, pass);

// Turbo takes a link that differs from the next page's for another.
document.addEventListener('turbo:visit', () => {
  all('link[data-waits]').forEach(restore);
  hasNavigated = true;
  pass();
});
