# shellcheck shell=bash
# Bash completion for Linkwright's tools. It reads the tool's own --help, so it also serves those that
# lw-gen makes:  complete -o filenames -F _linkwright toy-ld

# Sets `options` to every spelling, and `values` and `meanings` to what the help says of each.
_linkwright_read_help() {
    local line term spelling value spellings=()
    while IFS= read -r line; do
        if [[ $line == '  -'* ]]; then
            line=${line:2}
            term=${line%%  *}
            line=${line:${#term}}
            read -ra spellings <<<"${term//, / }"
            value=
            if [[ ${spellings[-1]} != -* ]]; then
                value=${spellings[-1]}
                unset 'spellings[-1]'
            fi
            [[ $term != *=* || $value ]] || value=${term#*=}
            for spelling in "${spellings[@]}"; do
                spelling=${spelling%%[[=]*}
                options+=("$spelling")
                [[ $term == "${spelling}[="* ]] || values[$spelling]+=${value:+ $value}
            done
        elif [[ $line != '   '* ]]; then
            spellings=()
        fi
        for spelling in "${spellings[@]}"; do
            meanings[${spelling%%[[=]*}]+=$line
        done
    done < <("$tool" --help 2>/dev/null)
}

# The words of a meaning such as "binary, ihex or srec (default: ...)".
_linkwright_choices() {
    local text=$1 list='^ *([[:alnum:]-]+, )*[[:alnum:]-]+ or [[:alnum:]-]+ *$'
    while [[ $text =~ \ *\([^\)]*\) ]]; do
        text=${text/"${BASH_REMATCH[0]}"/}
    done
    text=${text##*:}
    if [[ $text =~ $list ]]; then
        text=${text/ or / }
        echo "${text//,/}"
    fi
}

_linkwright_offer() {
    local choice
    for choice; do
        [[ $choice != "$word"* ]] || COMPREPLY+=("$choice")
    done
}

_linkwright_value() {
    local value=${values[$1]# } choices
    case $value in
    TARGET) choices=$("$tool" --list-targets 2>/dev/null | cut -d ' ' -f 1) ;;
    FOLDER) mapfile -t COMPREPLY < <(compgen -d -- "$word") ;;
    *FILE* | XML) mapfile -t COMPREPLY < <(compgen -f -- "$word") ;;
    [[:lower:]]* | *'|'*) choices=${value//|/ } ;;
    *) choices=$(_linkwright_choices "${meanings[$1]}") ;;
    esac
    read -rd '' -a choices <<<"${choices-}" || true
    _linkwright_offer "${choices[@]}"
}

_linkwright() {
    local tool=${1/#\~\//$HOME/} word=$2 option=$3 options=() is_joined=
    local -A values=() meanings=()
    COMPREPLY=()
    _linkwright_read_help
    # Bash makes three words of "--option=value".
    if [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        is_joined=yes word=
    elif [[ $option == = ]]; then
        is_joined=yes option=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if [[ $option == -* && (${values[$option]-} || ($is_joined && ${meanings[$option]-})) ]]; then
        values[$option]+=
        _linkwright_value "$option"
    elif [[ $word == -* ]]; then
        _linkwright_offer "${options[@]}"
    elif [[ ${tool##*/} == lw-gen ]]; then
        mapfile -t COMPREPLY < <(compgen -d -- "$word"; compgen -f -X '!*.lwd' -- "$word")
    else
        mapfile -t COMPREPLY < <(compgen -f -- "$word")
    fi
}

complete -o filenames -F _linkwright lw-as lw-cobol lw-dump lw-gen lw-ld lw-run
