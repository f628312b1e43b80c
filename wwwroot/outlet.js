// Applies the rules that an AtomicStylesOutlet renders into an attribute. Markup could write that attribute too, so
// an outlet first names a secret key through a call, and starts each value with it.
var outletAttribute = 'data-atomic-rules';
var lastByKey = new Map();

function applyOutlet(value) {
  var key = (value || '').split(' ', 1)[0];
  if (!lastByKey.has(key) || lastByKey.get(key) === value) return;
  lastByKey.set(key, value);

  // Copies of the sheet's rules, then the ordered piece, then the free ones.
  var layer = script.dataset.layer;
  JSON.parse(value.slice(key.length)).forEach(function (css, index) {
    add(css && layer ? '@layer ' + layer + '{' + css + '}' : css, Math.min(index, FREE));
  });
}

// One batch can render an outlet twice, and then its first value is only in a record.
function readOutlets(records) {
  records.forEach(function (record) { applyOutlet(record.oldValue); });
  document.querySelectorAll('meta[' + outletAttribute + ']').forEach(function (meta) {
    applyOutlet(meta.getAttribute(outletAttribute));
  });
}

function trust(key) {
  var changes = { subtree: true, childList: true, attributeFilter: [outletAttribute], attributeOldValue: true };
  if (!lastByKey.size) new MutationObserver(readOutlets).observe(document, changes);
  lastByKey.set(key, '');
  readOutlets([]);
}
