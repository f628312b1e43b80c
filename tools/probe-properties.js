// Runs in a browser, for the table's generator and for the tests. Given names to try and keywords to try as values,
// it tells of each property that the browser has:
//   longhands  what it expands to
//   values     up to two values that visibly change an element
//   context    what else that element needs for the change to show
//   effects    the properties whose computed value the first of those changes
//   rivals     for a longhand, the others with which written order decides the result. Expansion does not show
//              these: margin-left and margin-inline-start, or WebKit's mask-clip and -webkit-mask-clip.
({ names, keywords }) => {
  const prefixes = ['-webkit-', '-moz-', '-epub-', '-apple-'];
  const writingModes = ['horizontal-tb', 'vertical-rl'].flatMap(mode =>
    ['ltr', 'rtl'].map(direction => `writing-mode: ${mode}; direction: ${direction}`),
  );
  const candidates = [
    ...['7px', '9px', '3', '5', '0.25', '37%', '7s', '9s', '7deg', '9deg', '#123', '#456', '"a"', '"b"'],
    ...['linear-gradient(red, blue)', 'blur(7px)', 'scale(3)', 'circle(7px)', 'rect(1px, 2px, 3px, 4px)', '7px 9px'],
    ...['"liga"', '"wght" 7', '7px serif', 'path("M0 0")', 'url("#a")', '--a', '--b', '#123 #456'],
    ...keywords,
  ];

  // Reading is quickest without a box. But a line has no width without a style, and a transform needs a box.
  const forced = (...declarations) => declarations.map(declaration => `${declaration} !important;`).join('');
  const contexts = [
    forced('display: none'),
    forced('display: none', 'border-style: solid', 'outline-style: solid', 'column-rule-style: solid'),
    forced('display: block', 'width: 50px', 'height: 50px'),
    '',
  ];

  const parent = document.body.appendChild(document.createElement('div'));
  const element = parent.appendChild(document.createElement('div'));
  const computed = getComputedStyle(element);

  // Browsers do not list all of their aliases, so each name is also tried with each prefix.
  function possibleNames() {
    const listed = [];
    for (const key in element.style) {
      listed.push(key.replace(/^(webkit|epub)/, '-$1').replace(/[A-Z]/g, letter => '-' + letter.toLowerCase()));
    }
    const plain = [...names, ...listed].map(name => name.replace(/^-[a-z]+-/, ''));
    return new Set([...names, ...listed, ...plain.flatMap(name => prefixes.map(prefix => prefix + name))]);
  }

  function expand(name) {
    element.style.cssText = `${name}: inherit`;
    return [...element.style].sort();
  }

  function compute(css, properties) {
    element.style.cssText = css;
    return properties.map(property => computed.getPropertyValue(property));
  }

  const known = [...possibleNames()].filter(name => name !== 'all' && CSS.supports(name, 'inherit'));
  const expansions = new Map(known.map(name => [name, expand(name)]).filter(([, parts]) => parts.length > 0));
  const longhands = [...new Set([...expansions.values()].flat())].sort();

  // WebKit gives no value for the parts of transform-origin, only for the whole.
  const hasOnlyHiddenParts = name => compute('', expansions.get(name)).every(value => value === '');
  const watched = [...new Set([...longhands, ...[...expansions.keys()].filter(hasOnlyHiddenParts)])];
  const baselines = new Map(contexts.map(context => [context, compute(context, watched)]));

  function* visibleValues(name, context) {
    for (const value of candidates) {
      if (!CSS.supports(name, value)) continue;
      const now = compute(`${context}${name}: ${value}`, watched);
      const effects = watched.filter((_, i) => now[i] !== baselines.get(context)[i]);
      if (effects.length > 0) yield { value, effects };
    }
  }

  function findSample(name) {
    for (const context of contexts) {
      const [first, second] = visibleValues(name, context);
      if (!first) continue;
      const values = second ? [first.value, second.value] : [first.value];
      return { context, values, effects: first.effects };
    }
    return { context: contexts[0], values: [], effects: [] };
  }

  // Most suspects are innocent, so they are tried together and halved only while the order shows.
  function findRivals(name, sample, suspects) {
    const own = `${name}: ${sample.values[0]};`;
    const others = suspects.map(suspect => `${suspect}: unset;`).join('');
    const result = css => compute(sample.context + css, sample.effects).join();
    if (result(own + others) === result(others + own)) return [];
    if (suspects.length === 1) return suspects;
    const middle = suspects.length >> 1;
    return [suspects.slice(0, middle), suspects.slice(middle)].flatMap(half => findRivals(name, sample, half));
  }

  function rivalsInAnyMode(name, sample) {
    const suspects = longhands.filter(other => other !== name);
    const rivals = writingModes.flatMap(mode => {
      parent.style.cssText = mode;
      // What a logical property changes depends on the mode.
      const [before, after] = ['', `${name}: ${sample.values[0]}`].map(css => compute(sample.context + css, watched));
      const effects = watched.filter((_, i) => before[i] !== after[i]);
      return findRivals(name, { ...sample, effects }, suspects);
    });
    parent.style.cssText = '';
    return [...new Set(rivals)].sort();
  }

  function describe(name) {
    const sample = findSample(name);
    const canHaveRivals = longhands.includes(name) && sample.values.length > 0;
    const rivals = canHaveRivals ? rivalsInAnyMode(name, sample) : [];
    return { longhands: expansions.get(name), ...sample, rivals };
  }

  return Object.fromEntries([...expansions.keys()].map(name => [name, describe(name)]));
};
