# Building and testing need Go and a C++ compiler. The targets that depend on node_modules need Node too.

# With the same flags, all targets share compiled packages.
export GOFLAGS := -trimpath $(filter-out -trimpath,$(shell go env GOFLAGS))

BINARY := bin/tsast
PREFIX := /usr/local
PLATFORMS = $(foreach arch,amd64 arm64,$(shell go env GOHOSTOS)/$(arch))
GOLANGCI_LINT := bin/golangci-lint-v2.15.0
FORMATTED := 'assets/**/*.{ts,css}' eslint.config.js

ifeq ($(shell go env GOOS),linux)
STATIC := -linkmode external -extldflags -static
endif

.PHONY: build install dist test test-install browser api race chroot lint format generate fresh conformance bench soak fuzz help

build: ## Write bin/tsast, fully static on Linux
	go build -tags netgo,osusergo -ldflags '-s -w $(STATIC)' -o "$(BINARY)" .

install: ## Install tsast, its man pages and its completions under PREFIX
	+bash internal/dev/release/stage.sh $$(go env GOHOSTOS)/$$(go env GOHOSTARCH) bin/stage
	mkdir -p "$(DESTDIR)$(PREFIX)"
	rm -f "$(DESTDIR)$(PREFIX)/bin/tsast"
	cp -R bin/stage/bin bin/stage/share "$(DESTDIR)$(PREFIX)"

dist: ## Write archives for PLATFORMS into dist, with checksums
	+bash internal/dev/release/dist.sh $(PLATFORMS)

# The tests in the root start the compiler many hundred times, which on a busy machine takes longer than Go allows by default.
test: ## Run the tests
	go test -timeout 45m ./...

test-install: ## Install in each way outside the checkout, and run the result
	+bash internal/dev/release/test-install.sh

browser: build bin/tools/browser.cjs ## Test the explorer in headless Chromium, found on PATH or in CHROMIUM
	node bin/tools/browser.cjs

api: ## Add new exported names, commands and flags to testdata/api.txt
	go test . -run TestAPI -record

race: ## Run the engine's tests and a short soak under the race detector
	go test -race ./internal/engine ./internal/dev/soak

chroot: build ## Run bin/tsast in an empty chroot, as root on Linux
	@set -e; root=$$(mktemp -d); trap 'rm -r "$$root"' EXIT; cp bin/tsast testdata/greet.ts "$$root"; \
		env -i "$$(command -v chroot)" "$$root" /tsast parse /greet.ts | grep 'Identifier - greet'

lint: build node_modules $(GOLANGCI_LINT) ## Run gofmt, golangci-lint, Prettier, ESLint, tsc and tsast
	@unformatted=$$(gofmt -l $$(git ls-files '*.go')); test -z "$$unformatted" || { echo "run gofmt -w on:" $$unformatted; exit 1; }
	$(GOLANGCI_LINT) run
	node_modules/.bin/prettier --check $(FORMATTED)
	node_modules/.bin/eslint .
	node node_modules/typescript/bin/tsc
	node node_modules/typescript/bin/tsc -p assets/src/explorer
	bin/tsast lint --no-cache assets/src assets/dev

format: node_modules ## Format the Go and the TypeScript
	gofmt -w $$(git ls-files '*.go')
	node_modules/.bin/prettier --write --log-level warn $(FORMATTED)

generate: bin/tools/generate.cjs ## Rebuild the vendored compiler, the nodes and the bundles
	node $<

fresh: generate ## Fail if a generated file differs from the committed one
	@stale=$$(git status --porcelain -- assets docs '*generated*'); test -z "$$stale" || { echo "run make generate and commit:"; echo "$$stale"; exit 1; }

conformance: build bin/tools/conformance.cjs ## Compare tsast with its peers under Node; ONLY=word picks suites, SAMPLE=N takes every Nth file
	go build -o bin/tools/conformance ./internal/dev/conformance
	node --stack-size=4000 bin/tools/conformance.cjs $(ONLY)

bench: build bin/tools/bench.cjs ## Measure tsast beside its peers; ONLY=word picks tables
	go -C internal/dev/bench/treesitter build -o $(CURDIR)/bin/tools/treesitter .
	go build -o bin/tools/bench ./internal/dev/bench
	bin/tools/bench $(ONLY)

soak: ## Send one process 200,000 mixed requests, and watch its memory
	go test -count=1 -timeout 1h -v ./internal/dev/soak -requests 200000

FUZZTIME := 10m
fuzz: ## Run each fuzz target for FUZZTIME
	@set -e; grep -ro --include='*_test.go' '^func Fuzz[A-Za-z]*' internal pkg | while IFS=': ' read -r file _ target; do \
		go test -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 200x "./$$(dirname $$file)"; done

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "%-13s %s\n", $$1, $$2 }' Makefile

node_modules: package.json package-lock.json
	npm ci --no-audit --no-fund
	@touch $@

bin/tools/%.cjs: node_modules $(shell find assets/src assets/dev -name '*.ts' ! -name '*.generated.ts')
	node_modules/.bin/esbuild assets/dev/$*/main.ts --bundle --platform=node --packages=external --log-level=warning --outfile=$@

# Without optimisation it builds much faster, and runs fast enough.
$(GOLANGCI_LINT):
	GOBIN=$(CURDIR)/bin go install -gcflags='all=-N -l -dwarf=false' -ldflags='-s -w' github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(lastword $(subst -, ,$@))
	mv bin/golangci-lint $@
