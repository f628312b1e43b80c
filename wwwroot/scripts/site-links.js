// Once one of the site's own stylesheets applies, its link is again what the site wrote, and its block is gone. So a
// script that switches the link, or a client that compares it with the next page's, finds what it would without us.
import { applyLinks } from './links.js';

/** @param {HTMLLinkElement} link */
const isRepeat = link => [...document.querySelectorAll('link')].find(other => other.sheet && other.href === link.href) !== link;

export const settleSiteLinks = () => {
  applyLinks();
  for (const block of document.querySelectorAll('style[data-atomic=site]')) {
    const link = /** @type {HTMLLinkElement} */ (block.nextElementSibling);
    if (!link?.sheet || link.sheet.media.mediaText === 'print') continue;
    block.remove();
    if (link.nextElementSibling?.matches('noscript[data-atomic]')) link.nextElementSibling.remove();
    if (!link.media) link.removeAttribute('media');

    // Turbo has added it from a cached page, beside the one that was there.
    if (document.readyState === 'complete' && isRepeat(link)) link.remove();
  }
};
