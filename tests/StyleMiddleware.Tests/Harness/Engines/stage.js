// Runs the function that a test gave to Engines.RunAsync, and posts back what comes of it.

/** Waits until the condition gives something true, and gives that. */
async function until(condition) {
  for (const end = Date.now() + 90_000; Date.now() < end; ) {
    const result = await condition();
    if (result) return result;
    await new Promise(resume => setTimeout(resume, 20));
  }
  throw new Error(`It never happened: ${condition}`);
}

/** Opens a page of the site, or /_stage/empty, in a new frame, and gives its window once it has loaded. */
function visit(path) {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: absolute; inset: 0; width: 1280px; height: 720px; border: 0';
  frame.src = path;
  document.body.append(frame);
  return new Promise(resolve => (frame.onload = () => resolve(frame.contentWindow)));
}

(async () => {
  let outcome;
  try {
    // An earlier run may have had the same port.
    localStorage.clear();
    const job = await (await fetch('/_stage/job')).json();
    const run = (0, eval)(job.function);
    outcome = JSON.stringify({ value: (await run(job.argument)) ?? null });
  } catch (error) {
    outcome = JSON.stringify({ error: `${error}\n${error?.stack ?? ''}` });
  }
  await fetch('/_stage/outcome', { method: 'POST', body: outcome });
})();
