#!/usr/bin/env bash
# Installs the editors that the tests drive, unless they are there already: Neovim, Emacs and Chromium from the
# system's packages, and code-server (VS Code with a Node extension host) into the folder given as the argument.
set -euo pipefail

folder=$1
code_server_version=4.100.3

missing=()
command -v chromium >/dev/null || missing+=(chromium)
command -v rg >/dev/null || missing+=(ripgrep)
command -v nvim >/dev/null || missing+=(neovim)
command -v emacs >/dev/null || missing+=(emacs-nox)
emacs --batch --eval "(progn (package-initialize) (require 'eglot))" 2>/dev/null || missing+=(elpa-eglot)
command -v g++ >/dev/null && command -v make >/dev/null || missing+=(build-essential)
command -v python3 >/dev/null || missing+=(python3)

if ((${#missing[@]})); then
  if ! command -v apt-get >/dev/null; then
    echo "Install these, or your system's equivalents, and run again: ${missing[*]}" >&2
    exit 1
  fi
  as_root=()
  [[ $EUID -eq 0 ]] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

# Written last, so that an interrupted installation is done again. Native modules are tied to Node's version.
stamp="$folder/installed-$code_server_version-node$(node -p process.versions.modules)"
[[ -e $stamp ]] && exit 0

echo "Installing code-server $code_server_version in $folder"
mkdir -p "$folder"
cd "$folder"
rm -rf node_modules package-lock.json installed-*
echo '{ "private": true }' >package.json

# The packages' own install scripts download binaries, so the few native modules are compiled here instead.
npm install --ignore-scripts --no-audit --no-fund "code-server@$code_server_version"
npm_config_build_from_source=true npm rebuild argon2
cd node_modules/code-server/lib/vscode
npm install --omit=dev --ignore-scripts --no-audit --no-fund
JOBS=2 npm rebuild @vscode/spdlog native-watchdog
(cd extensions && npm install --omit=dev --ignore-scripts --no-audit --no-fund)
mkdir -p node_modules/@vscode/ripgrep/bin
ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg

touch "$stamp"
