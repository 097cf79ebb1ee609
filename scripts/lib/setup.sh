# shellcheck shell=bash
# Sourced by the scripts: finds, installs and sets up the tools that they need.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
PATH="$PWD/build/node/node_modules/.bin:$PWD/node_modules/.bin:$PATH"
# Debian's npm and Emscripten look for Debian's modules, which another Node would not find.
export NODE_PATH="${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs"

has() { command -v "$1" >/dev/null; }

# Whether a Debian package's job is done by something on this machine, wherever it came from.
is_present() {
  case "$1" in
    emscripten) has emcmake ;;
    ninja-build) has ninja ;;
    nodejs) has node ;;
    g++) has c++ ;;
    clang) has clang++ ;;
    chromium)
      [[ -n ${CHROMIUM:-} ]] || has chromium-headless-shell || has chromium || has google-chrome ||
        has chromium-browser
      ;;
    firefox-esr) [[ -n ${FIREFOX:-} ]] || has firefox-esr || has firefox ;;
    webkit2gtk-driver) has WebKitWebDriver ;;
    xvfb) has xvfb-run ;;
    poppler-utils) has pdftotext ;;
    libxml2-utils) has xmllint ;;
    mkdocs-material) has mkdocs && [[ $(mkdocs build --help) == *material* ]] ;;
    catch2) has_header catch2/catch.hpp || has_header catch2/catch_all.hpp ;;
    libclang-rt-dev) has_clang_runtime asan ;;
    *) has "$1" ;;
  esac
}

has_header() {
  local prefix
  for prefix in /usr /usr/local /opt/homebrew "${CMAKE_PREFIX_PATH:-/usr}"; do
    [[ -f $prefix/include/$1 ]] && return
  done
}

has_clang_runtime() {
  has clang++ && compgen -G "$(clang++ -print-resource-dir)/lib/*/*$1*" >/dev/null
}

# need PACKAGE...: installs those that are missing on Debian or Ubuntu, and elsewhere names them.
need() {
  local package missing=() as_root=()
  for package in "$@"; do
    is_present "$package" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  if ! has apt-get; then
    echo "Please install these (the names are Debian's), then run this again: ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing with apt-get: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  # apt-get does not wait for another of its kind, and two of the scripts may run at once.
  mkdir -p build
  exec 9>build/apt.lock
  flock 9
  "${as_root[@]}" apt-get update -qq >&2
  if apt-cache show chromium-headless-shell >/dev/null 2>&1; then
    missing=("${missing[@]/chromium/chromium-headless-shell}")
  fi
  # Ubuntu calls Firefox by another name.
  apt-cache show firefox-esr >/dev/null 2>&1 || missing=("${missing[@]/firefox-esr/firefox}")
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  flock --unlock 9
}

need_node_packages() {
  need nodejs npm
  # Vite needs Node 20.19 or 22.12, which is newer than some distributions have.
  if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number);
      process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)'; then
    echo "Installing Node 22 from npm into build/node, for this project only" >&2
    mkdir -p build/node
    echo '{"dependencies": {"node": "22"}, "allowScripts": {"node": true}}' >build/node/package.json
    npm install --prefix build/node --silent >&2
    hash -r
  fi
  if [[ ! -x node_modules/.bin/vite || package-lock.json -nt node_modules/.package-lock.json ]]; then
    echo "Installing the packages of package-lock.json into node_modules" >&2
    npm ci --include=dev --global=false --ignore-scripts --silent >&2
  fi
}

# configure PRESET [WRAPPER]: configures a CMake preset, unless that has been done.
configure() {
  [[ -f build/$1/build.ninja ]] || "${@:2}" cmake --preset "$1" >/dev/null
}
