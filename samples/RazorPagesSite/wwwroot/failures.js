// htmx says nothing when a request fails. A form shows its [data-failure] then, until its next request.
for (const name of ['beforeRequest', 'sendError', 'responseError', 'timeout']) {
  document.addEventListener(`htmx:${name}`, event => {
    event.target.querySelector('[data-failure]')?.toggleAttribute('hidden', name === 'beforeRequest');
  });
}
