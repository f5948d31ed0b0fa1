# shellcheck shell=bash
# Completion for pclscope and pclscope-cli. Subcommands, options and devices come from the programs themselves.
_pclscope() {
    local current=$2 previous=$3 words=
    if [ "$previous" = --device ]; then
        words=$(pclscope-cli list devices | sed -n 's/^| .\([a-z0-9-]*\). |.*/\1/p')
    elif [ "$previous" = --language ]; then
        words="auto pcl hpgl pclxl pclm"
    elif [ "$previous" = sample ] || [ "$previous" = --sample ]; then
        words="inkjet office pcl6 streak"
    elif [ "${1##*/}" = pclscope ]; then
        [[ $current != -* ]] || words="--page --at --device --language --sample --screenshot --help --version"
    elif [ "$COMP_CWORD" = 1 ]; then
        words="--help --version $(pclscope-cli --help | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p')"
    elif [[ $current == -* ]]; then
        words=$(pclscope-cli "${COMP_WORDS[1]}" --help 2>/dev/null | grep '^  -' | grep -o -e '--[a-z-]*')
    elif [ "${COMP_WORDS[1]}" = why ] && [ "$COMP_CWORD" = 3 ]; then
        words="blank page-end paper orientation tray duplex copies font missing garbage position colour spot"
    elif [ "$previous" = list ]; then
        words="commands problems devices filters"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
}
complete -o default -F _pclscope pclscope pclscope-cli
