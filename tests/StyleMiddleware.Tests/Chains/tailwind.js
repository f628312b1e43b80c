// Gives each [data-tw] its Tailwind classes in place of ours, and lists what then computes differently.
async () => {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

  // Tailwind makes a colour transparent in another colour space.
  const paint = color => {
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    return `[${canvas.getImageData(0, 0, 1, 1).data}]`;
  };

  function valueOf(style, name) {
    const value = style.getPropertyValue(name).replace(/(oklab|color)\([^)]*\)/g, paint);
    const isUnseenBorder = /^border-.*-color$/.test(name) && style.getPropertyValue(name.replace('color', 'width')) === '0px';
    return isUnseenBorder ? ''
      : name === 'box-shadow' ? value.split(/, (?![^(]*\))/).filter(layer => !/ 0px 0px 0px 0px( inset)?$/.test(layer)).join()
      : name === 'transition-property' ? value.replace(/, --tw-[\w-]+/g, '')
      : name === 'animation-name' ? value.replace('atomic-', '')
      : value;
  }

  const elements = [...document.querySelectorAll('[data-tw], [data-tw] *')];
  function read() {
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
      else Object.assign((animation.pause(), animation), { currentTime: 300 });
    }
    const names = [...getComputedStyle(document.body)].filter(name => !name.startsWith('--'));
    return elements.map(element => {
      const styles = [null, ...element.placeholder ? ['::placeholder'] : []].map(pseudo => getComputedStyle(element, pseudo));
      return styles.flatMap(style => names.map(name => `${name}: ${valueOf(style, name)}`));
    });
  }

  // Tailwind writes the rules for the classes that it sees.
  const styled = elements.filter(element => element.dataset.tw);
  const probe = document.body.appendChild(document.createElement('template'));
  probe.className = `z-987 ${styled.map(element => element.dataset.tw).join(' ')}`;
  while (![...document.querySelectorAll('style')].some(style => style.textContent.includes('z-987'))) {
    await new Promise(requestAnimationFrame);
  }
  probe.remove();

  const [classes, ours] = [styled.map(element => element.className), read()];
  styled.forEach(element => element.className = element.dataset.tw);
  const theirs = read();
  styled.forEach((element, i) => element.className = classes[i]);
  return elements.flatMap((element, i) => ours[i].flatMap((value, k) =>
    value === theirs[i][k] ? [] : `${element.closest('[data-tw]').dataset.tw} has ${theirs[i][k]}, and ours ${value}`));
}
