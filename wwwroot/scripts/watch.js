// Under dotnet watch: reloads the page when its styles or themes have changed. The server holds each request until
// then.
import { settings } from './page.js';

const later = () => setTimeout(ask, 500);

function ask() {
  // A browser allows few connections to one host, so tabs in the background do not wait on one.
  if (document.hidden) later();
  else fetch(String(settings.url)).then(response => response.status === 205 ? location.reload() : later(), later);
}

ask();
