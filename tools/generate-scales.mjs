// Writes scales.tsv, with the values of Tailwind's default theme.
import { readFileSync, writeFileSync } from 'node:fs';
import { compile } from 'tailwindcss';

const output = new URL('../src/StyleMiddleware.Compiler/Chains/scales.tsv', import.meta.url);
const read = name => readFileSync(new URL(`node_modules/tailwindcss/${name}`, import.meta.url), 'utf8');
const oneLine = css => css.replace(/\s+/g, ' ').trim();

const source = read('theme.css');
const current = source.split('/* Deprecated */')[0];
const theme = new Map([...current.matchAll(/^ {2}--([\w-]+):([^;]+);/gm)].map(([, name, css]) => [name, oneLine(css)]));

/** The theme's values below a prefix, by the rest of their names. */
const scale = prefix => [...theme]
  .filter(([name]) => name.startsWith(`${prefix}-`) && !name.includes('--'))
  .map(([name, value]) => [name.slice(prefix.length + 1), value]);

/** '2xl' is Xl2, '600' is _600 and 'in-out' is InOut. */
const nameOf = key => key.replace(/^(\d)(x[sl])$/, '$2$1').replace(/^\d/, '_$&')
  .replace(/(?:^|-)([a-z])/g, (_, letter) => letter.toUpperCase());

const rows = [];
const constant = (name, utility, value) => rows.push(['constant', name, utility, '', value]);
const step = (name, utility, css, heads = '') => rows.push(['step', name, utility, heads, css]);
const definition = (name, text, css) => rows.push(['definition', name, '', text, css]);

function group(name, prefix, entries, css) {
  for (const [key, value] of entries) step(`${name}.${nameOf(key)}`, `${prefix}-${key}`, css(value, key));
}

for (const [key, value] of scale('color')) constant(`Palette.${key.split('-').map(nameOf).join('.')}`, `bg-${key}`, value);
for (const [key, value] of [...scale('container'), ['prose', '65ch'], ['full', '100%'], ['screen', '100vw']]) {
  constant(`Widths.${nameOf(key)}`, `max-w-${key}`, value);
}
for (const [key, value] of [['full', '100%'], ['screen', '100vh']]) constant(`Heights.${nameOf(key)}`, `h-${key}`, value);

const sizes = scale('text').filter(([key]) => theme.has(`text-${key}--line-height`));
group('Text', 'text', sizes, (size, key) => `font-size: ${size}; line-height: ${theme.get(`text-${key}--line-height`)}`);
group('Leading', 'leading', [['none', '1'], ...scale('leading')], value => `line-height: ${value}`);
group('Tracking', 'tracking', scale('tracking'), value => `letter-spacing: ${value}`);
group('Typeface', 'font', scale('font').filter(([key]) => !key.includes('-')), value => `font-family: ${value}`);

const radii = [['none', '0'], ...scale('radius'), ['full', 'calc(infinity * 1px)']];
group('Rounded', 'rounded', radii, value => `border-radius: ${value}`);
for (const [side, letter, ...corners] of [
  ['Top', 't', 'top-left', 'top-right'],
  ['Bottom', 'b', 'bottom-left', 'bottom-right'],
  ['Start', 's', 'start-start', 'end-start'],
  ['End', 'e', 'start-end', 'end-end'],
]) {
  group(`Rounded${side}`, `rounded-${letter}`, radii, value => corners.map(at => `border-${at}-radius: ${value}`).join('; '));
}

// A ring and a shadow are one property. Each step sets its own part, in variables that children do not inherit.
const ring = (width, color) => `var(--atomic-ring-inset,) 0 0 0 calc(${width}*1px) var(--atomic-${color},#0000)`;
const layers = [
  ring('var(--atomic-ring-offset,0)', 'ring-offset-color'),
  ring('(var(--atomic-ring,0) + var(--atomic-ring-offset,0))', 'ring-color'),
  'var(--atomic-shadow,0 0 #0000)',
].join(',');
const variables = [...new Set(layers.match(/--[\w-]+/g))];
definition('Layers', layers, variables.map(name => `@property ${name}{syntax:"*";inherits:false}`).join(''));
group('Shadow', 'shadow', [['none', '0 0 #0000'], ...scale('shadow')], value => `--atomic-shadow: ${value}; box-shadow: $Layers`);
step('Ring(width)', 'ring-{width}', '--atomic-ring: $width; --atomic-ring-color: currentcolor; box-shadow: $Layers');
step('Ring(width,color)', 'ring-{width} ring-{color}', '--atomic-ring: $width; --atomic-ring-color: $color; box-shadow: $Layers');
step('RingInset', 'ring-inset', '--atomic-ring-inset: inset');
step('RingOffset(width,color)', 'ring-offset-{width} ring-offset-{color}', '--atomic-ring-offset: $width; --atomic-ring-offset-color: $color');

