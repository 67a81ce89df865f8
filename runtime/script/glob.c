#include "script/glob.h"

/* The length of the [...] at the front of `pattern`, or 0 if it is never closed. */
static size_t match_class(struct lw_text pattern, unsigned char letter, bool *matches) {
    const unsigned char *text = (const unsigned char *)pattern.data;
    bool inverted = pattern.size > 1 && (text[1] == '!' || text[1] == '^');
    size_t first = inverted ? 2 : 1;
    bool found = false;
    for (size_t i = first; i < pattern.size; i++) {
        if (text[i] == ']' && i > first) {
            *matches = found != inverted;
            return i + 1;
        }
        bool is_range = i + 2 < pattern.size && text[i + 1] == '-' && text[i + 2] != ']';
        found |= letter >= text[i] && letter <= text[is_range ? i + 2 : i];
        i += is_range ? 2 : 0;
    }
    return 0;
}

/* How much of the pattern's front stands for this one letter; 0 if it stands for another. */
static size_t match_one(struct lw_text pattern, char letter) {
    bool matches = false;
    size_t size =
        pattern.data[0] == '[' ? match_class(pattern, (unsigned char)letter, &matches) : 0;
    if (size)
        return matches ? size : 0;
    if (pattern.data[0] == '\\' && pattern.size > 1)
        return pattern.data[1] == letter ? 2 : 0;
    return pattern.data[0] == '?' || pattern.data[0] == letter;
}

/* Only the last star ever needs to take more, so the time is at most the product of the lengths. */
bool lw_glob_matches(struct lw_text pattern, struct lw_text name) {
    size_t at = 0;
    size_t after_star = 0;
    size_t taken_to = 0;
    for (size_t done = 0; done < name.size;) {
        struct lw_text rest = {pattern.data + at, pattern.size - at};
        if (rest.size && rest.data[0] == '*') {
            if (rest.size == 1)
                return true;
            after_star = ++at;
            taken_to = done;
            continue;
        }
        size_t size = rest.size ? match_one(rest, name.data[done]) : 0;
        if (!size && !after_star)
            return false;
        at = size ? at + size : after_star;
        done = size ? done + 1 : ++taken_to;
    }
    while (at < pattern.size && pattern.data[at] == '*')
        at++;
    return at == pattern.size;
}

bool lw_glob_matches_file(const char *pattern, const char *path, bool whole_archives) {
    struct lw_text archive = {path, 0};
    struct lw_text member = lw_text_of(path);
    const char *bracket = strrchr(path, '(');
    if (bracket && member.data[member.size - 1] == ')') {
        archive.size = (size_t)(bracket - path);
        member = (struct lw_text){bracket + 1, member.size - archive.size - 2};
    }
    const char *colon = strchr(pattern, ':');
    if (!colon)
        return lw_glob_matches(lw_text_of(pattern), member) ||
               (whole_archives && archive.size && lw_glob_matches(lw_text_of(pattern), archive));
    if (colon[1] && !lw_glob_matches(lw_text_of(colon + 1), member))
        return false;
    struct lw_text wanted = {pattern, (size_t)(colon - pattern)};
    return wanted.size ? archive.size && lw_glob_matches(wanted, archive) : !archive.size;
}
