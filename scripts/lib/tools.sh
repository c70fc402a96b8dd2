# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Sourced from the repository's root.
# Compiled tools go in the user's cache, so that every checkout shares them.

trunk_version=0.21.14
tools=${XDG_CACHE_HOME:-$HOME/.cache}/prime-witness
wasm_target=wasm32-unknown-unknown
# Everything that the site is built from.
# shellcheck disable=SC2034 # The scripts that source this file read it.
site_sources=(Cargo.toml Cargo.lock Trunk.toml index.html .cargo src static scripts/build scripts/lib scripts/package-lock.json)

say() { echo "==> $*" >&2; }
fail() { echo "error: $*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

has cargo || fail "Rust is needed: see https://rustup.rs"
has node || fail "Node 20 or later is needed: see https://nodejs.org"

apt_offers() { [[ $(LC_ALL=C apt-cache policy "$1" 2>/dev/null) = *"Candidate: "[0-9]* ]]; }

# The name that this system has for a Debian package. Ubuntu and later Debians call some differently.
package_name() {
  local other_name
  case $1 in
    firefox-esr) other_name=firefox ;;
    chromium) other_name=chromium-browser ;;
    chromium-driver) other_name=chromium-chromedriver ;;
    webkit2gtk-driver) other_name=webkitgtk-webdriver ;;
    *) other_name=$1 ;;
  esac
  if ! apt_offers "$1" && apt_offers "$other_name"; then echo "$other_name"; else echo "$1"; fi
}

# System packages are touched only by root. Anyone else is told what to run.
install_packages() {
  has apt-get || fail "please install these with your package manager (the names are Debian's): $*"
  if [ "$(id -u)" = 0 ]; then apt-get update -qq; fi
  local package names=()
  for package; do names+=("$(package_name "$package")"); done
  [ "$(id -u)" = 0 ] || fail "please run: sudo apt-get install ${names[*]}"
  say "Installing ${names[*]} (about a minute)"
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${names[@]}" >/dev/null
}

# A panic names its source file, which for a library is a path on this machine. This prints compiler FLAGS, and flags
# that rename those paths, in the form of CARGO_ENCODED_RUSTFLAGS, which allows spaces. The checkout's own paths are
# relative already, and a flag that named it would make Cargo rebuild everything for each checkout.
# Usage: flags_without_paths FLAGS...
flags_without_paths() {
  local cargo_home=${CARGO_HOME:-$HOME/.cargo}
  # Where several match, the last one counts.
  local flags=(
    "$@"
    "--remap-path-prefix=$HOME=home"
    "--remap-path-prefix=$cargo_home=cargo"
    "--remap-path-prefix=$(rustc --print sysroot)/lib/rustlib/src/rust=rust"
  )
  local IFS=$'\x1f'
  echo "${flags[*]}"
}

# CARGO_ENCODED_RUSTFLAGS takes the place of the flags in .cargo/config.toml, so it must repeat them.
site_flags() {
  local flag configured=()
  while read -r flag; do configured+=("$flag"); done < <(grep '^rustflags' .cargo/config.toml | grep -o '"[^"]*"' | tr -d '"')
  flags_without_paths "${configured[@]}"
}

# Linking a program, not looking for files, also catches a library left from an older compiler.
can_link_wasm() {
  mkdir -p "$tools"
  echo 'fn main() {}' | "$@" --target "$wasm_target" -o "$tools/probe.wasm" - 2>/dev/null
}

