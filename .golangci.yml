version: "2"
linters:
  default: standard
  enable: [bodyclose, copyloopvar, depguard, errorlint, forbidigo, gocritic, misspell, nilerr, nolintlint, revive, unconvert, unparam, usetesting]
  settings:
    errcheck:
      # The console's buffer keeps a failed write, and reports it once.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    depguard:
      rules:
        tools-stay-out-of-the-product:
          files: ["!**/internal/dev/**", "!$test"]
          deny:
            - pkg: github.com/tsast/tsast/internal/dev
              desc: the tools for development are never linked into the product
        schemas-prove-the-public-api:
          files: ["**/pkg/jsonschema/**", "!$test"]
          deny:
            - pkg: github.com/tsast/tsast/internal
              desc: pkg/jsonschema uses only the public API; extend pkg/types where that is not enough
        one-way-into-v8:
          files: ["!**/internal/engine/**", "!$test"]
          deny:
            - pkg: rogchap.com/v8go
              desc: only internal/engine runs V8, within its limits
        one-way-to-file-events:
          files: ["!**/internal/watch/**"]
          deny:
            - pkg: github.com/fsnotify/fsnotify
              desc: only internal/watch knows which events matter
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^os\.(Open.*|Create.*|Read(File|Dir|link)|WriteFile|Stat|Lstat|DirFS|CopyFS|Getwd|Chdir|Mkdir.*|Remove.*|Rename|Link|Symlink|Truncate|Ch(mod|own|times))$
          msg: files come through internal/workspace, and go through internal/staging
        - pattern: ^(filepath\.(Abs|EvalSymlinks|Glob|Walk.*)|syscall\.(Open.*|Stat|Lstat|Access|Getwd|Readlink)|ioutil\..*|doublestar\.FilepathGlob)$
          msg: files come through internal/workspace, and go through internal/staging
        - pattern: ^workspace\.PlainDisk$
          msg: only a watch asks the disk itself; all else asks a Workspace
        - pattern: ^cache\.(Digest|Key|Store\.(Get|Put))$
          msg: a result is cached through Results.Entry, which makes its key
    misspell:
      locale: ""
  exclusions:
    generated: strict
    presets: [std-error-handling]
    rules:
      - linters: [forbidigo]
        path: _test\.go$|^internal/(workspace|cache|staging|dev)/
      - linters: [forbidigo]
        path: ^internal/watch/
        text: only a watch
      # V8's compiled code is no result.
      - linters: [forbidigo]
        path: ^internal/engine/
        text: Results.Entry
formatters:
  enable: [gofmt]
