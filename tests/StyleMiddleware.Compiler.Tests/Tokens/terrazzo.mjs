// Writes what Terrazzo makes of a resolver: for each combination of contexts, each custom property's value, with a
// CSS property that can compute it. Each place where this departs from Terrazzo has its reason beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defineConfig, parse } from '@terrazzo/parser';
import { transformCSSValue } from '@terrazzo/token-tools/css';

const properties = {
  color: 'color', dimension: 'margin-left', duration: 'transition-delay', number: 'scale', fontFamily: 'font-family',
  fontWeight: 'font-weight', cubicBezier: 'transition-timing-function', border: 'border-top', shadow: 'box-shadow',
  transition: 'transition',
};

const filename = pathToFileURL(process.argv[2]);
const written = JSON.parse(readFileSync(filename, 'utf8'));

// Apple's order leaves out a set that its tokens refer to, and Terrazzo stops at that.
const forgotten = Object.keys(written.sets).map(name => `#/sets/${name}`).filter($ref => !JSON.stringify(written).includes($ref));
written.resolutionOrder.unshift(...forgotten.map($ref => ({ $ref })));

const config = defineConfig({}, { cwd: new URL('.', filename) });
const { resolver } = await parse([{ filename, src: JSON.stringify(written) }], { config, skipLint: true });

function check(name, property, css, value) {
  // Terrazzo quotes a list of fonts as one name, which no font has.
  if (property === 'font-family' && /^"[^"]*,[^"]*"$/.test(css)) css = css.slice(1, -1);

  // It has no CSS for the earlier drafts' plain lengths, and leaves Android's unit as it is.
  if (css === 'undefinedundefined') css = String(value.letterSpacing);
  return { name: '--' + name.replaceAll('.', '-').toLowerCase(), property, css: css.replace(/(?<=\d)dp$/, 'px') };
}

function checksOf(token, tokens, permutation) {
  // Some of Apple's colours have no type.
  const $type = token.$type ?? (token.$value.colorSpace && 'color');
  const plain = { ...token, $type, aliasChain: undefined, aliasOf: undefined, partialAliasOf: undefined };
  const text = value => transformCSSValue(value, { tokensSet: tokens, permutation });
  if ($type === 'custom-string') {
    return check(token.id, 'box-shadow', token.$value.replace(/\{(.*?)\}/g, (_, id) => text({ ...tokens[id], aliasChain: undefined })));
  }

  // It does not resolve a reference to the number 0.
  const css = String(text(plain)).startsWith('{') ? text(tokens[token.$value.slice(1, -1)]) : text(plain);
  if ($type !== 'typography') return check(token.id, properties[$type] ?? '--text', css);
  return Object.entries(css).map(([part, value]) =>
    check(`${token.id}-${part.replace(/^-/, '')}`, part[0] === '-' ? '--text' : part, value, token.$value));
}

const expected = resolver.listPermutations().map(permutation => {
  const tokens = resolver.apply(permutation);
  return { permutation, checks: Object.values(tokens).flatMap(token => checksOf(token, tokens, permutation)) };
});
writeFileSync(process.argv[3], `const expected = ${JSON.stringify(expected)};`);
