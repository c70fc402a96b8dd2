#!/usr/bin/env bash
# Checks what other people get: a clone of the working tree as it would be committed, and the core as a dependency.
# Run by scripts/test.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/lib/tools.sh

repository=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git init --quiet --bare "$scratch/origin.git"
in_origin() { git --git-dir "$scratch/origin.git" --work-tree "$repository" "$@"; }
in_origin add --all
in_origin -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false \
  commit --quiet --message "The working tree"

# use_core NAME DEPENDENCY: builds and runs a crate that depends on the core alone.
use_core() {
  mkdir -p "$scratch/$1/src"
  cd "$scratch/$1"
  cat >Cargo.toml <<TOML
[package]
name = "scratch"
edition = "2024"

[dependencies]
prime-witness = { $2, default-features = false }
TOML
  cat >src/main.rs <<'RUST'
use prime_witness::math::{Test, Unwatched, parse_number};

fn main() {
    let n = parse_number("2^61 - 1").unwrap().value;
    print!("{}", Test::LucasLehmer.run(&n, &[], &mut Unwatched).unwrap().name());
}
RUST
  local answer
  answer=$(cargo run --quiet --target-dir "$repository/target/scratch")
  [ "$answer" = prime ] || fail "the core from $1 gave the wrong answer"
  if grep -q 'name = "yew"' Cargo.lock; then fail "the core from $1 pulls in Yew"; fi
  cd "$repository"
}

say "Using the core from a git URL, and from cargo package"
use_core git "git = \"file://$scratch/origin.git\""
cargo package --quiet --locked --allow-dirty --no-verify --target-dir "$scratch"
tar -xzf "$scratch"/package/prime-witness-*.crate -C "$scratch"
use_core packaged "path = \"$(echo "$scratch"/prime-witness-*)\""

# The site has just been built and tested from these files, so a clone that has the same bytes needs no second build.
say "Comparing a fresh clone, checked out as on Windows, with the files that were built"
git clone --quiet --config core.autocrlf=true "file://$scratch/origin.git" "$scratch/clone"
for source in "${site_sources[@]}"; do
  git diff --no-index --summary --stat --exit-code "$source" "$scratch/clone/$source" || fail "a clone's $source differs"
done
