// All the script of a page that has critical CSS for its own stylesheets, and no styles of ours.
import { settleSiteLinks } from './site-links.js';

for (const name of ['load', 'error']) document.addEventListener(name, settleSiteLinks, true);
addEventListener('load', settleSiteLinks);
settleSiteLinks();
