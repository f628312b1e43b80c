// Asks Chromium, Firefox and WebKit a question. None needs a driver: the page posts its answer back.
// Debian has them as chromium-headless-shell, firefox-esr, and webkit2gtk-driver with xvfb. $CHROMIUM, $FIREFOX and
// $MINIBROWSER name other programs.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { json } from 'node:stream/consumers';

const patience = 10 * 60_000;
const withDisplay = ['xvfb-run', '--auto-servernum'];

const onPath = (...names) => names.flatMap(name => process.env.PATH.split(delimiter).map(folder => join(folder, name)));
const miniBrowsers = () => readdirSync('/usr/lib').map(folder => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);

function find(variable, candidates) {
  const program = process.env[variable] ?? candidates.find(existsSync);
  if (!program) throw new Error(`A browser is missing. Run ./test.sh, which installs it, or set $${variable}.`);
  return program;
}

// Each gives its program, and the command that opens a page with that page's server as the proxy.
const browsers = {
  Chromium: {
    program: () => find('CHROMIUM', onPath('chromium-headless-shell', 'chromium')),
    command: (program, page, home) => [
      program,
      ...['--headless', '--disable-gpu', '--disable-background-networking', '--disable-component-update'],
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...[`--proxy-server=${page.host}`, `--user-data-dir=${home}`, page.href],
    ],
  },
  Firefox: {
    program: () => find('FIREFOX', onPath('firefox-esr', 'firefox')),
    command(program, page, home) {
      const preferences = readFileSync(new URL('firefox-preferences.js', import.meta.url), 'utf8');
      writeFileSync(join(home, 'user.js'), preferences.replaceAll('PROXY_PORT', page.port));
      return [program, '--headless', '--no-remote', '--profile', home, page.href];
    },
  },
  WebKit: {
    program: () => find('MINIBROWSER', miniBrowsers()),
    command: (program, page) => [
      ...withDisplay,
      ...[program, `--proxy=${page.href}`, `--ignore-host=${page.hostname}`, page.href],
    ],
  },
};

export const engines = Object.keys(browsers);

/** Such as "Chromium 156" or "WebKitGTK 2.50". */
export function version(engine) {
  const command = [browsers[engine].program(), '--version'];
  const [program, ...flags] = engine === 'WebKit' ? [...withDisplay, ...command] : command;
  const printed = execFileSync(program, flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  return printed.toString().match(/(Chromium|Firefox) \d+|WebKitGTK \d+\.\d+/)[0];
}

/** Calls a function in an empty page and gives its result. It sees only its arguments, which travel as JSON. */
export async function ask(engine, question, ...values) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const home = mkdtempSync(join(tmpdir(), 'css-facts-'));
  const browser = launch(engine, new URL(`http://127.0.0.1:${server.address().port}/`), home);
  const ended = once(browser, 'exit');
  try {
    const outcome = await Promise.race([
      serve(server, `(${question})(...${JSON.stringify(values)})`),
      ended.then(([code]) => ({ error: `It ended with ${code}.` })),
      once(AbortSignal.timeout(patience), 'abort').then(() => ({ error: 'It did not answer.' })),
    ]);
    if (outcome.error) throw new Error(`${engine}: ${outcome.error}`);
    return outcome.value;
  } finally {
    if (browser.exitCode === null) process.kill(-browser.pid);
    await ended;
    server.close();
    server.closeAllConnections();
    // Its helpers may still be writing.
    await rm(home, { recursive: true, force: true, maxRetries: 10 });
  }
}

// In a process group of its own, so that its helpers end with it.
function launch(engine, page, home) {
  const [program, ...flags] = browsers[engine].command(browsers[engine].program(), page, home);
  const folders = ['HOME', 'TMPDIR', 'XDG_CACHE_HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME'].map(name => [name, home]);
  const noDesktop = { DBUS_SESSION_BUS_ADDRESS: 'disabled:', NO_AT_BRIDGE: '1' };
  const env = { ...process.env, ...Object.fromEntries(folders), ...noDesktop };
  return spawn(program, flags, { env, stdio: 'ignore', detached: true });
}

// A request that comes by way of the proxy setting has a whole URL, so it matches no path here.
function serve(server, call) {
  const script = `(async () => ${call})()
    .then(value => ({ value }), error => ({ error: String(error) }))
    .then(outcome => fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) }));`;
  const files = {
    '/': ['text/html', '<!DOCTYPE html><body><script src="/question.js"></script>'],
    '/question.js': ['text/javascript', script],
  };
  return new Promise(resolve =>
    server.on('request', async (request, response) => {
      if (request.url === '/outcome') resolve(await json(request));
      const [type, text] = files[request.url] ?? [];
      response.writeHead(type ? 200 : 404, { 'Content-Type': `${type ?? 'text/plain'}; charset=utf-8` }).end(text);
    }),
  );
}
