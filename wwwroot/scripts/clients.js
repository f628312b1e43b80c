// Tells the server, on the requests of clients that never show a fetched head as it is, that this script is here and
// which sheet the page has. The server leaves nothing out unless it is told.
import { isOurs, on, settings } from './page.js';
import { hasSheet } from './sheet.js';

const header = 'Atomic-Styles';
const sheetName = () => hasSheet() ? String(settings.sheet) : 'none';

const ourBlocks = /<(style|noscript) data-atomic\b[^]*?<\/\1>|<script [^>]*data-(sheet|early)\b[^]*?<\/script>/g;
const themeScript = /<script [^>]*data-themes\b[^]*?<\/script>/g;
const ourLink = /<link [^>]*\/_styles\/site\.[^>]*>/g;
const waitingMedia = / media="(?:print|not all)" data-(?:late|waits)="=?([^"]*)"( fetchpriority="high" data-hurried="")?/g;
const barrier = /<atomic-barrier hidden>[^]*?<\/atomic-barrier><script data-early\b[^]*?<\/script>/;

/** @type {WeakSet<XMLHttpRequest>} */
export const htmxRequests = new WeakSet();

/**
 * @param {string | URL} url
 * @param {Record<string, string>} headers
 */
function announce(url, headers) {
  if (isOurs(url)) headers[header] = sheetName();
}

/**
 * A cached page is whole, whoever asks. The open page's policy would report its blocks, or Turbo would add them to the
 * end of the head, after rules that must win. For htmx the link stays, since an extension drops what a head lacks.
 * @param {string} html
 * @param {boolean} bringsAllRules
 * @param {boolean} keepsLink
 */
export function withoutOurHead(html, bringsAllRules, keepsLink) {
  if (!bringsAllRules && !html.includes(` data-sheet="${sheetName()}"`)) return html;
  return html.replace(barrier, '').replace(/^[^]*?<\/head>/i, head => head
    .replace(ourBlocks, '')
    .replace(themeScript, script => window.atomicTheme ? '' : script)
    .replace(ourLink, link => keepsLink ? link : '')
    .replace(waitingMedia, (_, media) => media && ` media="${media}"`));
}

/** @param {{ fetchResponse: { response: Response, isHTML: boolean } }} detail */
function onTurboResponse({ fetchResponse }) {
  const { response } = fetchResponse;

  // Turbo shows an error page in place of the whole document.
  if (!response.ok || !fetchResponse.isHTML || !isOurs(response.url)) return;
  const bringsAllRules = response.headers.has('Atomic-Styles-Parts');
  const read = async () => withoutOurHead(await response.clone().text(), bringsAllRules, false);
  Object.defineProperty(fetchResponse, 'responseHTML', { get: read, configurable: true });
}

export function announceToServer() {
  // htmx 1 and 2, then 4
  on('htmx:configRequest', detail => announce(detail.path, detail.headers));
  on('htmx:beforeSend', detail => htmxRequests.add(detail.xhr));
  on('htmx:historyCacheMiss', ({ xhr }) => htmxRequests.add(xhr) && xhr.setRequestHeader(header, sheetName()));
  on('htmx:config:request', ({ ctx }) => announce(ctx.request.action, ctx.request.headers));
  on('htmx:after:request', ({ ctx }) => ctx.text &&= withoutOurHead(ctx.text, false, true));

  on('turbo:before-fetch-request', detail => announce(detail.url, detail.fetchOptions.headers));
  on('turbo:before-fetch-response', onTurboResponse);
}
