#!/bin/sh
# Makes .venv from the pinned versions, after the system libraries that it needs. With "dev", adds the tools
# for tests. Does nothing when .venv is up to date. Run it from the project's folder; PYTHON picks a Python.
set -eu

extra=${1:+[$1]}
stamp=.venv/ready${1:+-$1}
wanted=$({ pwd -P; cat constraints.txt pyproject.toml; } | cksum)

ready() { [ -x .venv/bin/python ] && [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$wanted" ]; }
has() { command -v "$1" >/dev/null 2>&1; }
recent() { "$1" -c 'import sys; sys.exit(sys.version_info < (3, 11))' >/dev/null 2>&1; }
stop() { printf '%s\n' "$@" >&2; exit 1; }

find_python() {
    if [ -n "${PYTHON:-}" ]; then set -- "$PYTHON"; else
        set -- .venv/bin/python python3 python3.14 python3.13 python3.12 python3.11 python
    fi
    for python; do
        if recent "$python"; then return 0; fi
    done
    python=
}

# Sets `missing` to the Debian names of what is needed to compile pycairo and ManimPango.
find_missing() {
    missing=
    has cc || missing="$missing build-essential"
    has pkg-config || missing="$missing pkg-config"
    pkg-config --exists cairo 2>/dev/null || missing="$missing libcairo2-dev"
    pkg-config --exists pangocairo 2>/dev/null || missing="$missing libpango1.0-dev"
    if [ -n "$python" ]; then
        name=$("$python" -c 'import sys; print("python%d.%d" % sys.version_info[:2])')
        "$python" -c 'import ensurepip' 2>/dev/null || missing="$missing $name-venv"
        headers=$("$python" -c 'import sysconfig; print(sysconfig.get_path("include"))')
        [ -f "$headers/Python.h" ] || missing="$missing $name-dev"
    elif ! has python3; then
        missing="$missing python3 python3-venv python3-dev"
    fi
}

install_missing() {
    echo "Apsides needs system packages that are missing:$missing"
    if has apt-get; then
        sudo=
        if [ "$(id -u)" != 0 ]; then
            has sudo || stop "Ask an administrator to run this, then run make again:" "  apt-get install$missing"
            echo "Installing them with sudo, which may ask for your password."
            sudo=sudo
        fi
        $sudo apt-get update -qq || echo "The list of packages could not be refreshed. Trying with the old one."
        # shellcheck disable=SC2086
        $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing ||
            stop "They could not be installed. Run this, then run make again:" "  sudo apt-get install$missing"
        return
    elif has dnf; then command="sudo dnf install gcc pkgconf-pkg-config cairo-devel pango-devel python3-devel"
    elif has pacman; then command="sudo pacman -S --needed base-devel cairo pango python"
    elif has zypper; then command="sudo zypper install gcc pkg-config cairo-devel pango-devel python3-devel"
    elif has apk; then command="sudo apk add build-base pkgconf cairo-dev pango-dev python3-dev"
    elif has brew || [ "$(uname)" = Darwin ]; then command="brew install pkg-config cairo pango python"
    else
        stop "Install a C compiler, pkg-config, and the headers of Cairo, Pango and Python. Then run make again."
    fi
    stop "Run this, then run make again:" "  $command"
}

need_python() {
    stop "Apsides needs Python 3.11 or later, and found none." \
        "Install one, then run make again. If it has an unusual name: make PYTHON=/path/to/python"
}

ready && exit 0
if has flock; then # a second make waits for the first
    exec 9<constraints.txt
    flock 9 || true
    ready && exit 0
fi

find_python
if [ -z "$python" ] && { has python3 || [ -n "${PYTHON:-}" ]; }; then need_python; fi
find_missing
if [ -n "$missing" ]; then
    install_missing
    find_python
fi
[ -n "$python" ] || need_python

if ! { recent .venv/bin/python && .venv/bin/python -m pip --version >/dev/null 2>&1; }; then
    if [ "$python" = .venv/bin/python ]; then
        python=$("$python" -c 'import os, sys; print(os.path.realpath(sys.executable))')
    fi
    "$python" -m venv --clear .venv
fi
echo "Installing Apsides${1:+ and the tools for its tests} into .venv. The first time, this takes a few minutes."
.venv/bin/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".$extra" ||
    stop "The installation failed; the cause is above. Check the network, then run make again."
# pip writes the folder's full path here, and Python cannot read its accents under an ASCII locale.
for link in .venv/lib/python*/site-packages/*apsides*.pth; do
    if [ -f "$link" ] && [ ! -L .venv ]; then echo ../../../.. >"$link"; fi
done
echo "$wanted" >"$stamp"
