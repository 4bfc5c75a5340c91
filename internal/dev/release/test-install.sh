#!/usr/bin/env bash
# Installs tsast in each of the ways that users do, outside the checkout, and runs it. Go gets the last commit.
set -euo pipefail

checkout=$PWD
module=$(go list -m)
commit=$(git rev-parse HEAD)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export TSAST_CACHE_DIR=$work/cache

fail() {
  echo "$1" >&2
  exit 1
}

# expect_working TSAST checks that an installed tsast can parse and check a file.
expect_working() {
  local tsast=$1
  echo 'export const greet: number = "hello";' >greet.ts

  "$tsast" version | grep '^TypeScript'
  "$tsast" parse greet.ts | grep 'Identifier - greet'
  # The type error that is wanted here also makes the command fail.
  ("$tsast" check greet.ts || true) | grep TS2322
}

echo "== the archive, and make install"
make dist PLATFORMS="$(go env GOOS)/$(go env GOARCH)" >/dev/null
make install PREFIX="$work/prefix" >/dev/null
(cd dist && sha256sum -c SHA256SUMS)

cd "$work"
tar -xzf "$checkout"/dist/*.tar.gz
for prefix in tsast-*/ prefix/; do
  expect_working "$prefix/bin/tsast"
  ls "$prefix/share/man/man1/tsast-parse.1" \
    "$prefix/share/zsh/site-functions/_tsast" \
    "$prefix/share/doc/tsast/licences/rogchap.com/v8go/LICENSE" >/dev/null
done

echo "== go install"
# Go fetches the module with git, and git finds it in a clone of the checkout.
git clone -q --bare "$checkout" origin.git
git -C origin.git update-ref refs/heads/tested "$commit"
export GOPRIVATE=$module
export GIT_CONFIG_COUNT=1
export GIT_CONFIG_KEY_0=url.file://$work/origin.git.insteadOf
export GIT_CONFIG_VALUE_0=https://$module

GOBIN=$work/bin go install -ldflags=-w "$module@$commit"
expect_working bin/tsast

echo "== a new module"
cp -R "$checkout/testdata/consumer" .
cd consumer
go mod init example.test/consumer
go get "$module/pkg/types@$commit"
go build -ldflags=-w -o bin/ ./...
test "$(bin/parse)" = greet
test "$(bin/types)" = "greet true"

# A program links only what it uses. Each sign is first looked for where it has to be, which proves the search.
for sign in 'interface ReadonlyArray<T>' isTypeAssignableTo; do
  grep -qaF "$sign" bin/types
  if grep -qaF "$sign" bin/parse; then
    fail "a program that only parses contains the checker"
  fi
done

go version -m ../bin/tsast | grep esbuild
if go version -m bin/parse bin/types | grep esbuild; then
  fail "a program without scripts contains esbuild"
fi

echo "all ways to install work"
