// Up to 1.1, the theme script was told the themes' names only.
import { script } from './page.js';

const told = JSON.parse(script.dataset.themes ?? '[]');
const settings = [told, 'atomic-theme', [], [['default', 'all']]];
if (typeof told[0] === 'string') script.dataset.themes = JSON.stringify(settings);
