// What the server says of this page, in the attributes of our script.

/** Its place in the head is our place in the cascade. */
export const script = /** @type {HTMLScriptElement} */ (document.currentScript);

// A client that patches the head may turn the element into another.
export const settings = { ...script.dataset };
export const nonce = script.nonce;

/** @param {string | URL} url */
export function isOurs(url) {
  return new URL(url, location.href).origin === location.origin;
}

/**
 * @param {string} name
 * @param {(detail: any) => void} handle
 */
export function on(name, handle) {
  document.addEventListener(name, event => handle(/** @type {CustomEvent} */ (event).detail), true);
}

/** @param {() => void} run */
export function whenParsed(run) {
  if (document.readyState === 'loading') on('DOMContentLoaded', run);
  else run();
}

/**
 * Calls back before the browser paints what has changed.
 * @param {MutationCallback} handle
 * @param {string[]} attributes
 */
export function watch(handle, ...attributes) {
  new MutationObserver(handle).observe(document, { subtree: true, childList: true, attributeFilter: attributes });
}
