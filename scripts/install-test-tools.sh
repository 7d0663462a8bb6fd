#!/usr/bin/env bash
# Installs the system programs that some tests need. Where it cannot, those tests are skipped.
set -euo pipefail

cargo=$(command -v cargo || echo "${CARGO_HOME:-$HOME/.cargo}/bin/cargo")
if ! command -v veripb >/dev/null && [ ! -x "${CARGO_HOME:-$HOME/.cargo}/bin/veripb" ]; then
  { [ -x "$cargo" ] && "$cargo" install --quiet veripb --version 3.0.2 --locked; } ||
    echo "Could not install veripb with cargo: the tests that need it are skipped." >&2 &
  # It compiles while apt waits for the network.
  trap wait EXIT
fi

missing=()
for program in chromium clasp minisat+ toulbar2 z3; do
  command -v "$program" >/dev/null || missing+=("$program")
done
[ -e /usr/share/java/org.ow2.sat4j.maxsat.jar ] || missing+=(sat4j)
command -v pdftotext >/dev/null || missing+=(poppler-utils)
kpsewhich booktabs.sty >/dev/null 2>&1 || missing+=(texlive-latex-base texlive-latex-recommended)
[ ${#missing[@]} -gt 0 ] || exit 0

as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo --non-interactive)
if command -v apt-get >/dev/null && "${as_root[@]}" true 2>/dev/null; then
  "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null && exit 0
fi
echo "Could not install ${missing[*]}: the tests that need them are skipped." >&2
