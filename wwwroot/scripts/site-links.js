// Once one of the site's own stylesheets applies, its link is again what the site wrote, and its block is gone. So a
// script that switches the link, or a client that compares it with the next page's, finds what it would without us.
import { applyLinks } from './links.js';

/** @param {HTMLLinkElement} link */
const isRepeat = link => [...document.styleSheets].find(sheet => sheet.href === link.href) !== link.sheet;

/**
 * For a link whose event was missed. One that failed has a sheet too, and one with imports has it before they come.
 * @param {CSSStyleSheet} sheet
 */
const isWhole = sheet => {
  try {
    const rules = [...sheet.cssRules];
    return rules.length && (document.readyState === 'complete' || !rules.some(rule => 'href' in rule));
  } catch {
    return false;
  }
};

/** @param {Event} [event] */
export const settleSiteLinks = event => {
  applyLinks();
  for (const block of document.querySelectorAll('style[data-atomic=site]')) {
    const link = /** @type {HTMLLinkElement} */ (block.nextElementSibling);
    if (!link?.sheet || link.sheet.media.mediaText === 'print') continue;
    if (!(event?.type === 'load' && event.target === link) && !isWhole(link.sheet)) continue;
    block.remove();
    if (link.nextElementSibling?.matches('noscript[data-atomic]')) link.nextElementSibling.remove();
    if (!link.media) link.removeAttribute('media');

    // Turbo has added it from a cached page, beside the one that was there.
    if (document.readyState === 'complete' && isRepeat(link)) link.remove();
  }
};
