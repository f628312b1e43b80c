// The inline part of the theme switcher, which applies the stored choice before first paint and hears its buttons.
// switcher.js has the rest.
if (!self.atomicTheme) {
  /** @type {ThemeSettings} */
  const settings = JSON.parse(/** @type {any} */ (document.currentScript).dataset.themes);
  const [names, key, mirrors, queries] = settings;
  const root = document.documentElement;
  const data = root.dataset;
  const get = () => data.theme ?? null;

  // The last query always matches.
  const current = () => get() || /** @type {string[]} */ (queries.find(entry => matchMedia(entry[1]).matches))[0];
  let shown = get() + current();

  /** @type {ThemeState} */
  const state = {
    settings,
    given: get(),

    // The choice is a theme's name, '' for the system's, or null if the visitor has made none.
    show(choice) {
      const theme = (state.choice = choice) ?? state.given;
      if (theme) data.theme = theme;
      else delete data.theme;
      for (const name of mirrors) root.setAttribute(name, current());
      if (shown === (shown = get() + current())) return;
      document.dispatchEvent(new CustomEvent('atomic-theme-change', { bubbles: true, detail: { theme: get() } }));
    },
  };

  /** @param {string | null} [choice] */
  const preview = choice => {
    choice = (choice || '').toLowerCase();
    if (choice && !names.includes(choice)) throw RangeError(`There is no theme ${choice} in ${names}`);
    state.show(choice);
  };

  /** @param {string | null} [choice] */
  const set = choice => {
    preview(choice);
    try {
      localStorage[key] = state.choice;
    } catch {
      // Without storage, a choice lasts as long as the page.
    }
  };

  self.atomicTheme = { get, set, system: () => set(), current, preview, state };
  addEventListener('click', event => {
    const control = /** @type {any} */ (event.target).closest?.('[data-set-theme]')?.dataset;
    if (control) /** @type {AtomicTheme} */ (self.atomicTheme).set(control.setTheme, control.themeAxis);
  });
  try {
    preview(localStorage[key].trim());
  } catch {
    // Nothing is stored, or a theme that is gone.
    state.show();
  }
}
