// Tells the server, on the requests of clients that never show a fetched head as it is, that this script is here and
// which sheet the page has. The server leaves nothing out unless it is told.
import { isOurs, on, settings } from './page.js';
import { hasSheet } from './sheet.js';

const header = 'Atomic-Styles';
const sheetName = () => hasSheet() ? String(settings.sheet) : 'none';

const ourBlocks = /<(style|noscript) data-atomic\b[^]*?<\/\1>|<link [^>]*\/_styles\/site\.[^>]*>/g;
const waitingMedia = / media="print" data-late="([^"]*)"/g;
const ourScripts = /<script [^>]*data-(sheet|early)\b[^]*?<\/script>/g;

/**
 * @param {string | URL} url
 * @param {Record<string, string>} headers
 */
function announce(url, headers) {
  if (isOurs(url)) headers[header] = sheetName();
}

/**
 * A cached page is whole, whoever asks. Turbo would add its blocks to the end of the head, after rules that must win.
 * @param {string} html
 * @param {Response} response
 */
function withoutOurHead(html, response) {
  const bringsAllRules = response.headers.has('Atomic-Styles-Parts');
  if (!bringsAllRules && !html.includes(` data-sheet="${sheetName()}"`)) return html;
  return html.replace(/^[^]*?<\/head>/i, head => head
    .replace(ourBlocks, '')
    .replace(ourScripts, '')
    .replace(waitingMedia, (_, media) => media && ` media="${media}"`));
}

/** @param {{ fetchResponse: { response: Response, responseText: Promise<string> } }} detail */
function onTurboResponse({ fetchResponse }) {
  const { response } = fetchResponse;

  // Turbo shows an error page in place of the whole document.
  if (!response.ok || !isOurs(response.url)) return;
  const read = async () => withoutOurHead(await response.clone().text(), response);
  Object.defineProperty(fetchResponse, 'responseHTML', { get: read, configurable: true });
}

export function announceToServer() {
  // htmx 1 and 2, then 4
  on('htmx:configRequest', detail => announce(detail.path, detail.headers));
  on('htmx:historyCacheMiss', detail => detail.xhr.setRequestHeader(header, sheetName()));
  on('htmx:config:request', ({ ctx }) => announce(ctx.request.action, ctx.request.headers));

  on('turbo:before-fetch-request', detail => announce(detail.url, detail.fetchOptions.headers));
  on('turbo:before-fetch-response', onTurboResponse);
}
