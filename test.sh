#!/usr/bin/env bash
# Runs every test, after installing what is missing. Arguments go to 'dotnet test'.
set -euo pipefail
cd "$(dirname "$0")"

has() { PATH="$PATH:/usr/sbin" command -v "$1" >/dev/null; }

missing=()
# Chromium's headless build opens a page in half the time of the desktop one.
[ -n "${CHROMIUM:-}" ] || has chromium-headless-shell || has chromium || has chromium-browser || has google-chrome || has chrome ||
  missing+=(chromium-headless-shell)
[ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox || missing+=(firefox-esr)
# The driver's package brings WebKit's MiniBrowser, which needs a display.
[ -n "${MINIBROWSER:-}" ] || compgen -G '/usr/lib/*/webkit*gtk-*/MiniBrowser' >/dev/null || missing+=(webkit2gtk-driver)
has Xvfb || missing+=(xvfb xauth)
has nginx || missing+=(nginx-light)
has redis-server || missing+=(redis-server)
has npm || missing+=(npm)

if [ ${#missing[@]} -gt 0 ]; then
  if ! has apt-get; then
    echo "Install these, then run this again: ${missing[*]}. CHROMIUM, FIREFOX and MINIBROWSER can name the browsers." >&2
    exit 1
  fi
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

(cd tests && npm install --no-package-lock --no-audit --no-fund --ignore-scripts --silent)

results=artifacts/test-results
rm -rf "$results"
mkdir -p "$results"
status=0
dotnet test StyleMiddleware.sln --logger trx --results-directory "$results" "$@" || status=$?

# Nothing should be missing by now, so a skipped test counts as a failure.
count() { cat "$results"/*.trx 2>/dev/null | grep -o "<Counters [^>]*" | grep -o " $1=\"[0-9]*" | tr -dc '0-9\n' | awk '{ sum += $1 } END { print sum + 0 }' || true; }
passed=$(count passed)
failed=$(($(count total) - passed))
[ "$status" = 0 ] || [ "$failed" -gt 0 ] || failed=1
echo "$passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" -gt 0 ]
