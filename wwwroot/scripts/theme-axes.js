// The inline part of the theme switcher in a site with several axes. It lets each of theme.js's functions take one.
import './theme.js';

const theme = /** @type {AtomicTheme} */ (self.atomicTheme);
if (theme.state && !theme.state.axes) {
  const [, themeKey, , , , ...settings] = theme.state.settings;
  const root = document.documentElement;
  const ofThemes = { ...theme };

  const axes = theme.state.axes = settings.map(([name, names, otherNames]) => {
    const attribute = `data-${name}`;
    const get = () => root.getAttribute(attribute);

    /** @type {AxisState} */
    const axis = {
      name,
      names,
      otherNames,
      key: `${themeKey}:${name}`,
      given: get(),
      show(choice) {
        const before = get(), shown = (axis.choice = choice) ?? axis.given;
        if (shown) root.setAttribute(attribute, shown);
        else root.removeAttribute(attribute);
        if (get() === before) return;
        const detail = { theme: ofThemes.get(), axis: name, choice: get() };
        document.dispatchEvent(new CustomEvent('atomic-theme-change', { bubbles: true, detail }));
      },
    };
    return axis;
  });

  /**
   * Nothing stands for the themes. So does what is no text, such as an event that a handler is given.
   * @param {unknown} name
   */
  const find = name => {
    if (typeof name !== 'string' || /^(theme)?$/i.test(name)) return;
    const axis = axes.find(each => each.name === name.toLowerCase());
    if (!axis) throw RangeError(`There is no axis ${name} in ${axes.map(each => each.name)}`);
    return axis;
  };

  theme.get = name => find(name) ? root.getAttribute(`data-${name}`) : ofThemes.get();
  theme.current = name => find(name) ? theme.get(name) || 'default' : ofThemes.current();
  theme.preview = (choice, name) => {
    const axis = find(name);
    if (!axis) return ofThemes.preview(choice);
    choice = (choice || '').toLowerCase();
    if (choice && !axis.names.includes(choice)) throw RangeError(`There is no ${name} ${choice} in ${axis.names}`);
    axis.show(choice);
  };

  theme.set = (choice, name) => {
    const axis = find(name);
    if (!axis) return ofThemes.set(choice);
    theme.preview(choice, name);
    try {
      localStorage[axis.key] = axis.choice;
    } catch {
      // Without storage, a choice lasts as long as the page.
    }
  };

  for (const axis of axes) {
    try {
      theme.preview(localStorage[axis.key].trim(), axis.name);
    } catch {
      // Nothing is stored, or a choice that is gone.
    }
  }
}
