# `make help` lists the targets. Paths here are relative, so that the folder may have any name.

BIN := .venv/bin
APSIDES := $(BIN)/python -m apsides

# LANGUAGE is also a locale variable, so it counts only when it is given on make's own command line.
OPTIONS := $(strip \
	$(if $(and $(LANGUAGE),$(findstring command line,$(origin LANGUAGE))),--lang '$(LANGUAGE)') \
	$(if $(THEME),--theme '$(THEME)') \
	$(if $(QUALITY),--quality '$(QUALITY)'))

# There it is the course's language, and must not become that of the messages.
ifeq ($(origin LANGUAGE),command line)
unexport LANGUAGE
endif
SAY = $(if $(filter fr,$(shell sh tools/language.sh 2>/dev/null)),$(2),$(1))

SPOKEN := $(if $(VOICE),--voice '$(VOICE)')
IF_SPOKEN := $(if $(VOICE),get-voice,setup)
GET_VOICE := $(BIN)/python tools/voice.py

comma := ,
CHAPTERS := $(foreach id,$(subst $(comma), ,$(CHAPTER)),'$(id)')

MAKEFLAGS += --no-builtin-rules
.PHONY: all studio sample figures clips lectures slides proofs labs values check setup setup-dev get-voice test sweep lint bench docs clean help

all: get-voice ## Set up, then build everything into build/ | Installer, puis tout fabriquer dans build/
	@$(APSIDES) build $(CHAPTERS) $(OPTIONS) $(SPOKEN)

studio: setup ## Open the studio in the browser | Ouvrir le studio dans le navigateur
	@$(APSIDES) studio

sample: setup ## One short spoken lecture, in build-sample/ | Une courte leçon parlée, dans build-sample/
	@$(GET_VOICE) --config docs/sample.toml $(OPTIONS) $(SPOKEN) || true
	@$(APSIDES) lectures areas --config docs/sample.toml --out build-sample $(OPTIONS) $(SPOKEN)

figures: setup ## The figures, and build/figures.pdf | Les figures, et build/figures.pdf
	@$(APSIDES) figures $(CHAPTERS:%=--chapter %) $(OPTIONS)

clips: $(IF_SPOKEN) ## The clips | Les animations
	@$(APSIDES) clips $(CHAPTERS:%=--chapter %) $(OPTIONS) $(SPOKEN)

lectures: get-voice ## One video for each chapter | Une vidéo par chapitre
	@$(APSIDES) lectures $(CHAPTERS) $(OPTIONS) $(SPOKEN)

slides: $(IF_SPOKEN) ## Slides for PowerPoint, a browser and Beamer | Les diaporamas pour PowerPoint, un navigateur et Beamer
	@$(APSIDES) slides $(CHAPTERS) $(OPTIONS) $(SPOKEN)

proofs: setup ## The proofs and the exercises, on paper | Les démonstrations et les exercices, sur papier
	@$(APSIDES) proofs $(OPTIONS)

labs: setup ## The live labs, and the notebooks | Les simulations, et les notebooks
	@$(APSIDES) labs $(CHAPTERS:%=--chapter %) $(OPTIONS)

values: setup ## The worked numbers | Les valeurs numériques
	@$(APSIDES) values $(OPTIONS)

check: setup ## Look for faults of layout | Chercher les défauts de mise en page
	@$(APSIDES) check $(CHAPTERS) $(OPTIONS)

setup: ## Install the system libraries and .venv, and nothing more | Installer les bibliothèques du système et .venv, rien de plus
	@sh tools/setup.sh

get-voice: setup
	@$(GET_VOICE) $(OPTIONS) $(SPOKEN) || true

setup-dev: setup
	@sh tools/setup.sh dev

test: setup-dev ## Run the tests | Lancer les tests
	@$(GET_VOICE) --voice kokoro
	OMP_NUM_THREADS=1 $(BIN)/python -m pytest -n auto --dist loadfile -m "not sweep"

sweep: setup-dev ## Run the tests that play every clip, proof and card | Lancer les tests qui jouent chaque animation
	OMP_NUM_THREADS=1 $(BIN)/python -m pytest -n auto -m sweep

lint: setup-dev ## Check style, types and the direction of imports | Vérifier le style, les types et le sens des imports
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python -m mypy
	$(BIN)/lint-imports
	sh tools/lint_scripts.sh

bench: setup-dev ## Measure the speed ratios | Mesurer les rapports de vitesse
	@$(GET_VOICE) --voice kokoro
	$(BIN)/python -m benchmarks

docs: setup-dev ## Remake the catalogue page and the README's pictures | Refaire le catalogue et les images du README
	$(BIN)/python tools/catalogue.py > docs/catalogue.md
	$(BIN)/python tools/pictures.py

clean: ## Remove what Apsides made in build/ | Effacer ce qu’Apsides a fabriqué dans build/
	@if [ -d build/.apsides ]; then sh tools/setup.sh && $(APSIDES) clean; fi

help: ## This list | Cette liste
	@awk -F ':.*## | [|] ' '/^[a-z]+:.*## / { printf "  make %-10s %s\n", $$1, $(call SAY,$$2,$$3 ? $$3 : $$2) }' Makefile
	@echo
	@echo "  make build/clips/equal-areas.mp4     $(call SAY,one file,un seul fichier)"
	@echo "  make CHAPTER=satellites              $(call SAY,one chapter; also with,un seul chapitre ; aussi avec) figures, clips, lectures, slides, labs, check"
	@echo "  make QUALITY=draft|hd|high|4k30|4k  THEME=light|dark|print  LANGUAGE=fr|en  VOICE=kokoro|none"

# Single files. Apsides knows what is out of date, so make always asks it.
ID = $(firstword $(subst /, ,$(basename $*)))
ONE = @$(APSIDES) $(1) $(OPTIONS) && { test -e '$@' || { echo "$(call SAY,Apsides makes no file,Apsides ne fabrique pas de fichier) $@." >&2; exit 2; }; }
DRAWN = $(firstword $(subst -projected, ,$(subst -step-, ,$(ID:-student=))))
VERSIONS = $(if $(findstring -projected,$(ID)),--projected) $(if $(findstring -step-,$(ID)),--steps)
.PRECIOUS: build/% build/figures/% build/clips/% build/lectures/% build/slides/% build/labs/% build/notebooks/% build/values.%

build/figures/%: setup
	$(call ONE,figures $(DRAWN) $(if $(filter %-student,$(ID)),--student) $(VERSIONS))

build/clips/%: $(IF_SPOKEN)
	$(call ONE,clips $(ID) $(SPOKEN) $(patsubst .%,--format %,$(filter .gif .webm,$(suffix $@))))

build/lectures/%: get-voice
	$(call ONE,lectures $(ID) $(SPOKEN))

build/slides/%: $(IF_SPOKEN)
	$(call ONE,slides $(SPOKEN) $(filter-out course index beamer figures logo,$(ID)))

build/labs/%: setup
	$(call ONE,labs $(ID))

build/notebooks/%: setup
	$(call ONE,labs)

build/values.%: setup
	$(call ONE,values)

build/%: setup
	@$(if $(filter figures%,$*),,$(GET_VOICE) $(OPTIONS) $(SPOKEN) || true)
	$(call ONE,$(if $(filter figures%,$*),figures $(if $(findstring -student,$*),--student),build $(SPOKEN)))
