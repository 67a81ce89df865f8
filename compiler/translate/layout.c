/* Formats, sizes and offsets. Items are packed six characters to a word; binary and SYNCHRONIZED
 * ones take whole words, and a group that has such an item starts a word. */
#include "compiler/translate/syntax.h"

#include <inttypes.h>

/* Sizes stop growing here, far beyond memory, so that none overflows. */
#define HUGE_SIZE (UINT64_C(1) << 33)

static bool has(const struct item *item, enum clause clause) {
    return item->clauses.given & 1U << clause;
}

static bool refuse(struct compiler *compiler, struct item *item, const char *complaint) {
    if (!item->broken)
        cobol_error(compiler, item->place, "'%s' %s", cobol_item_name(item), complaint);
    item->broken = true;
    return false;
}

static uint64_t whole_words(uint64_t size) {
    return cobol_words_for(size) * WORD_CHARACTERS;
}

/* ---- Elementary items ---- */

static const char *repeated(struct compiler *compiler, char symbol, int64_t count) {
    return count > 0 ? lw_format(compiler->arena, "%c(%" PRId64 ")", symbol, count) : "";
}

/* The picture that 1961's SIZE, CLASS, SIGNED, POINT and editing clauses stand for. */
static const char *picture_of_clauses(struct compiler *compiler, const struct item *item) {
    const struct clauses *clauses = &item->clauses;
    int64_t size = clauses->size, point = clauses->point;
    bool is_number = clauses->class == CATEGORY_NUMERIC || clauses->usage == USAGE_BINARY ||
                     clauses->is_signed || has(item, CLAUSE_POINT) || clauses->suppression;
    if (!is_number)
        return repeated(compiler, clauses->class == CATEGORY_ALPHABETIC ? 'A' : 'X', size);
    int64_t fraction = point < 0 ? 0 : point < size ? point : size;
    int64_t suppressed = clauses->suppression ? size - fraction - clauses->leaving : 0;
    suppressed = suppressed < 0 ? 0 : suppressed;
    return lw_format(
        compiler->arena, "%s%s%s%s%s%s%s", clauses->is_signed ? "S" : "",
        repeated(compiler, clauses->suppression == '$' ? compiler->currency : clauses->suppression,
                 suppressed),
        repeated(compiler, '9', size - fraction - suppressed), repeated(compiler, 'P', -point),
        point > 0 ? "V" : "", repeated(compiler, 'P', point - size),
        repeated(compiler, '9', fraction));
}

static bool agrees_with_picture(struct compiler *compiler, struct item *item) {
    const struct clauses *clauses = &item->clauses;
    if (has(item, CLAUSE_SIZE) && clauses->size != item->size)
        return refuse(compiler, item, "has a SIZE that is not that of its PICTURE");
    if (has(item, CLAUSE_EDITING) || (clauses->is_signed && !item->format.has_sign) ||
        (has(item, CLAUSE_POINT) && clauses->point != item->format.scale))
        return refuse(compiler, item,
                      "has a SIGNED, POINT or editing clause that its PICTURE lacks");
    bool is_number = item->format.category >= CATEGORY_NUMERIC;
    if (has(item, CLAUSE_CLASS) && clauses->class != CATEGORY_ALPHANUMERIC &&
        is_number != (clauses->class == CATEGORY_NUMERIC))
        return refuse(compiler, item, "has a CLASS that is not that of its PICTURE");
    return true;
}

static bool find_format(struct compiler *compiler, struct item *item) {
    struct clauses *clauses = &item->clauses;
    bool has_picture = has(item, CLAUSE_PICTURE);
    if (clauses->usage == USAGE_INDEX && has_picture)
        return refuse(compiler, item, "is an INDEX, so it cannot have a PICTURE");
    if (clauses->usage == USAGE_INDEX)
        clauses->picture = LW_TEXT("S9(10)");
    else if (!has_picture && !has(item, CLAUSE_SIZE))
        return refuse(compiler, item, "needs a PICTURE, a SIZE, or entries under it");
    else if (!has_picture && clauses->is_signed && clauses->suppression)
        return refuse(compiler, item, "has an editing clause, so it cannot be SIGNED");
    else if (!has_picture)
        clauses->picture = lw_text_of(picture_of_clauses(compiler, item));
    item->size = cobol_read_picture(compiler, clauses->picture,
                                    has_picture ? clauses->picture_place : item->place,
                                    clauses->blank_when_zero, &item->format);
    item->broken |= !item->size;
    return item->size && (!has_picture || agrees_with_picture(compiler, item));
}

