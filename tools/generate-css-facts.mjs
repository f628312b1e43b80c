// Rewrites the two tables of CSS facts from @webref/css (MIT) and the Chromium on PATH (or $CHROMIUM).
//   cd tools && npm install && npm run generate
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const read = name => JSON.parse(readFileSync(new URL(`node_modules/@webref/css/${name}`, import.meta.url)));
const css = read('css.json');
const specified = new Map(css.properties.map(property => [property.name, property]));
const chromium = process.env.CHROMIUM ?? 'chromium';
const sources = `@webref/css ${read('package.json').version} and ${execFileSync(chromium, ['--version']).toString().match(/Chromium \d+/)}`;

/** Runs in the browser: the longhands that each property sets, and which of the words it accepts as a whole value. */
function probe(names, words) {
  const style = document.body.style;
  for (const key in style) names.push(key.replace(/^webkit/, '-webkit').replace(/[A-Z]/g, letter => '-' + letter.toLowerCase()));
  const result = {};
  for (const name of new Set(names)) {
    style.cssText = `${name}: inherit`;
    if (style.length === 0 || !CSS.supports(name, 'inherit')) continue;
    const takesAnyName = CSS.supports(name, 'no-such-keyword');
    result[name] = { longhands: [...style], words: takesAnyName ? [] : words.filter(word => CSS.supports(name, word)) };
  }
  document.body.textContent = JSON.stringify(result);
}

function askChromium(words) {
  const folder = mkdtempSync(join(tmpdir(), 'css-facts-'));
  const page = join(folder, 'page.html');
  writeFileSync(page, `<body><script>(${probe})(${JSON.stringify([...specified.keys()])}, ${JSON.stringify(words)})</script>`);
  const flags = ['--headless', '--disable-gpu', '--disable-background-networking', '--disable-component-update', `--user-data-dir=${folder}`];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const html = execFileSync(chromium, [...flags, '--dump-dom', pathToFileURL(page).href], { stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 1 << 26 });
  rmSync(folder, { recursive: true });
  return new Map(Object.entries(JSON.parse(html.toString().match(/>(\{.*\})</s)[1])));
}

function specifiedLonghands(name) {
  const property = specified.get(name);
  const parts = property?.legacyAliasOf ? [property.legacyAliasOf] : [...property?.longhands ?? [], ...property?.resetLonghands ?? []];
  return parts.length > 0 ? [...new Set(parts.flatMap(specifiedLonghands))].sort() : [name];
}

const grammars = new Map();
const define = (key, syntax) => syntax && grammars.set(key, grammars.has(key) ? `[ ${grammars.get(key)} ] | [ ${syntax} ]` : syntax);
css.properties.forEach(({ name, syntax }) => define(`'${name}'`, syntax));
[...css.types, ...css.functions].forEach(({ name, syntax }) => define(name, syntax));

const keywordsIn = syntax => syntax.replace(/<[^>]*>/g, ' ').toLowerCase().match(/\b[a-z][\w-]*(?![\w(-])/g) ?? [];
const everywhere = ['initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule'];
const legacyWords = ['lr', 'rl', 'tb', 'lr-tb', 'rl-tb', 'tb-rl'];
const samples = { '1.5': 'number', '1px': 'length', '#123': 'color' };
const browser = askChromium([...new Set([...grammars.values()].flatMap(keywordsIn)), ...Object.keys(samples), ...legacyWords].filter(word => !everywhere.includes(word)));
const names = [...new Set([...specified.keys(), ...browser.keys()])].filter(name => name !== 'all' && !name.startsWith('--')).sort();
const browserLonghands = name => [...browser.get(name)?.longhands ?? [name]].sort();
const unprefixed = name => name.replace(/^-[a-z]+-/, '');
const isLogical = name => /(^|-)(block|inline|start|end)(-|$)/.test(name);
const stem = name => unprefixed(name).split('-')[0];

// A family is a set of name stems that no property reaches out of, so composition compares within one family only.
const parents = new Map();
const find = key => parents.has(key) ? find(parents.get(key)) : key;
const unite = (...keys) => {
  const [first, ...rest] = [...new Set(keys.map(find))].sort();
  rest.forEach(key => parents.set(key, first));
};

const firstInGroup = new Map();
const rows = names.map(name => {
  const longhands = [...new Set([...specifiedLonghands(name), ...browserLonghands(name)])];
  const groups = logical => [...new Set(longhands.filter(longhand => isLogical(longhand) === logical)
    .map(longhand => specified.get(longhand)?.logicalPropertyGroup).filter(Boolean))].sort();
  for (const group of [...groups(true), ...groups(false)]) {
    if (!firstInGroup.has(group)) firstInGroup.set(group, name);
    unite(stem(name), stem(firstInGroup.get(group)));
  }
  unite(stem(name), ...longhands.map(stem));
  const list = items => items.join(' ') === name ? '' : items.join(' ');
  return [name, list(specifiedLonghands(name)), list(browserLonghands(name)), groups(true).join(' '), groups(false).join(' ')];
});

function write(path, columns, lines) {
  const header = `# Generated by tools/generate-css-facts.mjs from ${sources}. Do not edit.\n# ${columns}\n`;
  writeFileSync(new URL(`../src/${path}`, import.meta.url), header + lines.map(line => line.join('\t').trimEnd()).join('\n') + '\n');
}

write('StyleMiddleware.Language/Properties/properties.tsv',
  'property, family, longhands by specification, longhands in Chromium (empty: itself), logical groups, physical groups',
  rows.map(([name, ...rest]) => [name, find(stem(name)), ...rest]));

/** The keywords, and the types, that a grammar can reach. */
function reachable(key, seen = new Set()) {
  if (seen.has(key)) return seen;
  seen.add(key);
  keywordsIn(grammars.get(key) ?? '').forEach(word => seen.add(`=${word}`));
  for (const [, name] of (grammars.get(key) ?? '').matchAll(/<([\w'-]+)[ >]/g)) reachable(name, seen);
  return seen;
}

// Browsers accept values that specifications have dropped or not caught up with, such as overflow: overlay and cx: 5.
define('circle()', 'circle( <percentage> [ at <position> ]? )');
define("'d'", '<path()>');
define('paint', '<color> | <url> [ none | <color> ]? | context-fill | context-stroke');
for (const [name, { words }] of [...browser].filter(([name]) => grammars.has(`'${name}'`))) {
  const key = `'${name}'`;
  const addMissing = terms => {
    const known = reachable(key);
    define(key, terms.filter(term => !known.has(term.startsWith('<') ? term.slice(1, -1) : `=${term}`)).join(' | '));
  };
  addMissing(words.filter(word => Object.hasOwn(samples, word)).map(word => `<${samples[word]}>`));
  addMissing(words.filter(word => !Object.hasOwn(samples, word)));
}

write('StyleMiddleware.Compiler/Linting/grammars.tsv', "'property', type or function() with its grammar; or a pseudo-class or pseudo-element", [
  ...[...grammars].map(([key, syntax]) => [key, syntax.replace(/\s+/g, ' ')]),
  ...[...new Set(css.selectors.map(({ name }) => name.replace('()', '')))].filter(name => name.startsWith(':')).map(name => [name]),
]);
