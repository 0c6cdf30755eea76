#!/usr/bin/env bash
# Runs the Caudex command of the name by which it was called: mummer, nucmer or delta-filter.
set -eo pipefail

self=${BASH_SOURCE[0]}
command=${self##*/}
[[ $self == /* ]] || self=$PWD/$self
while [[ -L $self ]]; do
  link=$(readlink "$self")
  if [[ $link == /* ]]; then self=$link; else self=${self%/*}/$link; fi
done
# This file is two folders deep both in a release and in a checkout.
root=$(cd -P "${self%/*}/../.." && pwd)
if [[ -x $root/bin/caudex ]]; then exec "$root/bin/caudex" "$command" "$@"; fi
exec "$root/scripts/caudex" "$command" "$@"