const line = side => `${side}-width: 1px; ${side}-style: solid; ${side}-color: $color`;
step('Bordered(color)', 'border border-{color}', line('border'));
for (const [name, letter, side] of [['Top', 't', 'top'], ['Bottom', 'b', 'bottom'], ['Start', 's', 'inline-start'], ['End', 'e', 'inline-end']]) {
  step(`Bordered${name}(color)`, `border-${letter} border-${letter}-{color}`, line(`border-${side}`));
}

// It has no weight, so a child's own style wins.
const between = ':where(& > :not(:last-child))';
step('DivideX(color)', 'divide-x divide-{color}', line('border-inline-end'), between);
step('DivideY(color)', 'divide-y divide-{color}', line('border-bottom'), between);
step('SpaceX(steps)', 'space-x-{steps}', 'margin-inline-end: $steps', between);
step('SpaceY(steps)', 'space-y-{steps}', 'margin-block-end: $steps', between);

const spans = Array.from({ length: 12 }, (_, i) => [`${i + 1}`, `span ${i + 1} / span ${i + 1}`]);
group('ColSpan', 'col-span', [...spans, ['full', '1 / -1']], value => `grid-column: ${value}`);
group('RowSpan', 'row-span', [...spans, ['full', '1 / -1']], value => `grid-row: ${value}`);
group('Blur', 'blur', scale('blur'), value => `filter: blur(${value})`);
group('BackdropBlur', 'backdrop-blur', scale('blur'), value => `backdrop-filter: blur(${value})`);

step('Animate.None', 'animate-none', 'animation: none');
for (const [key, value] of scale('animate')) {
  const frames = current.match(new RegExp(`@keyframes ${key} (\\{.*?\\n {2}\\})`, 's'))[1];
  const compact = oneLine(frames).replace(/ ?([{}:;,]) ?/g, '$1').replaceAll(';}', '}');
  definition(nameOf(key), `atomic-${key}`, `@keyframes atomic-${key}${compact}`);
  step(`Animate.${nameOf(key)}`, `animate-${key}`, `animation: ${value.slice(key.length + 1)}; animation-name: $${nameOf(key)}`);
}

const timing = `transition-timing-function: ${theme.get('default-transition-timing-function')}; `
  + `transition-duration: ${theme.get('default-transition-duration')}`;
step('Transitions.None', 'transition-none', 'transition-property: none');
for (const key of ['default', 'all', 'colors', 'opacity', 'shadow', 'transform']) {
  const utility = key === 'default' ? 'transition' : `transition-${key}`;
  const css = (await compile(`${source}@tailwind utilities;`)).build([utility]);
  const properties = css.match(/transition-property: (.*);/)[1].split(', ').filter(name => !name.startsWith('--'));
  step(`Transitions.${nameOf(key)}`, utility, `transition-property: ${properties.join(', ')}; ${timing}`);
}
const times = [75, 100, 150, 200, 300, 500, 700, 1000].map(time => [`${time}`, `${time}ms`]);
group('Duration', 'duration', times, value => `transition-duration: ${value}`);
group('Ease', 'ease', [['linear', 'linear'], ...scale('ease')], value => `transition-timing-function: ${value}`);

for (const [key, value] of scale('container')) {
  step(`Container${nameOf(key)}(style)`, `@${key}:{style}`, '', `@container (width >= ${value})`);
}
step('CanHover(style)', 'hover:{style}', '', '@media (hover: hover); &:hover');

// A released row is public surface, and its text gives class names.
const lines = rows.map(row => row.join('\t').trimEnd());
const keyOf = text => text.split('\t', 2).join();
const before = readFileSync(output, { encoding: 'utf8', flag: 'a+' }).split('\n').filter(text => /^[a-z]/.test(text));
const kept = new Map([...lines, ...before].map(text => [keyOf(text), text]));
writeFileSync(output, [
  `# Generated by tools/generate-scales.mjs from tailwindcss ${JSON.parse(read('package.json')).version} (MIT, Tailwind Labs, Inc.). Do not edit.`,
  '# kind, name, the classes that it stands for, what it nests in or (for a definition) the text that names it, CSS',
  ...kept.values(),
  '',
].join('\n'));
