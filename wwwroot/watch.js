// Under dotnet watch: reloads the page when its styles or themes have changed. The server holds each request until
// then.
(function (url) {
  function later() {
    setTimeout(ask, 500);
  }

  // A browser allows few connections to one host, so tabs in the background do not wait on one.
  function ask() {
    if (document.hidden) return later();
    fetch(url).then(function (response) {
      if (response.status === 205) location.reload();
      else later();
    }, later);
  }

  ask();
})(document.currentScript.dataset.url);
