// Takes our comments out of whatever a script reads from this site, and applies their rules. The prototypes are
// patched, not fetch itself, so it does not matter which script was loaded first. docs/architecture.md has the format.
var mark = '<' + '!--atomic-styles ', commentEnd = '--' + '>';
var readUrls = new Set(), mostUrls = 1000;

function isOurs(url) {
  return new URL(url, location.href).origin === location.origin;
}

// Gives a function from each chunk of a body to the text to pass on; null if no header vouches for any comment.
function cleanerFor(url, getHeader) {
  if (!url || !isOurs(url)) return null;
  var parts = getHeader('Atomic-Styles-Parts');
  return parts ? partsCleaner(parts.split(' ')) : getHeader('Atomic-Styles') ? endCleaner() : null;
}

// Injected markup cannot come last.
function endCleaner() {
  var held = '';
  return function (chunk, isLast) {
    held += chunk;
    if (!isLast) return '';
    var start = held.lastIndexOf(mark);
    var end = held.indexOf(commentEnd, start);
    if (start < 0 || end < 0) return held;
    addRules(JSON.parse(held.slice(start + mark.length, end)));
    return held.slice(0, start) + held.slice(end + commentEnd.length);
  };
}

// Nor can it come first, or know the header's token.
function partsCleaner(header) {
  var tokenMark = '<' + '!--' + header[0] + ' ';
  var next = header[1] ? mark : tokenMark;
  var held = '';
  return function (chunk, isLast) {
    var clean = '', start, end;
    held += chunk;
    while ((start = held.indexOf(next)) >= 0 && (end = held.indexOf(commentEnd, start)) >= 0) {
      addRules(JSON.parse(held.slice(start + next.length, end)));
      clean += held.slice(0, start);
      held = held.slice(end + commentEnd.length);
      next = tokenMark;
    }

    // Only what may be the beginning of a comment waits for more.
    if (start < 0) start = held.lastIndexOf('<');
    var waits = !isLast && start >= 0 && next.startsWith(held.substr(start, next.length));
    clean += waits ? held.slice(0, start) : held;
    held = waits ? held.slice(start) : '';
    return clean;
  };
}

// It takes a Response, an XMLHttpRequest, or a client's wrapper of one with the URL beside it.
function cleanerOf(response, url) {
  return cleanerFor(urlOf(response) || url, function (name) {
    return response.getResponseHeader ? response.getResponseHeader(name) : response.headers.get(name);
  });
}

function urlOf(response) {
  return response.responseURL || response.url;
}

function noteRead(response) {
  if (readUrls.size < mostUrls) readUrls.add(urlOf(response));
}

// For text that was read before this script ran. Any other has lost our comments, and what remains is not ours.
function adopt(response, html, url) {
  var wasRead = urlOf(response) ? readUrls.has(urlOf(response)) || readUrls.size >= mostUrls : readUrls.size > 0;
  var clean = !wasRead && cleanerOf(response, url);
  if (clean) clean(html, true);
}

// Replaces a method or getter, for the responses that have our comments.
function patch(prototype, name, replacement) {
  var descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (!descriptor) return;
  var kind = descriptor.get ? 'get' : 'value';
  var original = descriptor[kind];
  descriptor[kind] = function () {
    var clean = cleanerOf(this);
    if (!clean) return original.call(this);
    noteRead(this);
    return replacement(this, clean, original);
  };
  Object.defineProperty(prototype, name, descriptor);
}

function isUtf8(response) {
  return !/charset="?(?!"?utf-8)/i.test(response.headers.get('Content-Type'));
}

// It takes the source only when it is read, so that looking at a response's body does not spoil its text().
function cleanStream(source, clean) {
  var decoder = new TextDecoder('utf-8', { ignoreBOM: true }), reader;
  function pull(output) {
    reader = reader || source.getReader();
    return reader.read().then(function (chunk) {
      var text = clean(decoder.decode(chunk.value, { stream: !chunk.done }), chunk.done);
      if (text) output.enqueue(new TextEncoder().encode(text));
      if (chunk.done) output.close();
      else if (!text) return pull(output);
    });
  }

  function cancel(reason) {
    return (reader || source).cancel(reason);
  }

  return new ReadableStream({ pull: pull, cancel: cancel }, { highWaterMark: 0 });
}

var readText = Response.prototype.text;
var streams = new WeakMap();
['text', 'json', 'blob', 'arrayBuffer', 'bytes'].forEach(function (name) {
  patch(Response.prototype, name, function (response, clean, original) {
    if (name !== 'text' && !isUtf8(response)) return original.call(response);
    return readText.call(response).then(function (text) {
      return original.call(new Response(clean(text, true), { headers: response.headers }));
    });
  });
});
patch(Response.prototype, 'body', function (response, clean, original) {
  var source = original.call(response);
  if (!source || !isUtf8(response)) return source;
  if (!streams.has(source)) streams.set(source, cleanStream(source, clean));
  return streams.get(source);
});

// A parsed document has lost the comments' places in the text, so only the first and those with the token are sure.
function cleanDocument(page, header) {
  var comments = page.createNodeIterator(page, NodeFilter.SHOW_COMMENT), comment;
  while (comment = comments.nextNode()) {
    var name = comment === page.firstChild && header[1] ? 'atomic-styles' : header[0];
    if (!comment.data.startsWith(name + ' ')) continue;
    addRules(JSON.parse(comment.data.slice(name.length)));
    comment.remove();
  }
}

var lastRead = new WeakMap();
['responseText', 'response', 'responseXML'].forEach(function (name) {
  patch(XMLHttpRequest.prototype, name, function (request, clean, original) {
    var raw = original.call(request), isDone = request.readyState === 4;
    var last = lastRead.get(request), parts = request.getResponseHeader('Atomic-Styles-Parts');
    if (last && last.raw === raw && last.isDone === isDone) return last.value;
    if (raw instanceof Document && parts) cleanDocument(raw, parts.split(' '));
    var value = typeof raw === 'string' ? clean(raw, isDone) : raw;
    lastRead.set(request, { raw: raw, isDone: isDone, value: value });
    return value;
  });
});
