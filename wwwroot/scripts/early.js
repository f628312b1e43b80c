// The inline part of the page's script. It applies each stylesheet as it arrives, and holds back what the page asks of
// the server until loader.js is there to take our comments out. Every page pays for each byte of it.
import { applyLinks } from './links.js';

if (!self.atomicStyles) {
  let isWaiting = true;
  const standIn = self.atomicStyles = /** @type {AtomicStyles} */ ({});

  /** @type {Promise<Loader | void>} Nothing, if the file could not be loaded. */
  const loader = new Promise(resolve => standIn.start = resolve);
  loader.then(() => isWaiting = false);

  for (const name of /** @type {const} */ (['add', 'adopt', 'trust'])) {
    standIn[name] = (/** @type {any[]} */ ...values) => loader.then((/** @type {any} */ real) => real[name](...values));
  }

  const plainFetch = fetch;
  self.fetch = (...request) => isWaiting
    ? plainFetch(...request).then(response => loader.then(real => real?.adapt(response, ...request) ?? response))
    : plainFetch(...request);

  // For a library that took fetch before this ran.
  const responses = Response.prototype, plainText = responses.text;
  responses.text = function () {
    return isWaiting ? loader.then(() => this.text()) : plainText.call(this);
  };

  for (const name of /** @type {const} */ (['send', 'abort'])) {
    const requests = XMLHttpRequest.prototype, plain = requests[name];
    /** @param {any} [body] */
    requests[name] = function (body) {
      try {
        // This throws for a synchronous request, which cannot wait.
        this.timeout += 0;
        if (isWaiting) return loader.then(() => plain.call(this, body));
      } catch {
        // It goes at once.
      }
      plain.call(this, body);
    };
  }

  for (const name of ['load', 'error']) {
    document.addEventListener(name, event => {
      applyLinks();
      if (/** @type {HTMLElement} */ (event.target).dataset?.sheet) standIn.start?.();
    }, true);
  }
}
