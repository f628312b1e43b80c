#!/usr/bin/env bash
# Coverage-guided fuzzing of the CSS parsers, the compiler, the value checks and the scanner of pages.
# Needs afl-fuzz (Debian: afl++).
#   tests/StyleMiddleware.Fuzz/fuzz.sh [seconds]
set -euo pipefail
cd "$(dirname "$0")"
command -v afl-fuzz >/dev/null || { echo "Install AFL++ (Debian: apt-get install afl++)." >&2; exit 1; }

work=$(cd ../.. && pwd)/artifacts/fuzz
rm -rf "$work/bin" "$work/plain" "$work/findings"
mkdir -p "$work/seeds"
split -l 1 seeds.txt "$work/seeds/"
dotnet publish -c Release -o "$work/bin"
[ -x "$work/tool/sharpfuzz" ] || dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path "$work/tool"
cp -r "$work/bin" "$work/plain"
DOTNET_ROLL_FORWARD=Major "$work/tool/sharpfuzz" "$work/bin/StyleMiddleware.Language.dll"
DOTNET_ROLL_FORWARD=Major "$work/tool/sharpfuzz" "$work/bin/StyleMiddleware.dll" StyleMiddleware.Stylesheets

AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_UI=1 AFL_NO_AFFINITY=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 \
  afl-fuzz -i "$work/seeds" -o "$work/findings" -t 5000 -m none -V "${1:-1200}" -- dotnet "$work/bin/StyleMiddleware.Fuzz.dll" >"$work/afl.log"

grep -E 'run_time|execs_done|corpus_count|saved_crashes|saved_hangs' "$work/findings/default/fuzzer_stats"
find "$work/findings/default/crashes" "$work/findings/default/hangs" -name 'id*' -exec dotnet "$work/plain/StyleMiddleware.Fuzz.dll" {} +