static void describe_elementary(struct compiler *compiler, struct item *item) {
    const struct clauses *clauses = &item->clauses;
    struct format *format = &item->format;
    if (!find_format(compiler, item)) {
        *format = (struct format){.category = CATEGORY_ALPHANUMERIC};
        item->size = 1;
        return;
    }
    bool is_number = format->category == CATEGORY_NUMERIC;
    if (format->digits > WORD_DIGITS)
        cobol_later(compiler, item->place, "an item of more than ten digits");
    if (clauses->blank_when_zero && format->category != CATEGORY_NUMERIC_EDITED)
        refuse(compiler, item, "is not a number, so it cannot be BLANK WHEN ZERO");
    if (clauses->justified && (is_number || format->pattern.size))
        refuse(compiler, item, "is a number or is edited, so it cannot be JUSTIFIED");
    if (has(item, CLAUSE_SIGN) && !(is_number && format->has_sign && clauses->usage < USAGE_BINARY))
        refuse(compiler, item, "has a SIGN clause, so it must be a DISPLAY item with an S");
    format->justified = clauses->justified;
    if (clauses->usage >= USAGE_BINARY && !is_number) {
        refuse(compiler, item, "is COMPUTATIONAL, so its PICTURE may have only 9, S, V and P");
    } else if (clauses->usage >= USAGE_BINARY) {
        format->form = MOBIDIC_COB_BINARY;
        item->size = format->digits > WORD_DIGITS ? 2 * WORD_CHARACTERS : WORD_CHARACTERS;
        item->has_signed_word = format->has_sign;
    } else if (is_number && format->has_sign) {
        format->sign_leads = clauses->sign_side == SIDE_LEFT;
        format->sign_separate = clauses->sign_separate;
        item->size += clauses->sign_separate;
    }
}

/* ---- Groups ---- */

static void inherit(struct compiler *compiler, struct item *item, const struct clauses *group) {
    struct clauses *clauses = &item->clauses;
    if (clauses->usage && group->usage && clauses->usage != group->usage)
        refuse(compiler, item, "has a USAGE that is not that of its group");
    if (!clauses->usage)
        clauses->usage = group->usage;
    if (!clauses->synchronized)
        clauses->synchronized = group->synchronized;
    if (!clauses->class)
        clauses->class = group->class;
    if (!clauses->sign_side) {
        clauses->sign_side = group->sign_side;
        clauses->sign_separate = group->sign_separate;
    }
}

static void describe(struct compiler *compiler, struct item *item, size_t tables) {
    const unsigned elementary = 1U << CLAUSE_PICTURE | 1U << CLAUSE_JUSTIFIED | 1U << CLAUSE_BLANK |
                                1U << CLAUSE_SIGNED | 1U << CLAUSE_POINT | 1U << CLAUSE_EDITING;
    tables += item->occurs > 0;
    if (item->occurs && tables == 4)
        cobol_later(compiler, item->place, "a table of more than three dimensions");
    if (tables > MOST_SUBSCRIPTS)
        refuse(compiler, item, "lies in more than seven tables");
    if (!item->children) {
        describe_elementary(compiler, item);
        item->aligned = item->format.form == MOBIDIC_COB_BINARY || item->clauses.synchronized;
    } else if (item->clauses.given & elementary) {
        refuse(compiler, item, "has entries under it, so it cannot have a PICTURE or the like");
    }
    for (struct item *child = item->children; child; child = child->next) {
        inherit(compiler, child, &item->clauses);
        describe(compiler, child, tables);
        item->aligned |= child->aligned;
        item->has_signed_word |= child->has_signed_word;
    }
}

bool cobol_redefines(struct compiler *compiler, struct item *item, const struct item *original,
                     const struct item *previous) {
    const struct expression *name = item->clauses.redefines;
    if (!name)
        return false;
    if (previous && (lw_text_is(name->text, cobol_item_name(original)) ||
                     lw_text_is(name->text, cobol_item_name(previous)))) {
        item->redefined = original;
        return true;
    }
    return cobol_error(compiler, name->place,
                       "REDEFINES must name the entry just before, at the same level");
}

