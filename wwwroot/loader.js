// Applies the full sheet once it has loaded. The page's script is this file, after rules.js, responses.js and
// outlet.js, inside one function of `script`. That element's place in the head is our place in the cascade.
var link = document.querySelector('link[data-atomic=sheet]');
var hasSheet = !link;

function applySheet() {
  link.onload = link.onerror = null;
  link.media = 'all';
  hasSheet = getComputedStyle(link).order === '1';

  // During a deployment, another build's sheet may be served in place of ours. The page's own rules must then win.
  var critical = document.querySelector('style[data-atomic=critical]');
  if (!hasSheet && critical) link.after(critical);
}

// Styles that came after a flush stand in the body, where they would beat the site's own later sheets.
function moveLateStyles() {
  document.querySelectorAll('style[data-atomic=late]').forEach(function (style) {
    style.dataset.atomic = 'moved';
    script.before(style);
  });
}

// A server that knows the page's sheet sends only what that lacks.
function announce(url, headers) {
  if (hasSheet && isOurs(url)) headers['Atomic-Styles'] = script.dataset.sheet;
}

function on(name, handle) {
  document.addEventListener(name, function (event) { handle(event.detail); }, true);
}

// The link gives an error if only an @import of the sheet failed.
if (link && link.sheet) applySheet();
else if (link) link.onload = link.onerror = applySheet;
on('DOMContentLoaded', moveLateStyles);

// htmx 1 and 2, then 4
on('htmx:configRequest', function (detail) { announce(detail.path, detail.headers); });
on('htmx:config:request', function (detail) { announce(detail.ctx.request.action, detail.ctx.request.headers); });

window.atomicStyles = { add: addRules, adopt: adopt, trust: trust };
