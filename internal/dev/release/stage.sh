#!/usr/bin/env bash
# stage.sh OS/ARCH FOLDER builds tsast, and lays it out in FOLDER as under a prefix such as /usr/local.
set -euo pipefail

platform=$1
folder=$2
os=${platform%/*}
arch=${platform#*/}
binary=$folder/bin/tsast
docs=$folder/share/doc/tsast
licences=$docs/licences

# Prints the path and the folder of each Go module that tsast links.
linked_modules() {
  go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' . | sort -u
}

copy_licences() {
  mkdir -p "$licences/typescript" "$licences/go"
  cp assets/typescript/*.txt "$licences/typescript"
  cp assets/dist/LICENSES.txt "$licences/npm-packages.txt"
  cp assets/licences/* "$licences"
  cp "$(go env GOROOT)/LICENSE" "$licences/go"

  linked_modules | while read -r module module_folder; do
    mkdir -p "$licences/$module"
    cat "$module_folder"/LICEN[SC]E* >"$licences/$module/LICENSE"
  done
}

cross_build_for_linux() {
  local machine=$arch
  case $arch in
    arm64) machine=aarch64 ;;
    amd64) machine=x86_64 ;;
  esac
  local triple=$machine-linux-gnu

  if ! command -v "$triple-g++" >/dev/null; then
    echo "$platform needs $triple-g++ (on Debian, g++-${triple/_/-}); or name other PLATFORMS" >&2
    exit 1
  fi

  # Debian's cross compiler cannot link V8 fully statically.
  CGO_ENABLED=1 GOOS=$os GOARCH=$arch CC=$triple-gcc CXX=$triple-g++ \
    make build BINARY="$binary" STATIC='-extldflags "-static-libstdc++ -static-libgcc"'
}

build() {
  if [[ $platform == "$(go env GOHOSTOS)/$(go env GOHOSTARCH)" ]]; then
    make build BINARY="$binary"
  elif [[ $os == linux ]]; then
    cross_build_for_linux
  else
    CGO_ENABLED=1 GOOS=$os GOARCH=$arch make build BINARY="$binary"
  fi
}

rm -rf "$folder"
mkdir -p "$docs"

go run ./internal/dev/release "$folder"
cp LICENSE NOTICE README.md "$docs"
copy_licences
build