static uint64_t place(struct compiler *compiler, struct item *item, uint64_t start);

static uint64_t place_children(struct compiler *compiler, struct item *group) {
    const struct item *original = NULL, *previous = NULL;
    uint64_t start = group->offset, end = start;
    for (struct item *child = group->children; child; previous = child, child = child->next) {
        if (!cobol_redefines(compiler, child, original, previous)) {
            original = child;
            start = child->aligned ? whole_words(end) : end;
        }
        if (group->variable_table && !child->redefined)
            refuse(compiler, child, "follows a table that has DEPENDING ON, which must come last");
        uint64_t child_end = place(compiler, child, start);
        if (child->redefined && child_end > end && !child->broken && !child->redefined->broken)
            cobol_warning(compiler, child->place, "'%s' is longer than '%s', which it redefines",
                          cobol_item_name(child), cobol_item_name(child->redefined));
        end = child_end > end ? child_end : end;
        group->variable_table = child->clauses.depending ? child : child->variable_table;
    }
    if (group->variable_table && group->occurs)
        refuse(compiler, group, "is a table, so no table in it can have DEPENDING ON");
    return end;
}

/* Returns where the item's last occurrence ends. */
static uint64_t place(struct compiler *compiler, struct item *item, uint64_t start) {
    if (item->aligned && !item->children)
        start = whole_words(start);
    item->offset = start;
    if (item->children)
        item->size = place_children(compiler, item) - start;
    if (item->children && has(item, CLAUSE_SIZE) && item->clauses.size != item->size &&
        !item->aligned)
        refuse(compiler, item,
               lw_format(compiler->arena, "has %" PRIu64 " characters, which is not its SIZE",
                         item->size));
    item->stride = item->aligned ? whole_words(item->size) : item->size;
    if (!item->children && item->clauses.synchronized == SIDE_RIGHT)
        item->offset += item->stride - item->size;
    if (item->stride > HUGE_SIZE / (item->occurs ? item->occurs : 1)) {
        refuse(compiler, item, "is larger than memory by more than a billion words");
        item->size = item->stride = 1;
        return start + 1;
    }
    return start + item->stride * (item->occurs ? item->occurs : 1);
}

void cobol_lay_out(struct compiler *compiler, struct item *record) {
    describe(compiler, record, 0);
    place(compiler, record, 0);
}

void cobol_move_record(struct item *record, uint64_t offset) {
    record->offset += offset;
    for (struct item *child = record->children; child; child = child->next)
        cobol_move_record(child, offset);
}

/* ---- RENAMES ---- */

static const struct item *renamed(struct compiler *compiler, struct item *item,
                                  const struct expression *name) {
    const struct item *tables[MOST_SUBSCRIPTS];
    struct expression in_record = *name;
    bool ambiguous = false;
    if (!name->qualifier && item->parent->name)
        in_record.qualifier = cobol_name_of(compiler, name->place, item->parent);
    const struct item *found = cobol_match_name(compiler, &in_record, &ambiguous);
    found = found && !ambiguous ? found : cobol_find_item(compiler, name);
    if (found && (found->kind != ITEM_DATA || found->level == LEVEL_RENAMES ||
                  !cobol_is_within(found, item->parent) || cobol_tables_of(found, tables)))
        refuse(compiler, item, "must rename items of the record before it that are in no table");
    item->broken |= !found || found->broken;
    return item->broken ? NULL : found;
}

void cobol_rename(struct compiler *compiler, struct item *item) {
    const struct clauses *clauses = &item->clauses;
    if (!clauses->renames) {
        refuse(compiler, item, "needs a RENAMES clause");
        return;
    }
    const struct item *first = renamed(compiler, item, clauses->renames);
    const struct item *last =
        clauses->renames_through ? renamed(compiler, item, clauses->renames_through) : first;
    if (!first || !last)
        return;
    if (last->offset < first->offset || last->offset + last->size < first->offset + first->size) {
        refuse(compiler, item, "must rename from an earlier item THRU a later one");
        return;
    }
    if (first == last)
        item->format = first->format;
    item->offset = first->offset;
    item->size = item->stride = last->offset + last->size - first->offset;
}
