// All of the page's script that need not run before first paint. It works without early.js too.
import { announceToServer } from './clients.js';
import { adopt } from './delivery.js';
import { keepRules } from './kept-rules.js';
import { adapt, adaptNavigation } from './navigation.js';
import { trust } from './outlet.js';
import { addRules } from './pieces.js';
import { cleanResponses } from './responses.js';
import { keepSheet } from './sheet.js';
import { runSwitcher } from './switcher.js';
import { restoreTokens } from './tokens.js';

const standIn = window.atomicStyles;
if (!standIn || standIn.start) {
  const members = { add: addRules, adopt, trust };
  window.atomicStyles = Object.assign(standIn ?? {}, members);
  keepSheet();
  keepRules();
  restoreTokens();
  cleanResponses();
  announceToServer();
  adaptNavigation();
  runSwitcher();
  standIn?.start?.({ ...members, adapt });
  delete standIn?.start;
}
