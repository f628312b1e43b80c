// The development page at /_styles/. Everything from the site goes in as text, never as markup.
import { bare, plain, readQuery } from './browser-query.js';

/**
 * @typedef {{ name: string, media: string | null, own: string[], tokens: Record<string, string> }} Theme
 * @typedef {{ name: string, kind: string, place: string, source: string, css: string, bytes: number }} Style
 * @typedef {{ file: string, bytes: number | null, inlineBytes: number | null }} FileUse
 * @typedef {{ names: string[], css: string, styles: number[] }} Classes
 * @typedef {{ page: string, waits: string[], files: FileUse[] }} Verdict
 */

/** @param {string} id */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @type {{
 *   sheet: { url: string, rules: number, bytes: number }, styles: Style[], globals: Style[], themes: Theme[],
 *   pages: Verdict[] | null
 * }}
 */
const data = JSON.parse(byId('data').textContent);
const folder = new URL('.', /** @type {HTMLScriptElement} */ (document.currentScript).src);
const box = /** @type {HTMLInputElement} */ (byId('search'));
const dynamicClass = /^[a-z][a-z\d]{7}([a-z\d]{8}|_\S+)$/;

/** @type {Classes} */
const noClasses = { names: [], css: '', styles: [] };

/** @param {number} bytes */
const size = bytes => bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} [properties]
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// The browser resolves any colour syntax, color-mix() and light-dark() included; a canvas turns the result into sRGB.
const canvas = /** @type {CanvasRenderingContext2D} */ (
  element('canvas', { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true }));

/**
 * @param {string} color
 * @param {string} scheme
 */
function resolve(color, scheme) {
  const probe = document.body.appendChild(element('i'));
  Object.assign(probe.style, { color, colorScheme: scheme });
  const computed = getComputedStyle(probe).color;
  probe.remove();
  return computed;
}

/** @param {string[]} layers */
function luminance(...layers) {
  for (const color of ['#fff', ...layers]) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  }
  const linear = (/** @type {number} */ c) => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4;
  const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map(c => linear(c / 255));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/**
 * The contrast ratio of WCAG 2, rounded down so that a near miss is not shown as a pass.
 * @param {string} color
 * @param {string} background
 */
function contrast(color, background) {
  const [low, high] = [luminance(background, color), luminance(background)].sort((a, b) => a - b);
  const ratio = Math.floor((high + 0.05) / (low + 0.05) * 100 + 1e-6) / 100;
  return `${ratio.toFixed(2)}:1 ${ratio >= 7 ? 'AAA' : ratio >= 4.5 ? 'AA' : ratio >= 3 ? 'large' : 'low'}`;
}

/** @param {Theme} theme */
function showTheme(theme) {
  const tokens = Object.entries(theme.tokens).sort(([a], [b]) => a.localeCompare(b));
  const colors = new Map(tokens.filter(([, value]) => !value.includes('var(') && CSS.supports('color', value))
    .map(([name, value]) => [name, resolve(value, theme.tokens['color-scheme'] ?? 'light')]));
  const against = element('select', {}, ...[...colors.keys()].map(name => element('option', {}, name)));
  against.value = [...colors.keys()].find(name => /surface|background|bg/.test(name)) ?? against.value;

  const rows = tokens.map(([name, value]) => {
    const swatch = element('span', { className: 'swatch', hidden: !colors.has(name) });
    const ratio = element('td');
    const update = () => {
      const color = colors.get(name), background = colors.get(against.value);
      ratio.textContent = color && background && name !== against.value ? contrast(color, background) : '';
    };
    swatch.style.background = colors.get(name) ?? '';
    against.addEventListener('change', update);
    update();
    return element('tr', { className: theme.own.includes(name) ? '' : 'inherited' },
      element('th', { scope: 'row' }, name === 'color-scheme' ? name : `--${name}`),
      element('td', {}, swatch, value),
      ratio);
  });
  return element('article', {},
    element('h3', {}, element('span', {}, theme.name), element('small', {}, theme.media ?? '')),
    element('label', { hidden: colors.size === 0 }, 'Contrast against', against),
    element('table', {}, ...rows));
}

/** @param {Style} style */
const showStyle = style => element('article', {},
  element('h3', {},
    element('span', {}, style.name),
    element('small', {}, style.place),
    element('small', {}, `${style.kind} · ${size(style.bytes)}`)),
  element('div', { className: 'pair' },
    ...[style.source, style.css].filter(Boolean).map(text => element('pre', {}, text))));

/** @param {FileUse} use */
function showUse({ file, bytes, inlineBytes }) {
  if (bytes === null || inlineBytes === null) return element('p', {}, `${file}: nothing, since it is Late`);
  const percent = Math.round(100 * inlineBytes / Math.max(bytes, 1));
  return element('p', {}, `${file}: ${size(inlineBytes)} of ${size(bytes)} (${percent}%)`);
}

