#!/bin/sh
# Makes .venv from the pinned versions, after the system libraries that it needs. With "dev", adds the tools
# for tests. Does nothing when .venv is up to date. Run it from the project's folder; PYTHON picks a Python.
# With "libraries", which is how install.py calls it, it stops after the system libraries.
set -eu

extra=${1:+[$1]}
stamp=.venv/ready${1:+-$1}
wanted=$({ pwd -P; cat constraints.txt pyproject.toml; } | cksum)

ready() { [ -x .venv/bin/python ] && [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$wanted" ]; }
has() { command -v "$1" >/dev/null 2>&1; }
recent() { "$1" -c 'import sys; sys.exit(sys.version_info < (3, 11))' >/dev/null 2>&1; }
has_wheels() { "$1" tools/wheels.py >/dev/null 2>&1; }
say() { if [ "$(sh tools/language.sh)" = fr ]; then printf '%s\n' "$2"; else printf '%s\n' "$1"; fi; }
stop() { # as `say`, then a command to type
    say "$1" "$2" >&2
    [ -z "${3:-}" ] || echo "  $3" >&2
    exit 1
}

find_python() {
    if [ -n "${PYTHON:-}" ]; then set -- "$PYTHON"; else
        set -- .venv/bin/python python3 python3.14 python3.13 python3.12 python3.11 python
    fi
    for python; do
        if recent "$python" && has_wheels "$python"; then return 0; fi
    done
    for python; do
        if recent "$python"; then return 0; fi
    done
    python=
}

# Sets `missing` to the Debian names of what is needed to compile pycairo and ManimPango.
# A Mac has a wheel of the second, and a `cc` that may only offer to install the compiler.
find_missing() {
    missing=
    cc --version >/dev/null 2>&1 || missing="$missing build-essential"
    has pkg-config || missing="$missing pkg-config"
    pkg-config --exists cairo 2>/dev/null || missing="$missing libcairo2-dev"
    [ "$(uname)" = Darwin ] || pkg-config --exists pangocairo 2>/dev/null || missing="$missing libpango1.0-dev"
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
    if [ "$(uname)" = Darwin ]; then
        say "There is no ready-made build (wheel) of pycairo for macOS. Compiling it needs Cairo and Apple's tools." \
            "pycairo n’existe pas tout prêt pour macOS. Pour le compiler, il faut Cairo et les outils d’Apple."
        case $missing in *build-essential*) stop "Run this, then $again:" \
            "Tapez ceci, puis ${encore} :" "xcode-select --install" ;; esac
    else
        say "Apsides needs system packages that are missing:$missing" \
            "Il manque des paquets du système dont Apsides a besoin :$missing"
    fi
    if has apt-get; then
        sudo=
        if [ "$(id -u)" != 0 ]; then
            has sudo || stop "Ask an administrator to run this, then $again:" \
                "Demandez à un administrateur de taper ceci, puis ${encore} :" "apt-get install$missing"
            say "Installing them with sudo, which may ask for your password." \
                "Ils vont être installés avec sudo, qui peut demander votre mot de passe."
            sudo=sudo
        fi
        $sudo apt-get update -qq || say "The list of packages could not be refreshed. Trying with the old one." \
            "La liste des paquets n’a pas pu être mise à jour. Essai avec l’ancienne."
        # shellcheck disable=SC2086
        $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing ||
            stop "They could not be installed. Run this, then $again:" \
                "Ils n’ont pas pu être installés. Tapez ceci, puis ${encore} :" "sudo apt-get install$missing"
        return
    elif has dnf; then command="sudo dnf install gcc pkgconf-pkg-config cairo-devel pango-devel python3-devel"
    elif has pacman; then command="sudo pacman -S --needed base-devel cairo pango python"
    elif has zypper; then command="sudo zypper install gcc pkg-config cairo-devel pango-devel python3-devel"
    elif has apk; then command="sudo apk add build-base pkgconf cairo-dev pango-dev python3-dev"
    elif has port; then command="sudo port install pkgconfig cairo"
    elif has brew && [ "$(uname)" = Darwin ]; then command="brew install pkgconf cairo"
    elif has brew; then command="brew install pkgconf cairo pango"
    elif [ "$(uname)" = Darwin ]; then
        stop "Install Homebrew (https://brew.sh), or on an Intel Mac MacPorts (https://www.macports.org). Then $again." \
            "Installez Homebrew (https://brew.sh) ou, sur un Mac Intel, MacPorts (https://www.macports.org). Puis $encore."
    else
        stop "Install a C compiler, pkg-config, and the headers of Cairo, Pango and Python. Then $again." \
            "Installez un compilateur C, pkg-config, et les en-têtes de Cairo, Pango et Python. Puis $encore."
    fi
    stop "Run this, then $again:" "Tapez ceci, puis ${encore} :" "$command"
}

need_python() {
    say "Apsides needs Python 3.11 or later, and found none." \
        "Apsides demande Python 3.11 ou plus récent, et n’en a pas trouvé." >&2
    say "Install one, then run make again. If it has an unusual name: make PYTHON=/path/to/python" \
        "Installez-le, puis relancez make. S’il porte un nom inhabituel : make PYTHON=/chemin/de/python" >&2
    stop "Or let uv bring its own, as docs/install.md describes." \
        "Ou laissez uv apporter le sien, comme l’explique docs/demarrage.md."
}

ready && exit 0
if has flock; then # a second make waits for the first
    exec 9<constraints.txt
    flock 9 || true
    ready && exit 0
fi

again="run make again" encore="relancez make"
[ "${1:-}" != libraries ] || again="start again" encore="recommencez"

find_python
if [ -z "$python" ] && { has python3 || [ -n "${PYTHON:-}" ]; }; then need_python; fi
if [ -n "$python" ] && ! "$python" tools/wheels.py; then
    say "Going on all the same, by compiling. This is slow, and needs tools that are seldom installed." \
        "L’installation continue malgré tout, en compilant. C’est lent, et il faut des outils rarement installés." >&2
fi
find_missing
if [ -n "$missing" ]; then
    install_missing
    find_python
fi
[ -n "$python" ] || need_python
[ "${1:-}" != libraries ] || exit 0

if ! { recent .venv/bin/python && .venv/bin/python -m pip --version >/dev/null 2>&1; } ||
    { ! has_wheels .venv/bin/python && has_wheels "$python"; }; then
    if [ "$python" = .venv/bin/python ]; then
        python=$("$python" -c 'import os, sys; print(os.path.realpath(sys.executable))')
    fi
    "$python" -m venv --clear .venv
fi
say "Installing Apsides${1:+ and the tools for its tests} into .venv. The first time, this takes a few minutes." \
    "Installation d’Apsides${1:+ et de ses outils de test} dans .venv. La première fois, cela prend quelques minutes."
if ! said=$(.venv/bin/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".$extra" 2>&1); then
    printf '%s\n' "$said" >&2
    case $said in
        *ConnectionError* | *ProxyError* | *SSLError* | *TimeoutError*)
            stop "The libraries could not be downloaded. Check the network, then $again." \
                "Les bibliothèques n’ont pas pu être téléchargées. Vérifiez la connexion à Internet, puis $encore." ;;
    esac
    .venv/bin/python tools/wheels.py || stop "That is why the installation failed." \
        "C’est pour cela que l’installation a échoué."
    stop "The installation failed; the cause is above." "L’installation a échoué ; la cause est indiquée plus haut."
fi
# pip writes the folder's full path here, and Python cannot read its accents under an ASCII locale.
for link in .venv/lib/python*/site-packages/*apsides*.pth; do
    if [ -f "$link" ] && [ ! -L .venv ]; then echo ../../../.. >"$link"; fi
done
# pip compiles what it installs, but not a project that stays in its folder.
.venv/bin/python -m compileall -q apsides course figures physics scenes >/dev/null || true
echo "$wanted" >"$stamp"
