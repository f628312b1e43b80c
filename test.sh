#!/usr/bin/env bash
# ./test.sh          runs every test, after installing what is missing.
# ./test.sh install  only installs.
# ./test.sh quick    runs those that need no browser and build no site, and installs nothing.
# Other arguments go to 'dotnet test'.
set -euo pipefail
cd "$(dirname "$0")"

has() { PATH="$PATH:/usr/sbin" command -v "$1" >/dev/null; }

install_what_is_missing() {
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

  dotnet tool restore >/dev/null
  (cd tests && npm install --no-package-lock --no-audit --no-fund --ignore-scripts --silent)
}

if [ "${1:-}" = install ]; then
  install_what_is_missing
  exit
elif [ "${1:-}" = quick ]; then
  shift
  export STYLE_TESTS=quick
else
  export STYLE_TESTS=all
  install_what_is_missing
fi

results=artifacts/test-results
rm -rf "$results"
mkdir -p "$results"
status=0
[ "$STYLE_TESTS" = quick ] || node --test wwwroot/tests/*.test.js >"$results/scripts.txt" || { cat "$results/scripts.txt"; status=1; }
dotnet test StyleMiddleware.sln --logger trx --results-directory "$results" "$@" || status=$?

count() { cat "$results"/*.trx 2>/dev/null | grep -o "<Counters [^>]*" | grep -o " $1=\"[0-9]*" | tr -dc '0-9\n' | awk '{ sum += $1 } END { print sum + 0 }' || true; }
passed=$(count passed)
# In a whole run nothing should be missing by now, so a skipped test counts as a failure.
expected=$([ "$STYLE_TESTS" = quick ] && count executed || count total)
failed=$((expected - passed))
[ "$status" = 0 ] || [ "$failed" -gt 0 ] || failed=1
echo "$passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" -gt 0 ]
