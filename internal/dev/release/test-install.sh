#!/usr/bin/env bash
# Installs tsast in each of the ways that users do, outside the checkout, and runs it. Go gets the last commit.
set -euo pipefail
checkout=$PWD module=$(go list -m) commit=$(git rev-parse HEAD)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export TSAST_CACHE_DIR=$work/cache

works() {
  echo 'export const greet: number = "hello";' >greet.ts
  "$1" version | grep '^TypeScript'
  "$1" parse greet.ts | grep 'Identifier - greet'
  ("$1" check greet.ts || true) | grep TS2322
}

echo "== the archive, and make install"
make dist PLATFORMS="$(go env GOOS)/$(go env GOARCH)" >/dev/null
make install PREFIX="$work/prefix" >/dev/null
(cd dist && sha256sum -c SHA256SUMS)
cd "$work"
tar -xzf "$checkout"/dist/*.tar.gz
for prefix in tsast-*/ prefix/; do
  works "$prefix/bin/tsast"
  ls "$prefix"share/{man/man1/tsast-parse.1,zsh/site-functions/_tsast,doc/tsast/licences/rogchap.com/v8go/LICENSE} >/dev/null
done

echo "== go install"
git clone -q --bare "$checkout" origin.git
git -C origin.git update-ref refs/heads/tested "$commit"
export GOPRIVATE=$module GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=url.file://$work/origin.git.insteadOf GIT_CONFIG_VALUE_0=https://$module
GOBIN=$work/bin go install -ldflags=-w "$module@$commit"
works bin/tsast

echo "== a new module"
cp -R "$checkout/testdata/consumer" .
cd consumer
go mod init example.test/consumer
go get "$module/pkg/types@$commit"
go build -ldflags=-w -o bin/ ./...
test "$(bin/parse)" = greet
test "$(bin/types)" = "greet true"
for sign in 'interface ReadonlyArray<T>' isTypeAssignableTo; do
  grep -qaF "$sign" bin/types
  if grep -qaF "$sign" bin/parse; then echo "a program that only parses contains the checker" >&2; exit 1; fi
done
go version -m ../bin/tsast | grep esbuild
if go version -m bin/parse bin/types | grep esbuild; then echo "a program without scripts contains esbuild" >&2; exit 1; fi
echo "all ways to install work"
