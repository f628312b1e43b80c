// Applies the rules that a response's comments bring.
import { toBytes } from './bytes.js';
import { cleanerFor } from './comments.js';
import { isOurs } from './page.js';
import { addRules } from './pieces.js';
import { noteTokens, tokensMark } from './tokens.js';

/**
 * A Response, an XMLHttpRequest, or a client's wrapper of one.
 * @typedef {{ url?: string, responseURL?: string, headers?: Headers, getResponseHeader?(name: string): string | null }}
 * Answer
 */

const mostUrls = 1000;

/** @type {Set<string | undefined>} */
const readUrls = new Set();

/** @param {Answer} response */
const urlOf = response => response.responseURL || response.url;

/**
 * @param {string | null} json
 * @param {string} url
 */
export function deliver(json, url) {
  if (json === null) {
    console.warn(`StyleMiddleware: the comment with the styles of ${url} was removed on the way, as by a minifier. `
      + 'Have it keep comments that match ^(atomic-styles|[0-9a-f]{32}) \\[');
    return;
  }
  
  /** @type {string[]} */
  const pieces = JSON.parse(json);
  if (pieces.at(-1)?.startsWith(tokensMark)) noteTokens(url, String(pieces.pop()).slice(tokensMark.length));
  addRules(pieces);
}

/**
 * @param {Answer} response
 * @param {boolean} isBytes
 * @param {string} [url]
 */
export function cleanerOf(response, isBytes, url = urlOf(response)) {
  if (!url || !isOurs(url)) return null;
  return cleanerFor(
    name => response.getResponseHeader?.(name) ?? response.headers?.get(name) ?? null,
    json => deliver(json && isBytes ? new TextDecoder().decode(toBytes(json)) : json, url));
}

/** @param {Answer} response */
export function noteRead(response) {
  if (readUrls.size < mostUrls) readUrls.add(urlOf(response));
}

/**
 * For text that was read before this script ran. Any other has lost our comments, and what remains is not ours.
 * @param {Answer} response
 * @param {string} html
 * @param {string} [url]
 */
export function adopt(response, html, url) {
  const own = urlOf(response);
  const wasRead = own ? readUrls.has(own) || readUrls.size >= mostUrls : readUrls.size > 0;
  if (!wasRead) cleanerOf(response, false, own || url)?.(html, true);
}
