#!/usr/bin/env bash
# dist.sh OS/ARCH... writes an archive for each platform into dist, with their checksums.
set -euo pipefail

# macOS has no sha256sum.
checksums() {
  if command -v sha256sum >/dev/null; then
    sha256sum -- "$@"
  else
    shasum -a 256 -- "$@"
  fi
}

version=$(git describe --tags --always --dirty)

# Go then records the tag or the commit for tsast version, whatever the machine's settings.
export GOFLAGS="$(go env GOFLAGS) -buildvcs=auto"

rm -rf dist
for platform in "$@"; do
  os=${platform%/*}
  arch=${platform#*/}
  name=tsast-$version-$os-$arch

  bash internal/dev/release/stage.sh "$platform" "dist/$name"
  tar -C dist -czf "dist/$name.tar.gz" "$name"
  rm -r "dist/$name"
done

cd dist
checksums *.tar.gz | tee SHA256SUMS
