// Computes each token of ours and Terrazzo's value for it side by side, and leaves the result as the page's text.
const differences = [];
let compared = 0;
for (const { permutation, checks } of expected) {
  // Each choice is made on an element of its own.
  document.body.replaceChildren();
  let parent = document.body.appendChild(document.createElement('div'));
  for (const [axis, choice] of Object.entries(permutation).filter(([axis]) => axis !== 'tzMode').reverse()) {
    parent = parent.appendChild(document.createElement('div'));
    parent.setAttribute(`data-${axis}`, choice);
  }

  // What a missing token would inherit is nothing that a design system has.
  parent.style.cssText = 'color: #010203; font: 123 7px/9 odd; letter-spacing: 9px';
  const probe = (property, css) => {
    const element = parent.appendChild(document.createElement('div'));
    element.style.setProperty(property, css);
    return element;
  };

  const pairs = checks.map(({ name, property, css }) => [probe(property, `var(${name})`), probe(property, css)]);
  checks.forEach(({ name, property, css }, index) => {
    const [ours, theirs] = pairs[index].map(element => getComputedStyle(element).getPropertyValue(property));
    const isSound = CSS.supports(property, css) && getComputedStyle(parent).getPropertyValue(name) !== '';
    if (!isSound || ours !== theirs) differences.push(`${Object.values(permutation)} ${name}: ${ours}, not ${theirs} (${css})`);
    compared++;
  });
}

document.documentElement.textContent = `${compared} compared, ${differences.length} differ\n${differences.slice(0, 20).join('\n')}`;
