// Applies the full sheet once it has loaded, and the styles that fragments bring. This script's place in the head is
// the place in the cascade for both. docs/delivery.md describes the protocol.
(function (script) {
  if (window.atomicStyles) return;

  var header = 'Atomic-Styles';
  var link = document.querySelector('link[data-atomic=sheet]');
  var hasSheet = !link;
  var zones = [];
  var added = new Map();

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

  function add(css, zone) {
    while (zones.length < 2) {
      var style = document.createElement('style');
      style.nonce = script.nonce;
      script.before(style);
      zones.push(style.sheet);
    }

    // Ordered rules, in the first zone, move to its end when they come again. Free rules can stay where they are.
    var sheet = zones[zone];
    var known = added.get(css);
    if (!css || (known && zone)) return;
    if (known) known.parentStyleSheet.deleteRule(Array.from(known.parentStyleSheet.cssRules).indexOf(known));
    added.set(css, sheet.cssRules[sheet.insertRule('@media all{' + css + '}', sheet.cssRules.length)]);
  }

  function isOurs(url) {
    return new URL(url, location.href).origin === location.origin;
  }

  // The header vouches that the last such comment is the server's, and not part of some injected markup.
  function adopt(response, html, url) {
    var vouched = response.headers ? response.headers.get(header) : response.getResponseHeader(header);
    var source = response.url || response.responseURL || url;
    var mark = '<' + '!--atomic-styles ';
    var start = html.lastIndexOf(mark);
    if (!vouched || start < 0 || !source || !isOurs(source)) return;
    moveLateStyles();
    JSON.parse(html.slice(start + mark.length, html.indexOf('-->', start))).forEach(function (css, index) {
      add(css, index ? 1 : 0);
    });
  }

  function adoptRequest(detail) {
    if (isOurs(detail.xhr.responseURL)) adopt(detail.xhr, detail.xhr.responseText);
  }

  function announce(url, headers) {
    if (hasSheet && isOurs(url)) headers[header] = script.dataset.sheet;
  }

  function on(name, handle) {
    document.addEventListener(name, function (event) { handle(event.detail); }, true);
  }

  // The link gives an error if only an @import of the sheet failed.
  if (link && link.sheet) applySheet();
  else if (link) link.onload = link.onerror = applySheet;
  on('DOMContentLoaded', moveLateStyles);

  // htmx 1 and 2
  on('htmx:configRequest', function (detail) { announce(detail.path, detail.headers); });
  on('htmx:beforeOnLoad', adoptRequest);
  on('htmx:historyCacheMissLoad', adoptRequest);

  // htmx 4
  on('htmx:config:request', function (detail) { announce(detail.ctx.request.action, detail.ctx.request.headers); });
  on('htmx:after:request', function (detail) { adopt(detail.ctx.response.raw, detail.ctx.text); });

  window.atomicStyles = { adopt: adopt };
})(document.currentScript);
