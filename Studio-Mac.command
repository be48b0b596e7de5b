#!/bin/sh
# Double-click to open the studio. The first time, this installs uv, Cairo and Apsides.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
PATH=$PATH:/opt/homebrew/bin:/usr/local/bin:/opt/local/bin:${HOME-}/.local/bin
has() { command -v "$1" >/dev/null; }

if ! { has uv && has pkg-config && pkg-config --exists cairo; }; then
    if has brew; then
        brew install uv pkgconf cairo
    elif has port; then
        sudo port install uv pkgconfig cairo
    else
        echo "Installez d'abord Homebrew (puce Apple) ou MacPorts (Intel), puis relancez ce fichier."
        echo "First install Homebrew (Apple silicon) or MacPorts (Intel), then run this file again."
        echo "https://brew.sh    https://www.macports.org/install.php"
        exit 1
    fi
fi
exec uv run "$here/tools/launch.py" "$@"
