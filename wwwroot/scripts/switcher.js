// What the theme switcher does after first paint: its buttons, other tabs, and the system's choice.
import { on, watch } from './page.js';

const mark = 'data-atomic-theme';
let isConnected = false;

/** @type {Element | null} Another page brings another. */
let filledMeta = null;

/** @param {AtomicTheme} theme */
function markButtons(theme) {
  for (const button of document.querySelectorAll('button[data-set-theme]')) {
    const axisName = button.getAttribute('data-theme-axis')?.toLowerCase() || 'theme';
    const axis = theme.state.axes?.find(each => each.name === axisName);

    // On an axis, no choice is the default. Among themes it is the system's.
    const defaults = axis ? ['', ...axis.otherNames] : theme.state.settings[4] ?? [];
    const [offered, chosen] = [button.getAttribute('data-set-theme'), theme.get(axis?.name)]
      .map(name => (name ?? '').toLowerCase())
      .map(name => defaults.includes(name) ? 'default' : name);
    const isChosen = offered === chosen && (!!axis || axisName === 'theme');
    if (button.getAttribute('aria-pressed') !== String(isChosen)) button.setAttribute('aria-pressed', String(isChosen));
  }
}

// Such as theme-color, which takes no var().
function fillMetas() {
  for (const meta of document.querySelectorAll('meta[data-theme-token]')) {
    const token = `--${meta.getAttribute('data-theme-token')}`.toLowerCase();
    const value = getComputedStyle(document.documentElement).getPropertyValue(token).trim();
    if (value) meta.setAttribute('content', value);
  }
}

/**
 * @param {ChoiceState} state
 * @param {string[]} names
 * @param {string} key
 */
function followStorage(state, names, key) {
  const restore = () => {
    try {
      const stored = localStorage.getItem(key)?.trim().toLowerCase();
      state.show(stored === '' || names.includes(String(stored)) ? stored : null);
    } catch {
      // Without storage, a choice lasts as long as the page.
    }
  };

  addEventListener('storage', event => (event.key === key || event.key === null) && restore());
  addEventListener('pageshow', event => event.persisted && restore());
}

/** @param {AtomicTheme} theme */
function connect(theme) {
  const { state } = theme;
  const [names, key, , queries] = state.settings;
  followStorage(state, names, key);
  for (const axis of state.axes ?? []) followStorage(axis, axis.names, axis.key);
  for (const [, query] of queries) matchMedia(query).addEventListener('change', () => state.show(state.choice));
  on('atomic-theme-change', () => {
    markButtons(theme);
    fillMetas();
  });

  // The tokens may come with a sheet that is not there yet.
  document.addEventListener('load', ({ target }) => target instanceof HTMLLinkElement && setTimeout(fillMetas), true);

  // An earlier release's inline script, in a cached page, leaves clicks to this one.
  if (state.settings[4]) return;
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
    for (const axis of theme.state.axes ?? []) axis.given = theme.get(axis.name);
    for (const state of [theme.state, ...theme.state.axes ?? []]) state.show(state.choice);
  }

  const meta = document.head.querySelector('meta[data-theme-token]');
  if (!root.hasAttribute(mark) || meta !== filledMeta) fillMetas();
  filledMeta = meta;
  isConnected = true;
  root.toggleAttribute(mark, true);
  markButtons(theme);
}

export function runSwitcher() {
  watch(update, mark, 'data-set-theme', 'aria-pressed');
  update();
}
