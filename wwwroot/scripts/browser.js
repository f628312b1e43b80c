// The development page at /_styles/. Everything from the site goes in as text, never as markup.
/**
 * @typedef {{ name: string, media: string | null, own: string[], tokens: Record<string, string> }} Theme
 * @typedef {{ name: string, kind: string, place: string, source: string, css: string, bytes: number }} Style
 * @typedef {{ file: string, page: string, bytes: number, inlineBytes: number, problem: string | null }} SheetUse
 */

/** @param {string} id */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @type {{
 *   sheet: { url: string, rules: number, bytes: number }, styles: Style[], themes: Theme[], files: SheetUse[] | null
 * }}
 */
const data = JSON.parse(byId('data').textContent);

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
  element('div', { className: 'pair' }, element('pre', {}, style.source), element('pre', {}, style.css)));

/** @param {SheetUse} use */
function showUse({ file, page, bytes, inlineBytes, problem }) {
  const share = `${size(inlineBytes)} of ${size(bytes)} (${Math.round(100 * inlineBytes / Math.max(bytes, 1))}%)`;
  return element('tr', {},
    element('th', { scope: 'row' }, file),
    element('td', {}, page),
    element('td', {}, problem ? `None, because it ${problem}` : share));
}

function search() {
  const words = /** @type {HTMLInputElement} */ (byId('search')).value.toLowerCase().split(/\s+/);
  for (const item of document.querySelectorAll('#styles article, #themes tr')) {
    item.toggleAttribute('hidden', !words.every(word => item.textContent.toLowerCase().includes(word)));
  }
  for (const theme of byId('themes').children) {
    theme.toggleAttribute('hidden', !theme.querySelector('tr:not([hidden])'));
  }
  const shown = document.querySelectorAll('#styles article:not([hidden])').length;
  byId('count').textContent = `${shown} of ${data.styles.length}`;
}

byId('sheet').setAttribute('href', data.sheet.url);
byId('sheet').textContent = `The sheet: ${data.sheet.rules} classes, ${size(data.sheet.bytes)} minified`;
byId('files').hidden = !data.files;
byId('files').querySelector('table')?.append(...(data.files ?? []).map(showUse));
data.themes.forEach(theme => byId('themes').append(showTheme(theme)));
data.styles.forEach(style => byId('styles').append(showStyle(style)));
byId('search').addEventListener('input', search);
search();