/** @param {Verdict} verdict */
function showVerdict({ page, waits, files }) {
  const sentences = waits.length ? waits : ['paints at once.'];
  return element('tr', {},
    element('th', { scope: 'row' }, page),
    element('td', {}, ...sentences.map(sentence => element('p', {}, `It ${sentence}`))),
    element('td', {}, ...files.map(showUse)));
}

/**
 * @param {string[]} names
 * @returns {Promise<Classes>}
 */
async function askAbout(names) {
  // Ours have at least eight characters, and a server takes only so long a URL.
  const asked = names.filter(name => /^[a-z][\w-]{7,}$/.test(name)).slice(0, 300).join(' ');
  if (!asked) return noClasses;
  const response = await fetch(`${folder}classes?${new URLSearchParams({ names: asked })}`);
  return response.json();
}

/**
 * @param {Element} item
 * @param {string[]} words
 */
const hasAll = (item, words) => words.every(word => plain(item.textContent).includes(word));

/**
 * The places of the styles to show, best first.
 * @param {import('./browser-query.js').Query} query
 * @param {Classes} classes
 */
function findStyles({ names, words }, classes) {
  const all = [...data.styles.keys()];
  const nameOf = (/** @type {number} */ index) => data.styles[index].name.split('(')[0];
  const named = names.flatMap(name => all.filter(index => nameOf(index) === name));
  if (classes.names.length) {
    // Many styles are called css or Sx, and only the classes tell which is meant.
    const sure = named.filter(index => nameOf(index).includes('.'));
    const likely = classes.styles.filter(index => !named.length || named.includes(index));
    return [...new Set([...sure, ...likely])];
  }
  // A chain's name is also in the source of others, and a name of data-style may be of a style that is not listed.
  // Only a whole word counts, since a file's name ends in that of the style "css".
  const isList = named.some(index => words.includes(plain(nameOf(index))))
    && words.every(word => word.includes('.') || word === 'css' || word === 'sx');
  return isList ? [...new Set(named)] : all.filter(index => hasAll(styleViews[index], words));
}

/** @param {string[]} words */
function filterThemes(words) {
  for (const theme of byId('themes').children) {
    const title = plain(theme.querySelector('h3 span')?.textContent ?? '');
    for (const row of theme.querySelectorAll('tr')) {
      const token = bare(row.cells[0].textContent);
      const has = (/** @type {string} */ word) =>
        title.includes(word) || hasAll(row, [word]) || (bare(word) !== '' && token.includes(bare(word)));
      row.hidden = !words.every(has);
    }
    theme.toggleAttribute('hidden', !theme.querySelector('tr:not([hidden])'));
  }
}

async function search() {
  const text = box.value;
  const query = readQuery(text);
  const classes = await askAbout(query.names).catch(() => null);
  if (box.value !== text) return;

  const found = findStyles(query, classes ?? noClasses);
  const shown = new Set(found);
  styleViews.forEach((view, index) => view.hidden = !shown.has(index));
  byId('styles').prepend(...found.map(index => styleViews[index]));
  globalViews.forEach(view => view.hidden = !hasAll(view, query.words));
  filterThemes(query.words);
  byId('classes').hidden = !classes?.css;
  byId('classes').getElementsByTagName('pre')[0].textContent = classes?.css ?? '';
  byId('files').hidden = !data.pages || !hasAll(byId('files'), query.words);

  const counts = ['styles', 'globals', 'themes'].map(id => {
    const count = byId(id).querySelectorAll(':scope > :not([hidden])').length;
    byId(id).parentElement?.toggleAttribute('hidden', count === 0);
    return `${count} of ${byId(id).children.length} ${id === 'globals' ? 'global rules' : id}`;
  });
  const isLost = !found.length && !classes?.css && query.names.some(name => dynamicClass.test(name));
  const note = !classes ? ' The site did not answer, so classes were not looked up.'
    : isLost ? ' A dynamic class is known once the site has rendered it: load its page again.' : '';
  byId('count').textContent = `${counts.join(', ')}.${note}`;
  byId('count').dataset.for = text;
}

byId('sheet').setAttribute('href', data.sheet.url);
byId('sheet').textContent = `The sheet: ${data.sheet.rules} classes, ${size(data.sheet.bytes)} minified`;
byId('files').querySelector('table')?.append(...(data.pages ?? []).map(showVerdict));
data.themes.forEach(theme => byId('themes').append(showTheme(theme)));
const styleViews = data.styles.map(style => byId('styles').appendChild(showStyle(style)));
const globalViews = data.globals.map(rule => byId('globals').appendChild(showStyle(rule)));
box.addEventListener('input', search);
search();
