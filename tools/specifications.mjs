// What the CSS specifications say, from @webref/css (MIT).
import { readFileSync } from 'node:fs';

const read = name => JSON.parse(readFileSync(new URL(`node_modules/@webref/css/${name}`, import.meta.url)));

export const source = `@webref/css ${read('package.json').version}`;
export const css = read('css.json');
export const specified = new Map(css.properties.map(property => [property.name, property]));

export function specifiedLonghands(name) {
  const property = specified.get(name) ?? {};
  const { legacyAliasOf, longhands = [], resetLonghands = [] } = property;
  const parts = legacyAliasOf ? [legacyAliasOf] : [...longhands, ...resetLonghands];
  return parts.length > 0 ? [...new Set(parts.flatMap(specifiedLonghands))].sort() : [name];
}

export function keywordsIn(syntax = '') {
  const withoutTypes = syntax.replace(/<[^>]*>/g, ' ');
  return withoutTypes.toLowerCase().match(/\b[a-z][\w-]*(?![\w(-])/g) ?? [];
}

const everywhere = ['initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule'];
const legacy = ['lr', 'rl', 'tb', 'lr-tb', 'rl-tb', 'tb-rl'];
const inGrammars = [...css.properties, ...css.types, ...css.functions].flatMap(({ syntax }) => keywordsIn(syntax));

/** Every keyword that some property may take, besides those that all take. */
export const keywords = [...new Set([...inGrammars, ...legacy])].filter(word => !everywhere.includes(word));
