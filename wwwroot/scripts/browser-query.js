// Reads what people paste into the development page's search: whatever a browser's tools let them copy.

/** @typedef {{ names: string[], words: string[] }} Query */

/**
 * Makes the same text of `0.5rem` and `.5rem`, and of `a: b` and `a:b`.
 * @param {string} text
 */
export const plain = text => text.toLowerCase().replace(/(?<![\w.])0\./g, '.');

/**
 * Makes the same text of `--color-on-accent`, `color:on-accent` and `Tokens.Color.OnAccent`.
 * @param {string} text
 */
export const bare = text => text.toLowerCase().replace(/^(var\(|\w*tokens\.)/, '').replace(/[^\p{L}\p{N}]/gu, '');

/**
 * @param {string} text
 * @returns {Query} What could be the names of classes or styles, and the words to find in text.
 */
export function readQuery(text) {
  // Of a copied element, only its own tag counts.
  const tag = text.match(/^\s*<(?:"[^"]*"|[^>])*/)?.[0] ?? text;
  const values = [...tag.matchAll(/(?<![\w-])(?:class|data-[\w-]+)\s*=\s*(?:"([^"]*)|'([^']*)|([^\s\]]+))/g)]
    .filter(([all]) => tag === text && !text.includes('<') || /^(class|data-style|data-theme)\b/.test(all))
    .map(([, double, single, unquoted]) => double ?? single ?? unquoted);
  const asked = values.length ? values.join(' ') : text;
  const words = asked.split(/[\s;{}"',]+|:(?=\s)/).filter(Boolean);
  return { names: [...new Set([...words, ...asked.match(/[\w-]+/g) ?? []])], words: words.map(plain) };
}
