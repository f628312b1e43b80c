// For each case, gives one element two declarations in each order: as one plain class, and then as our classes.
({ sheet, cases }) => {
  const writingModes = [
    'writing-mode: horizontal-tb; direction: ltr;',
    'writing-mode: horizontal-tb; direction: rtl;',
    'writing-mode: vertical-rl; direction: ltr;',
  ];
  const orders = cases.flatMap(item => item.orders);
  orders.forEach((order, i) => (order.plainClass = `plain${i}`));
  const plainSheet = orders.map(order => `.${order.plainClass}{${order.plain}}`).join('');
  document.head.appendChild(document.createElement('style')).textContent = sheet + plainSheet;

  const parent = document.body.appendChild(document.createElement('div'));
  const element = parent.appendChild(document.createElement('div'));
  const computed = getComputedStyle(element);

  function look(classes, { watched, contexts }) {
    element.className = classes;
    return contexts.flatMap(context => {
      if (element.getAttribute('style') !== context) element.setAttribute('style', context);
      return watched.map(name => `${name}: ${computed.getPropertyValue(name)}`);
    });
  }

  const differences = new Map();
  const orderMatters = new Set();
  for (const mode of writingModes) {
    for (const item of cases) {
      parent.style.cssText = `border-style: double; outline-style: double; ${mode} ${item.inherited}`;
      const plainLooks = item.orders.map(order => look(order.plainClass, item));
      if (String(plainLooks[0]) !== String(plainLooks[1])) orderMatters.add(item);
      item.orders.forEach((order, i) => {
        const wrong = look(order.classes, item).find((value, k) => value !== plainLooks[i][k]);
        if (wrong) differences.set(order, `${order.plain} gives ${wrong} under ${mode}`);
      });
    }
  }
  return { differences: [...differences.values()], orderMatters: orderMatters.size };
};
