// What each element computes for some properties, as far as that differs from the body.
({ selector, properties }) => {
  document.getAnimations().forEach(animation => animation.cancel());

  const rulesOf = sheet => {
    try {
      return [...sheet.cssRules];
    } catch {
      // The test has blocked it.
      return [];
    }
  };

  // Keyframes are compared by what they hold, since their names differ.
  const rules = [...document.styleSheets].flatMap(rulesOf);
  const frames = new Map(rules.filter(rule => rule instanceof CSSKeyframesRule).map(rule =>
    [rule.name, [...rule.cssRules].map(frame => frame.keyText + [...frame.style]).join()]));
  const value = (style, name) => {
    const text = style.getPropertyValue(name);
    return frames.get(text) ?? text;
  };

  const body = getComputedStyle(document.body);
  const usual = new Map(properties.map(name => [name, value(body, name)]));
  const describe = (style, names) => names.map(name => [name, value(style, name)])
    .filter(([name, text]) => text !== usual.get(name)).map(([name, text]) => `${name}: ${text}`);

  return [...document.querySelectorAll(selector)].map(element => [null, '::before', '::after'].flatMap(pseudo => {
    const style = getComputedStyle(element, pseudo);
    const own = element.dataset.variables?.split(' ') ?? [];
    const hasBox = !pseudo || style.content !== 'none';
    return hasBox ? describe(style, [...properties, ...own]).map(text => (pseudo ?? '') + text) : [];
  }).join('\n'));
}
