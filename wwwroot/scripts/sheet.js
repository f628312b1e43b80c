// Sees to the site's sheet, and to the page's own blocks around it.
import { applyLinks } from './links.js';
import { script, watch, whenParsed } from './page.js';

/** @returns {HTMLLinkElement | null} */
const lateLink = () => document.querySelector('link[data-atomic=sheet]');

/** Whether the page has the very sheet that it was rendered for. Its last rule styles its own link. */
export function hasSheet() {
  const link = lateLink();
  return !link || getComputedStyle(link).order === '1';
}

function settleLinks() {
  applyLinks();
  const link = lateLink();

  // A page that 1.1 cached does not say which medium its link has.
  if (link?.sheet && link.media === 'print') link.media = 'all';

  // During a deployment, another build's sheet may be served in place of ours. The page's own rules must then win.
  const critical = link?.previousElementSibling;
  if (link?.sheet && critical?.matches('style[data-atomic=critical]') && !hasSheet()) link.after(critical);
}

/** Styles that came after a flush stand in the body, where they would beat the site's own later sheets. */
export function moveLateStyles() {
  for (const style of document.querySelectorAll('style[data-atomic=late]')) {
    style.setAttribute('data-atomic', 'moved');
    script.before(style);
  }
}

export function keepSheet() {
  // A link gives an error if only an @import of its sheet failed.
  for (const name of ['load', 'error']) document.addEventListener(name, settleLinks, true);
  addEventListener('load', settleLinks);

  // Blazor's enhanced navigation makes a link wait again.
  watch(records => records.some(record => record.attributeName) && settleLinks(), 'data-late');
  settleLinks();
  whenParsed(moveLateStyles);
}
