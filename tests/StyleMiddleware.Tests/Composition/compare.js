// Sets each styled element of a corpus page beside a twin that has one plain class, and lists where they differ.
({ classes, css, everything }) => {
  const reference = document.head.appendChild(document.createElement('style'));
  reference.textContent = css;

  // Each element stands alone in a box of the same size, so that even the values that come from layout must agree.
  const frame = element => {
    const box = document.createElement('section');
    box.style.cssText = 'contain: strict; container-type: size; position: absolute; inset: 0; width: 300px; height: 50px';
    element.toggleAttribute('data-on');
    element.toggleAttribute('data-case');
    box.append(document.createElement('b'), element);
    return box;
  };

  // Comparing every property in every state would take minutes, so by default only the families that a case names.
  const all = [...getComputedStyle(document.body)].filter(name => !name.startsWith('--'));
  const named = rule => [...rule.style ?? [], ...[...rule.cssRules ?? []].flatMap(named)];
  const twins = { inline: /^(width|height)$/, block: /^(width|height)$/, inset: /^(top|right|bottom|left)$/, all: /^(color|background-color|display)$/ };
  const relevant = rule => [...new Set(named(rule))].flatMap(name => [name, ...all.filter(other => twins[name.split('-')[0]]?.test(other)),
    ...['top', 'right', 'bottom', 'left'].map(side => name.replace(/(inline|block)-(start|end)/, side)),
    ...['top-left', 'top-right'].map(corner => name.replace('start-end', corner)), ...['x', 'y'].map(axis => name.replace('overflow-block', `overflow-${axis}`))]);

  const rules = [...reference.sheet.cssRules].filter(rule => /^\.plain/.test(rule.selectorText));
  const cases = [...document.querySelectorAll('body > div')].map((element, index) => {
    const twin = element.cloneNode(true);
    twin.className = classes[index];
    document.body.append(frame(element), frame(twin));
    const own = rules[index] ? relevant(rules[index]) : [];
    return { index, element, twin, names: [...new Set(everything ? [...all, ...own] : own)], hasBefore: everything || /before/.test(rules[index].cssText) };
  });

  window.differences = () => {
    document.getAnimations().forEach(animation => animation.cancel());
    return cases.flatMap(({ index, element, twin, names, hasBefore }) => {
      for (const [part, a, b, pseudo] of [['element', element, twin], ['child', element.firstChild, twin.firstChild], ...hasBefore ? [['::before', element, twin, '::before']] : []]) {
        const [ours, plain] = [getComputedStyle(a, pseudo), getComputedStyle(b, pseudo)];
        const value = (style, name) => style.getPropertyValue(name).replace(/\s+/g, ' ');
        const name = names.find(name => value(ours, name) !== value(plain, name));
        if (name) return [`${index} ${part} ${name}: ${value(ours, name)} instead of ${value(plain, name)}`];
      }
      return [];
    });
  };
  return cases.filter(({ names }) => names.length > 0).length;
}
