#!/bin/sh
# Usage: relative_path.sh FROM TO
# Prints the way from one absolute directory to another. Neither need exist.
set -eu

tidy() {
    printf '%s/\n' "$1" | sed 's|//*|/|g'
}

from=$(tidy "$1") to=$(tidy "$2") up=
while [ "${to#"$from"}" = "$to" ] && [ "$from" != ./ ] && [ "$from" != / ]; do
    from=$(tidy "$(dirname "$from")") up=../$up
done
way=$up${to#"$from"}
way=${way%/}
printf '%s\n' "${way:-.}"
