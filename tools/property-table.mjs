// The rows of properties.tsv: what each property sets, by the specifications and in each engine.
import { readFileSync } from 'node:fs';
import { ask, engines } from './browsers.mjs';
import { keywords, specified, specifiedLonghands } from './specifications.mjs';

const probe = readFileSync(new URL('probe-properties.js', import.meta.url), 'utf8').replace(/;\s*$/, '');

const isLogical = name => /(^|-)(block|inline|start|end)(-|$)/.test(name);
const groupOf = longhand => specified.get(longhand)?.logicalPropertyGroup;
const stem = name => name.replace(/^-[a-z]+-/, '').split('-')[0];
const distinct = items => [...new Set(items)].sort();

export const columns = [
  'property, family',
  `longhands by specification and in ${engines.join(', ')} (empty: itself; -: it is not there)`,
  'logical groups, physical groups, other longhands that it competes with',
].join(', ');

/** A family is a set of name stems that no property reaches out of, so composition compares within one family only. */
class Families {
  #parents = new Map();

  of(name) {
    let key = stem(name);
    while (this.#parents.has(key)) key = this.#parents.get(key);
    return key;
  }

  unite(names) {
    const [first, ...rest] = distinct(names.map(name => this.of(name)));
    rest.forEach(key => this.#parents.set(key, first));
  }
}

// One engine may know names that another has but does not list, so each is asked again with the names of all.
async function askEngines() {
  let names = [...specified.keys()];
  let answers;
  for (let round = 0; round < 2; round++) {
    answers = [];
    for (const engine of engines) answers.push(await ask(engine, probe, { names, keywords }));
    names = distinct([...names, ...answers.flatMap(Object.keys)]);
  }
  return { names: names.filter(name => name !== 'all' && !name.startsWith('--')), answers };
}

function areLogicalTwins(a, b) {
  const isOneGroup = groupOf(a) !== undefined && groupOf(a) === groupOf(b);
  return isOneGroup && isLogical(a) !== isLogical(b);
}

/** Pairs of longhands whose order matters in an engine though no specification says so. */
function hiddenRivals(answer) {
  const pairs = Object.entries(answer).flatMap(([name, { rivals }]) => rivals.map(rival => [name, rival]));
  return pairs.filter(([a, b]) => !areLogicalTwins(a, b)).flatMap(([a, b]) => [[a, b], [b, a]]);
}

function describe(name, answers, rivalPairs) {
  const bySpecification = specified.has(name) ? specifiedLonghands(name) : [];
  const accounts = [bySpecification, ...answers.map(answer => answer[name]?.longhands ?? [])];
  const longhands = distinct(accounts.flat());
  const groups = isWanted => distinct(longhands.filter(isWanted).flatMap(longhand => groupOf(longhand) ?? []));
  const rivals = rivalPairs.filter(([a, b]) => longhands.includes(a) && !longhands.includes(b)).map(([, b]) => b);
  const logical = groups(isLogical);
  const physical = groups(longhand => !isLogical(longhand));
  return { name, accounts, longhands, logical, physical, rivals: distinct(rivals) };
}

function findFamilies(properties) {
  const families = new Families();
  const firstInGroup = new Map();
  for (const { name, longhands, logical, physical, rivals } of properties) {
    families.unite([name, ...longhands, ...rivals]);
    for (const group of [...logical, ...physical]) {
      if (!firstInGroup.has(group)) firstInGroup.set(group, name);
      families.unite([name, firstInGroup.get(group)]);
    }
  }
  return families;
}

export async function propertyRows() {
  const { names, answers } = await askEngines();
  const rivalPairs = answers.flatMap(hiddenRivals);
  const properties = names.map(name => describe(name, answers, rivalPairs));
  const families = findFamilies(properties);
  return properties.map(({ name, accounts, logical, physical, rivals }) => {
    const cell = longhands => (longhands.join(' ') === name ? '' : longhands.join(' ') || '-');
    return [name, families.of(name), ...accounts.map(cell), logical.join(' '), physical.join(' '), rivals.join(' ')];
  });
}
