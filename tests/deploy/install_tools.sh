#!/usr/bin/env bash
# Puts the programs that tests/deploy needs, and Debian does not offer as plain packages, in DIR/bin.
set -euo pipefail
tools=${1:?usage: install_tools.sh DIR}

if [[ ! -x $tools/bin/kube-apiserver ]]; then
    if ! command -v micromamba >/dev/null; then
        echo "Install micromamba, which fetches Kubernetes, etcd and Valkey from conda-forge." >&2
        exit 1
    fi
    micromamba create -y -q -p "$tools" -c conda-forge \
        kubernetes-server kubernetes-client etcd valkey-server docker-compose
fi

# Unpacked and not installed, since Debian 12 has it only in a package that starts a server.
if [[ ! -x $tools/bin/promtool ]]; then
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch"
    apt-get download -qq promtool 2>/dev/null || apt-get download -qq prometheus
    dpkg-deb -x ./*.deb .
    cp usr/bin/promtool "$tools/bin/"
fi
