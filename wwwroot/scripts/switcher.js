// What the theme switcher does after first paint: its buttons, other tabs, and the system's choice.
import { on, watch } from './page.js';

const mark = 'data-atomic-theme';
let isConnected = false;

/** @param {AtomicTheme} theme */
function markButtons(theme) {
  for (const button of document.querySelectorAll('button[data-set-theme]')) {
    const isChosen = button.getAttribute('data-set-theme')?.toLowerCase() === (theme.get() ?? '').toLowerCase();
    if (button.getAttribute('aria-pressed') !== String(isChosen)) button.setAttribute('aria-pressed', String(isChosen));
  }
}

/** @param {ThemeState} state */
function restore(state) {
  const [names, key] = state.settings;
  try {
    const stored = localStorage.getItem(key);
    state.show(stored === '' || names.includes(String(stored)) ? stored : null);
  } catch {
    // Without storage, a choice lasts as long as the page.
  }
}

/** @param {AtomicTheme} theme */
function connect(theme) {
  const { state } = theme;
  const [, key, , queries] = state.settings;
  addEventListener('storage', event => (event.key === key || event.key === null) && restore(state));
  addEventListener('pageshow', event => event.persisted && restore(state));
  for (const [, query] of queries) matchMedia(query).addEventListener('change', () => state.show(state.choice));
  on('atomic-theme-change', () => markButtons(theme));
  document.addEventListener('click', ({ target }) => {
    const control = target instanceof Element && target.closest('[data-set-theme]');
    if (control) theme.set(control.getAttribute('data-set-theme'));
  });
}

function update() {
  // The script of an earlier release, in a cached page, has no state and does all of this itself.
  const theme = window.atomicTheme;
  if (!theme?.state) return;

  // The mark is lost when a script, such as Blazor's, makes <html> what the server sent for the next page.
  const root = document.documentElement;
  if (!isConnected) {
    connect(theme);
  } else if (!root.hasAttribute(mark)) {
    theme.state.given = theme.get();
    theme.state.show(theme.state.choice);
  }

  isConnected = true;
  root.toggleAttribute(mark, true);
  markButtons(theme);
}

export function runSwitcher() {
  watch(update, mark, 'data-set-theme', 'aria-pressed');
  update();
}
