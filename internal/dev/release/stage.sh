#!/usr/bin/env bash
# stage.sh OS/ARCH FOLDER builds tsast, and lays it out in FOLDER as under a prefix such as /usr/local.
set -euo pipefail
os=${1%/*} arch=${1#*/} folder=$2
licences=$folder/share/doc/tsast/licences
rm -rf "$folder"
mkdir -p "$licences/typescript" "$licences/go"

go run ./internal/dev/release "$folder"
cp LICENSE NOTICE README.md "$licences/.."
cp assets/typescript/*.txt "$licences/typescript"
cp assets/dist/LICENSES.txt "$licences/npm-packages.txt"
cp assets/licences/* "$licences"
cp "$(go env GOROOT)/LICENSE" "$licences/go"
go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' . | sort -u | while read -r module dir; do
  mkdir -p "$licences/$module"
  cat "$dir"/LICEN[SC]E* >"$licences/$module/LICENSE"
done

if [[ $1 == "$(go env GOHOSTOS)/$(go env GOHOSTARCH)" ]]; then
  make build BINARY="$folder/bin/tsast"
elif [[ $os == linux ]]; then
  # Debian's cross compiler cannot link V8 fully statically.
  triple=$(sed 's/arm64/aarch64/; s/amd64/x86_64/' <<<"$arch")-linux-gnu
  command -v "$triple-g++" >/dev/null || { echo "$1 needs $triple-g++ (on Debian, g++-${triple/_/-}); or name other PLATFORMS" >&2; exit 1; }
  CGO_ENABLED=1 GOOS=$os GOARCH=$arch CC=$triple-gcc CXX=$triple-g++ \
    make build BINARY="$folder/bin/tsast" STATIC='-extldflags "-static-libstdc++ -static-libgcc"'
else
  CGO_ENABLED=1 GOOS=$os GOARCH=$arch make build BINARY="$folder/bin/tsast"
fi
