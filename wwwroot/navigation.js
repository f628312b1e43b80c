// Blazor's enhanced navigation fetches the next page and patches it into this one, where this page's policy still
// holds. What the next page's policy allows by its nonce is given this page's nonce on the way, and nothing else is.
(function (nonce, isEnforced, fetch) {
  if (window.atomicNavigation) return;
  window.atomicNavigation = true;

  function nonceOf(response) {
    var header = 'Content-Security-Policy';
    var policy = response.headers.get(header) + ' ' + response.headers.get(header + '-Report-Only');
    return (policy.match(/'nonce-([^']+)'/) || [])[1];
  }

  // A nonce can be split between chunks, but never across a '>'. Each streamed update ends in one, so none is held up.
  function replacing(theirs) {
    var rest = '';
    return new TransformStream({
      transform: function (chunk, output) {
        var end = chunk.lastIndexOf('>') + 1;
        if (end) output.enqueue((rest + chunk.slice(0, end)).replaceAll(theirs, nonce));
        rest = end ? chunk.slice(end) : rest + chunk;
      },
      flush: function (output) { output.enqueue(rest); }
    });
  }

  // The response is changed in place, because a new one could not keep its url and whether it was redirected.
  function adapt(response, isGet) {
    var theirs = nonceOf(response);
    if (nonce && theirs && response.body) {
      var body = response.body
        .pipeThrough(new TextDecoderStream())
        .pipeThrough(replacing(theirs))
        .pipeThrough(new TextEncoderStream());
      var text = function () { return new Response(body).text(); };
      return Object.defineProperties(response, { body: { value: body }, text: { value: text } });
    }

    // One of the two pages is allowed by hashes. Without this header, Blazor loads the next page whole.
    var headers = new Headers(response.headers);
    if (isGet && isEnforced) headers.delete('blazor-enhanced-nav');
    return Object.defineProperty(response, 'headers', { value: headers });
  }

  window.fetch = function (resource, options) {
    var response = fetch.apply(this, arguments);
    return options && options.headers && /blazor-enhanced-nav/.test(options.headers.accept)
      ? response.then(function (loaded) { return adapt(loaded, (options.method || 'get') === 'get'); })
      : response;
  };
})(document.currentScript.nonce, !('reportOnly' in document.currentScript.dataset), window.fetch);
