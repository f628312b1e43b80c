// Blazor's enhanced navigation fetches the next page and patches it into this one, where this page's policy still
// holds. What the next page's policy allows by its nonce is given this page's nonce on the way, and nothing else is.
import { nonce, settings } from './page.js';

/** @param {Headers} headers */
function nonceOf(headers) {
  const policy = `${headers.get('Content-Security-Policy')} ${headers.get('Content-Security-Policy-Report-Only')}`;
  return policy.match(/'nonce-([^']+)'/)?.[1];
}

/**
 * A nonce can be split between chunks, but never across a '>'. Each streamed update ends in one, so none is held up.
 * @param {string} theirs
 * @param {string} ours
 */
function replacing(theirs, ours) {
  let rest = '';
  return new TransformStream({
    transform(chunk, output) {
      const end = chunk.lastIndexOf('>') + 1;
      if (end) output.enqueue((rest + chunk.slice(0, end)).replaceAll(theirs, ours));
      rest = end ? chunk.slice(end) : rest + chunk;
    },
    flush: output => output.enqueue(rest),
  });
}

/**
 * The response is changed in place, because a new one could not keep its url and whether it was redirected.
 * @param {Response} response
 * @param {RequestInfo | URL} resource
 * @param {RequestInit} [options] Other scripts that wrap fetch may have given it any of its forms.
 */
export function adapt(response, resource, options) {
  const request = resource instanceof Request ? resource : null;
  const accepted = settings.navigation && new Headers(options?.headers ?? request?.headers).get('Accept');
  if (!accepted?.includes('blazor-enhanced-nav')) return response;

  const theirs = nonceOf(response.headers);
  if (nonce && theirs && response.body) {
    const body = response.body
      .pipeThrough(new TextDecoderStream())
      .pipeThrough(replacing(theirs, nonce))
      .pipeThrough(new TextEncoderStream());
    const text = () => new Response(body).text();
    return Object.defineProperties(response, { body: { value: body }, text: { value: text } });
  }

  // One of the two pages is allowed by hashes. Without this header, Blazor loads the next page whole.
  const headers = new Headers(response.headers);
  const isGet = /^get$/i.test(options?.method ?? request?.method ?? 'get');
  if (isGet && settings.navigation === 'enforced') headers.delete('blazor-enhanced-nav');
  return Object.defineProperty(response, 'headers', { value: headers });
}

export function adaptNavigation() {
  if (!settings.navigation) return;
  const plainFetch = fetch;
  window.fetch = (...request) => plainFetch(...request).then(answer => adapt(answer, ...request));
}
