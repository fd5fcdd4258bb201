#!/bin/sh
# in_debian.sh RELEASE TREE COMMAND...: run COMMAND in this checkout, inside a tree of that Debian
# release, which is made the first time. It needs root.
set -eu
[ "$(id -u)" = 0 ] || exec sudo -E sh "$0" "$@"
release=$1 tree=$2
shift 2
checkout=$(cd "$(dirname "$0")/.." && pwd)
data=${TSUNAMI_TEST_DATA:-$checkout/../shared/data}

if [ ! -e "$tree/.made" ]; then
    sh "$checkout/scripts/debian_packages.sh" debootstrap debian-archive-keyring
    mkdir -p "$tree"
    debootstrap --variant=minbase --include=make,ca-certificates,procps "$release" "$tree"
    mkdir -p "$tree/checkout" "$tree/data"
    # The host may reach its package indexes through a certificate of its own.
    cp -r /usr/local/share/ca-certificates "$tree/usr/local/share/"
    chroot "$tree" update-ca-certificates
    touch "$tree/.made"
fi
cp /etc/resolv.conf /etc/hosts "$tree/etc/"

# The mounts are private to this command, and end with it.
export tree checkout data
exec unshare --mount sh -euc '
    mount --rbind /dev "$tree/dev"
    mount --rbind /proc "$tree/proc"
    mount --bind "$checkout" "$tree/checkout"
    [ ! -d "$data" ] || mount --bind -o ro "$data" "$tree/data"
    exec chroot "$tree" env -i -C /checkout HOME=/root LANG=C.UTF-8 TSUNAMI_TEST_DATA=/data \
        PATH=/usr/sbin:/usr/bin:/sbin:/bin PIP_CERT=/etc/ssl/certs/ca-certificates.crt "$@"
' sh "$@"