need_wasm_target() {
  can_link_wasm rustc && return
  has rustup || fail "this Rust has no $wasm_target target: install it, or use rustup (https://rustup.rs)"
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

# Whether COMMAND's --version matches PATTERN. Usage: has_version COMMAND PATTERN
has_version() { "$1" --version 2>/dev/null | grep -qE " $2( |\$)"; }

# Optimising a tool takes many times longer than it will ever save. Usage: compile_tool ROOT CARGO_INSTALL_ARGUMENTS...
compile_tool() {
  CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0 cargo install --quiet --debug --force --root "$@"
  hash -r
}

need_trunk() {
  local root=$tools/trunk-$trunk_version
  PATH=$root/bin:$PATH
  has_version trunk "${trunk_version%.*}\.[0-9]+" && return
  say "Compiling Trunk $trunk_version (about 3 minutes on two cores, once)"
  # GCC 16 rejects the AVX-512 code in Trunk's locked libdeflate, so these two switches leave that code out.
  local no_avx512="-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ"
  # Its default features are TLS and an update check, which an offline build does not use.
  CFLAGS="${CFLAGS:-} $no_avx512" compile_tool "$root" --version "$trunk_version" --locked --no-default-features trunk
}

# The tool must match the library exactly. Usage: need_wasm_bindgen COMMAND
need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  local root=$tools/wasm-bindgen-$version
  PATH=$root/bin:$PATH
  has_version "$1" "$version" && return
  say "Compiling wasm-bindgen $version (about a minute on two cores, once)"
  compile_tool "$root" --version "$version" --bin wasm-bindgen --bin wasm-bindgen-test-runner wasm-bindgen-cli
}

# need_npm_packages FOLDER DESCRIPTION
need_npm_packages() {
  [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] && return
  say "Installing $2 (seconds)"
  (cd "$1" && npm ci --silent)
}

need_build_tools() {
  need_wasm_target
  need_trunk
  need_wasm_bindgen wasm-bindgen
  need_npm_packages scripts "wasm-opt and the packager"
  PATH=$PWD/scripts/node_modules/.bin:$PATH
}

need_other_browsers() {
  local missing=()
  has "${FIREFOX:-firefox-esr}" || has firefox || missing+=(firefox-esr)
  # WebKit has no headless mode, so it gets a screen and a message bus of its own.
  has WebKitWebDriver || missing+=(webkit2gtk-driver)
  has xvfb-run || missing+=(xvfb)
  has xauth || missing+=(xauth)
  has dbus-run-session || missing+=(dbus)
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
}

find_chromium() { command -v chromium || command -v chromium-browser || command -v google-chrome || true; }

need_browser_tools() {
  need_npm_packages tests "Playwright and the JavaScript linters"
  CHROMIUM=${CHROMIUM:-$(find_chromium)}
  if [ -z "$CHROMIUM" ]; then
    install_packages chromium
    CHROMIUM=$(find_chromium)
  fi
  export CHROMIUM
}

# Chromium without its window and toolbars runs the tests in about half the time. Without it they still run.
want_headless_shell() {
  if ! has chromium-headless-shell && [ "$(id -u)" = 0 ] && apt-cache show chromium-headless-shell >/dev/null 2>&1; then
    install_packages chromium-headless-shell
  fi
  CHROMIUM_FOR_TESTS=${CHROMIUM_FOR_TESTS:-$(command -v chromium-headless-shell || echo "$CHROMIUM")}
  export CHROMIUM_FOR_TESTS
}

# PARI/GP is the independent judge of certificates, and the benchmark's yardstick for making them.
need_pari() { has gp || install_packages pari-gp; }

need_test_tools() {
  need_wasm_bindgen wasm-bindgen-test-runner
  need_browser_tools
  need_pari
  local missing=()
  has python3 || missing+=(python3)
  has unzip || missing+=(unzip)
  has chromedriver || missing+=(chromium-driver)
  has shellcheck || missing+=(shellcheck)
  # The exported LaTeX is compiled, with amsmath and TikZ.
  kpsewhich amsmath.sty tikz.sty >/dev/null 2>&1 || missing+=(texlive-latex-base texlive-pictures)
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
  need_other_browsers
  want_headless_shell
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    say "Adding rustfmt and clippy (seconds)"
    rustup component add rustfmt clippy
  fi
}
