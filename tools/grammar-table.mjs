// The rows of grammars.tsv: the specifications' grammars, widened by what Chromium accepts beyond them.
// WebKit is not asked, because it takes words such as 'text' and 'alpha' for colours.
import { ask } from './browsers.mjs';
import { css, keywords, keywordsIn, specified } from './specifications.mjs';

export const columns = "'property', type or function() with its grammar; or a pseudo-class or pseudo-element";

const typesBySample = new Map([['1.5', 'number'], ['1px', 'length'], ['#123', 'color']]);
const grammars = new Map();

function define(key, syntax) {
  if (syntax) grammars.set(key, grammars.has(key) ? `[ ${grammars.get(key)} ] | [ ${syntax} ]` : syntax);
}

/** Runs in the browser: which of the words each property accepts as a whole value. */
function acceptedWords(names, words) {
  const takesAnyName = name => CSS.supports(name, 'no-such-keyword');
  const asked = names.filter(name => CSS.supports(name, 'inherit') && !takesAnyName(name));
  return asked.map(name => [name, words.filter(word => CSS.supports(name, word))]);
}

/** The types, and with '=' the keywords, that a grammar can reach. */
function reachable(key, seen = new Set()) {
  if (seen.has(key)) return seen;
  seen.add(key);
  const syntax = grammars.get(key) ?? '';
  keywordsIn(syntax).forEach(word => seen.add(`=${word}`));
  for (const [, name] of syntax.matchAll(/<([\w'-]+)[ >]/g)) reachable(name, seen);
  return seen;
}

// Types come first, because they bring keywords of their own.
function widen(key, words) {
  const before = reachable(key);
  const types = words.flatMap(word => typesBySample.get(word) ?? []).filter(type => !before.has(type));
  define(key, types.map(type => `<${type}>`).join(' | '));

  const after = reachable(key);
  define(key, words.filter(word => !typesBySample.has(word) && !after.has(`=${word}`)).join(' | '));
}

export async function grammarRows() {
  css.properties.forEach(({ name, syntax }) => define(`'${name}'`, syntax));
  [...css.types, ...css.functions].forEach(({ name, syntax }) => define(name, syntax));

  // Browsers accept values that specifications have dropped or not caught up with, such as overflow: overlay and cx: 5.
  define('circle()', 'circle( <percentage> [ at <position> ]? )');
  define("'d'", '<path()>');
  define('paint', '<color> | <url> [ none | <color> ]? | context-fill | context-stroke');
  const names = [...specified.keys()].filter(name => grammars.has(`'${name}'`));
  const accepted = await ask('Chromium', acceptedWords, names, [...typesBySample.keys(), ...keywords]);
  accepted.forEach(([name, words]) => widen(`'${name}'`, words));

  const selectors = new Set(css.selectors.map(({ name }) => name.replace('()', '')));
  return [
    ...[...grammars].map(([key, syntax]) => [key, syntax.replace(/\s+/g, ' ')]),
    ...[...selectors].filter(name => name.startsWith(':')).map(name => [name]),
  ];
}
