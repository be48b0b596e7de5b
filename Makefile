# `make help` lists the targets. Paths here are relative, so that the folder may have any name.

BIN := .venv/bin
APSIDES := $(BIN)/python -m apsides

# LANGUAGE is also a locale variable, so it counts only when it is given on make's own command line.
OPTIONS := $(strip \
	$(if $(and $(LANGUAGE),$(findstring command line,$(origin LANGUAGE))),--lang '$(LANGUAGE)') \
	$(if $(THEME),--theme '$(THEME)') \
	$(if $(QUALITY),--quality '$(QUALITY)'))

comma := ,
CHAPTERS := $(foreach id,$(subst $(comma), ,$(CHAPTER)),'$(id)')

MAKEFLAGS += --no-builtin-rules
.PHONY: all figures clips lectures slides values check setup setup-dev test lint bench docs clean help

all: setup ## Set up, then build everything into build/
	@$(APSIDES) build $(CHAPTERS) $(OPTIONS)

figures: setup ## The figures, and build/figures.pdf
	@$(APSIDES) figures $(CHAPTERS:%=--chapter %) $(OPTIONS)

clips: setup ## The clips
	@$(APSIDES) clips $(CHAPTERS:%=--chapter %) $(OPTIONS)

lectures: setup ## One video for each chapter
	@$(APSIDES) lectures $(CHAPTERS) $(OPTIONS)

slides: setup ## Slides for PowerPoint, a browser and Beamer
	@$(APSIDES) slides $(CHAPTERS) $(OPTIONS)

values: setup ## The worked numbers
	@$(APSIDES) values $(OPTIONS)

check: setup ## Look for faults of layout
	@$(APSIDES) check $(CHAPTERS) $(OPTIONS)

setup: ## Install the system libraries and .venv, and nothing more
	@sh tools/setup.sh

setup-dev: setup
	@sh tools/setup.sh dev

test: setup-dev ## Run the tests
	OMP_NUM_THREADS=1 $(BIN)/python -m pytest -n auto --dist loadfile

lint: setup-dev ## Check style, types and the direction of imports
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python -m mypy
	$(BIN)/lint-imports

bench: setup-dev ## Measure the speed ratios
	$(BIN)/python -m benchmarks

docs: setup ## Remake the catalogue page and the README's pictures
	$(BIN)/python tools/catalogue.py > docs/catalogue.md
	$(BIN)/python tools/pictures.py

clean: ## Remove what Apsides made in build/
	@if [ -d build/.apsides ]; then sh tools/setup.sh && $(APSIDES) clean; fi

help: ## This list
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile
	@echo
	@echo "  make build/clips/equal-areas.mp4     one file"
	@echo "  make CHAPTER=satellites              one chapter; also with figures, clips, lectures, slides, check"
	@echo "  make QUALITY=draft|hd|high|4k30|4k  THEME=light|dark|print  LANGUAGE=fr|en"

# Single files. Apsides knows what is out of date, so make always asks it.
ID = $(firstword $(subst /, ,$(basename $*)))
ONE = @$(APSIDES) $(1) $(OPTIONS) && { test -e '$@' || { echo "Apsides makes no file $@." >&2; exit 2; }; }
.PRECIOUS: build/% build/figures/% build/clips/% build/lectures/% build/slides/% build/values.%

build/figures/%: setup
	$(call ONE,figures $(ID:-student=) $(if $(filter %-student,$(ID)),--student))

build/clips/%: setup
	$(call ONE,clips $(ID) $(patsubst .%,--format %,$(filter .gif .webm,$(suffix $@))))

build/lectures/%: setup
	$(call ONE,lectures $(ID))

build/slides/%: setup
	$(call ONE,slides $(filter-out course index beamer logo,$(ID)))

build/values.%: setup
	$(call ONE,values)

build/%: setup
	$(call ONE,$(if $(filter figures%,$*),figures $(if $(findstring -student,$*),--student),build))
