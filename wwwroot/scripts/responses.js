// Takes our comments out of whatever a script reads from this site, and leaves every other byte. The prototypes are
// patched, not fetch itself, so it does not matter which script was loaded first.
import { cleanStream, toBytes, toCharacters } from './bytes.js';
import { htmxRequests, withoutOurHead } from './clients.js';
import { cleanerOf, deliver, noteRead } from './delivery.js';

/** @typedef {import('./comments.js').Cleaner} Cleaner */

/**
 * Replaces a method or getter, for the responses that have our comments.
 * @param {object} prototype
 * @param {string} name
 * @param {(response: any, original: Function) => unknown} replacement
 */
function patch(prototype, name, replacement) {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (!descriptor) return;
  const kind = descriptor.get ? 'get' : 'value';
  const original = descriptor[kind];
  descriptor[kind] = /** @this {Response} */ function () {
    if (!cleanerOf(this, false)) return original.call(this);
    noteRead(this);
    return replacement(this, original);
  };
  Object.defineProperty(prototype, name, descriptor);
}

/**
 * @param {Response | XMLHttpRequest} response
 * @param {boolean} isBytes
 */
const cleaner = (response, isBytes) => /** @type {Cleaner} */ (cleanerOf(response, isBytes));

/**
 * @param {Response | XMLHttpRequest} response
 * @param {ArrayBuffer} body
 */
const cleanBytes = (response, body) => toBytes(cleaner(response, true)(toCharacters(new Uint8Array(body)), true));

function patchFetch() {
  const readBytes = Response.prototype.arrayBuffer;
  for (const name of ['text', 'json', 'blob', 'arrayBuffer', 'bytes']) {
    patch(Response.prototype, name, async (response, original) => {
      const body = cleanBytes(response, await readBytes.call(response));
      return original.call(new Response(body, { headers: response.headers }));
    });
  }

  const streams = new WeakMap();
  patch(Response.prototype, 'body', (response, original) => {
    const source = original.call(response);
    if (source && !streams.has(source)) streams.set(source, cleanStream(source, cleaner(response, true)));
    return source && streams.get(source);
  });
}

/**
 * A parsed document has lost the comments' places in the text, so only the first and those with the token are sure.
 * @param {Document} page
 * @param {string[]} header
 * @param {string} url
 */
function cleanDocument(page, [token, first], url) {
  const comments = page.createNodeIterator(page, NodeFilter.SHOW_COMMENT);
  let unsure;
  for (let comment; (comment = /** @type {Comment | null} */ (comments.nextNode()));) {
    const name = comment === page.firstChild && first ? 'atomic-styles' : token;
    if (name && comment.data.startsWith(name + ' ')) {
      deliver(comment.data.slice(name.length), url);
      comment.remove();
    } else if (!token && comment.data.startsWith('atomic-styles ')) {
      unsure = comment;
    }
  }
  unsure?.remove();

  // Behind our comment, a byte-order mark was taken for text.
  const start = first && page.body?.firstChild;
  if (start instanceof Text && start.data[0] === '\ufeff') start.deleteData(0, 1);
}

/**
 * @param {XMLHttpRequest} request
 * @param {unknown} raw
 */
function cleanValue(request, raw) {
  const header = (request.getResponseHeader('Atomic-Styles-Parts') ?? '').split(' ');
  if (typeof raw === 'string') {
    const text = cleaner(request, false)(raw, request.readyState === XMLHttpRequest.DONE);
    const whole = header[1] ? text.replace(/^\ufeff/, '') : text;
    return htmxRequests.has(request) ? withoutOurHead(whole, !!header[0], true) : whole;
  }
  if (raw instanceof ArrayBuffer) return cleanBytes(request, raw).buffer;
  if (raw instanceof Document) cleanDocument(raw, header, request.responseURL);
  if (!(raw instanceof Blob && header[2])) return raw;

  // A blob cannot be searched at once, so the header gives the first comment's length.
  raw.slice(0, +header[2]).text().then(comment => cleaner(request, false)(comment, true));
  return raw.slice(+header[2], raw.size, raw.type);
}

function patchRequests() {
  const lastRead = new WeakMap();
  for (const name of ['responseText', 'response', 'responseXML']) {
    patch(XMLHttpRequest.prototype, name, (request, original) => {
      const raw = original.call(request), state = request.readyState;
      let last = lastRead.get(request);
      if (!last || last.raw !== raw || last.state !== state) last = { raw, state, value: cleanValue(request, raw) };
      lastRead.set(request, last);
      return last.value;
    });
  }
}

export function cleanResponses() {
  patchFetch();
  patchRequests();
}
