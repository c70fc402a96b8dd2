# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Sourced from the repository's root.
# Compiled tools go in the user's cache, so that every checkout shares them.

trunk_version=0.21.14
tools=${XDG_CACHE_HOME:-$HOME/.cache}/prime-witness
wasm_target=wasm32-unknown-unknown

say() { echo "==> $*" >&2; }
fail() { echo "error: $*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

has rustup || fail "rustup is needed: see https://rustup.rs"
has node || fail "Node 20 or later is needed: see https://nodejs.org"

# System packages are touched only by root. Anyone else is told what to run.
install_packages() {
  has apt-get || fail "please install these with your package manager: $*"
  [ "$(id -u)" = 0 ] || fail "please run: sudo apt-get install $*"
  say "Installing $* (about a minute)"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Linking a program, not looking for files, also catches a library left from an older compiler.
can_link_wasm() {
  mkdir -p "$tools"
  echo 'fn main() {}' | "$@" --target "$wasm_target" -o "$tools/probe.wasm" - 2>/dev/null
}

need_wasm_target() {
  can_link_wasm rustc && return
  if ! rustup toolchain list | grep -q '^debian' || ! can_link_wasm rustc +debian; then
    say "Adding the $wasm_target target with rustup (seconds; giving up after 90)"
    # Node keeps the time, since macOS has no timeout command.
    if node -e 'require("child_process").execFileSync("rustup", process.argv.slice(1), { timeout: 90000, stdio: "inherit" })' \
      target add "$wasm_target" 2>/dev/null; then
      return
    fi
    say "rustup could not download it; using Debian's compiler instead"
    scripts/lib/debian-wasm-target.sh
    rustup toolchain list | grep -q '^debian' || rustup toolchain link debian /usr
  fi
  export RUSTUP_TOOLCHAIN=debian
}

# need_crate COMMAND VERSION TIME CARGO_INSTALL_ARGUMENTS...
need_crate() {
  local root=$tools/$1-$2
  PATH=$root/bin:$PATH
  "$1" --version 2>/dev/null | grep -qF " $2" && return
  say "Compiling $1 $2 ($3 on two cores, once)"
  cargo install --quiet --root "$root" --version "$2" "${@:4}"
  hash -r
}

# need_npm_packages FOLDER DESCRIPTION
need_npm_packages() {
  [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] && return
  say "Installing $2 (seconds)"
  (cd "$1" && npm ci --silent)
}

need_build_tools() {
  need_wasm_target
  need_crate trunk "$trunk_version" "about 7 minutes" --locked trunk
  # The tool must match the library exactly.
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_crate wasm-bindgen "$bindgen_version" "about 3 minutes" wasm-bindgen-cli

  need_npm_packages scripts "wasm-opt and the packager"
  PATH=$PWD/scripts/node_modules/.bin:$PATH
}

need_browser_tools() {
  need_npm_packages tests "Playwright and the JavaScript linters"
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
  if [ -z "$CHROMIUM" ]; then
    install_packages chromium
    CHROMIUM=$(command -v chromium)
  fi
  export CHROMIUM
}

need_test_tools() {
  need_browser_tools
  local missing=()
  has unzip || missing+=(unzip)
  has firefox-esr || has firefox || missing+=(firefox-esr)
  has chromedriver || missing+=(chromium-driver)
  has shellcheck || missing+=(shellcheck)
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    say "Adding rustfmt and clippy (seconds)"
    rustup component add rustfmt clippy
  fi
}
