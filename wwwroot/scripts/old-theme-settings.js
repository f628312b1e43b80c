// Up to 1.1, the theme script was told the themes' names only.
import { script } from './page.js';

const told = JSON.parse(script.dataset.themes ?? '[]');
if (typeof told[0] === 'string') script.dataset.themes = JSON.stringify([told, 'atomic-theme', [], [['default', 'all']]]);
