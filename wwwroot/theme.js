// The theme switcher. It runs in the head, so the stored choice is applied before first paint.
(function (script) {
  if (window.atomicTheme) return;

  // The stored value is a theme's name, or '' for "follow the system". Browsers keep it across releases.
  var key = 'atomic-theme';
  var names = JSON.parse(script.dataset.themes);
  var root = document.documentElement;
  var fromServer = get();

  function get() {
    return root.getAttribute('data-theme');
  }

  function markButtons() {
    document.querySelectorAll('button[data-set-theme]').forEach(function (button) {
      button.setAttribute('aria-pressed', button.dataset.setTheme.toLowerCase() === (get() || '').toLowerCase());
    });
  }

  function apply(name) {
    var theme = name || null;
    if (theme === get()) return;
    if (theme) root.setAttribute('data-theme', theme);
    else root.removeAttribute('data-theme');
    markButtons();
    document.dispatchEvent(new CustomEvent('atomic-theme-change', { bubbles: true, detail: { theme: theme } }));
  }

  function restore() {
    try {
      var stored = localStorage.getItem(key);
      apply(stored === '' || names.includes(stored) ? stored : fromServer);
    } catch (blocked) {
      // Without storage, a choice lasts as long as the page.
    }
  }

  function set(choice) {
    var name = (choice || '').toLowerCase();
    if (name && !names.includes(name)) throw new RangeError('There is no theme "' + choice + '". Use one of: ' + names.join(', '));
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
  document.addEventListener('DOMContentLoaded', markButtons);
  document.addEventListener('click', function (event) {
    var control = event.target.closest && event.target.closest('[data-set-theme]');
    if (control) set(control.dataset.setTheme);
  });
})(document.currentScript);
