#!/bin/sh
# Give this folder's Semcolor a menu entry, a command and the .semcolor file type, for this user.
# The folder stays where it is. `install.sh --remove` undoes it.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/semcolor.desktop
type=$data/mime/packages/semcolor.xml
vector=$data/icons/hicolor/scalable/apps/semcolor.svg
bitmap=$data/icons/hicolor/256x256/apps/semcolor.png
link=$HOME/.local/bin/semcolor
# Where the link led, so that a `semcolor` command from pip or pipx is never touched.
ours=$(sed -n 's/^X-Semcolor-Program=//p' "$entry" 2>/dev/null || true)

remove_link() {
    if [ -L "$link" ] && [ "$(readlink "$link")" = "$ours" ]; then rm "$link"; fi
}

case ${1-} in
"")
    remove_link
    for file in "$entry" "$type" "$vector" "$bitmap" "$link"; do mkdir -p "${file%/*}"; done
    cp "$here/semcolor.xml" "$type"
    cp "$here/_internal/semcolor_app/_resources/icon/icon.svg" "$vector"
    cp "$here/_internal/semcolor_app/_resources/icon/icon.png" "$bitmap"
    # The Desktop Entry specification escapes once for the argument and once for the string.
    program=$(printf '%s\n' "$here/semcolor" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    {
        grep -v '^Exec=' "$here/semcolor.desktop"
        # env, because desktops look for the program before they undo the escapes.
        printf 'Exec=env "%s" %%f\nX-Semcolor-Program=%s\n' "$program" "$here/semcolor"
    } >"$entry"
    [ -e "$link" ] || [ -L "$link" ] || ln -s "$here/semcolor" "$link"
    echo "Semcolor is in your menu. If you move $here, run this again."
    ;;
--remove)
    remove_link
    rm -f "$entry" "$type" "$vector" "$bitmap"
    echo "Semcolor is out of your menu. You can delete $here."
    ;;
*)
    echo "Usage: install.sh [--remove]" >&2
    exit 2
    ;;
esac

# Not every system has these tools.
update-mime-database "$data/mime" >/dev/null 2>&1 || true
update-desktop-database "$data/applications" >/dev/null 2>&1 || true
