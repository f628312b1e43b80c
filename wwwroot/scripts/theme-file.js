// theme.js as a file, which a page that an earlier release cached may ask for.
import './old-theme-settings.js';
import './theme.js';
