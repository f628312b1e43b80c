// The theme switcher. It runs in the head, so the stored choice is applied before first paint.
(function (script) {
  if (window.atomicTheme) return;

  // The stored value is a theme's name, or '' for "follow the system". Browsers keep it across releases.
  var key = 'atomic-theme';
  var mark = 'data-atomic-theme';
  var names = JSON.parse(script.dataset.themes);
  var root = document.documentElement;
  var fromServer = get();
  var chosen = null;

  function get() {
    return root.getAttribute('data-theme');
  }

  function markButtons() {
    document.querySelectorAll('button[data-set-theme]').forEach(function (button) {
      button.setAttribute('aria-pressed', button.dataset.setTheme.toLowerCase() === (get() || '').toLowerCase());
    });
  }

  function write() {
    var theme = chosen === null ? fromServer : chosen;
    if (theme) root.setAttribute('data-theme', theme);
    else root.removeAttribute('data-theme');
    root.setAttribute(mark, '');
    markButtons();
  }

  // The choice is a theme's name, '' for the system's, or null if the visitor has made none.
  function apply(choice) {
    var before = get();
    chosen = choice;
    write();
    if (get() === before) return;
    document.dispatchEvent(new CustomEvent('atomic-theme-change', { bubbles: true, detail: { theme: get() } }));
  }

  function restore() {
    var stored = chosen;
    try {
      stored = localStorage.getItem(key);
    } catch (blocked) {
      // Without storage, a choice lasts as long as the page.
    }
    apply(stored === '' || names.includes(stored) ? stored : null);
  }

  function set(choice) {
    var name = (choice || '').toLowerCase();
    if (name && !names.includes(name)) {
      throw new RangeError('There is no theme "' + choice + '". Use one of: ' + names.join(', '));
    }
    try {
      localStorage.setItem(key, name);
    } catch (blocked) {
      // As above.
    }
    apply(name);
  }

  window.atomicTheme = { get: get, set: set, system: function () { set(''); } };
  restore();
  addEventListener('storage', function (event) { if (event.key === key || event.key === null) restore(); });
  addEventListener('pageshow', function (event) { if (event.persisted) restore(); });
  ['DOMContentLoaded', 'htmx:afterSwap', 'htmx:after:swap'].forEach(function (name) {
    document.addEventListener(name, markButtons);
  });

  // The mark is lost when a script, such as Blazor's, makes <html> what the server sent for the next page.
  new MutationObserver(function () {
    if (root.hasAttribute(mark)) return;
    fromServer = get();
    write();
  }).observe(root, { attributeFilter: [mark] });
  document.addEventListener('click', function (event) {
    var control = event.target.closest && event.target.closest('[data-set-theme]');
    if (control) set(control.dataset.setTheme);
  });
})(document.currentScript);
