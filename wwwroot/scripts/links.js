/**
 * A link for another medium loads without blocking. It holds its true medium in an attribute until its sheet is there.
 */
export const applyLinks = () => {
  for (const link of /** @type {NodeListOf<HTMLLinkElement>} */ (document.querySelectorAll('link[data-late]'))) {
    if (!link.sheet) continue;
    link.media = /** @type {string} */ (link.dataset.late);
    delete link.dataset.late;
  }
};
