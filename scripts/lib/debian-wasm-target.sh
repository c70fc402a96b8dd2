#!/usr/bin/env bash
# Gives Debian 12's Rust compiler the wasm32 target, for machines where rustup cannot download one.
# The standard library is built from Debian's source package. Safe to run again.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/lib/tools.sh

can_link_wasm /usr/bin/rustc && exit
has apt-get || fail "run 'rustup target add $wasm_target' once rustup can reach its server"
[ "$(id -u)" = 0 ] || fail "please run: sudo env PATH=\"\$PATH\" $PWD/scripts/lib/debian-wasm-target.sh"

install_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
install_packages "lld-$llvm" rust-web-llvm

say "Building the standard library for $wasm_target (about a minute)"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
libdir=$(/usr/bin/rustc --print target-libdir --target "$wasm_target")
rm -rf "$libdir"
/usr/bin/cargo new -q --lib --vcs none "$scratch/seed"
(
  cd "$scratch/seed"
  # The first flag hides std's own dependencies from user crates; the second allows LTO.
  std_flags=$(PATH=/usr/bin:$PATH flags_without_paths -Zforce-unstable-if-unmarked -Cembed-bitcode=yes)
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_ENCODED_RUSTFLAGS=$std_flags \
    /usr/bin/cargo build -q --release --target "$wasm_target" --target-dir target -Zbuild-std=std,panic_abort,test
)
mkdir -p "$libdir"
find "$scratch/seed/target/$wasm_target/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
  ! -name 'libseed-*' -exec cp -t "$libdir" {} +
can_link_wasm /usr/bin/rustc || fail "Debian's rustc still cannot link for $wasm_target"
