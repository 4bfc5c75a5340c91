#!/usr/bin/env bash
# dist.sh OS/ARCH... writes an archive for each platform into dist, with their checksums.
set -euo pipefail
version=$(git describe --tags --always --dirty)
# Go then records the tag or the commit for tsast version, whatever the machine's settings.
export GOFLAGS="$(go env GOFLAGS) -buildvcs=auto"
rm -rf dist
for platform; do
  name=tsast-$version-${platform/\//-}
  bash internal/dev/release/stage.sh "$platform" "dist/$name"
  tar -C dist -czf "dist/$name.tar.gz" "$name"
  rm -r "dist/$name"
done
cd dist
if command -v sha256sum >/dev/null; then sha256sum -- *.tar.gz; else shasum -a 256 -- *.tar.gz; fi | tee SHA256SUMS
