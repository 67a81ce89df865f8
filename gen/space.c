#include "gen/space.h"

#include "base/cells.h"

enum { MOST_SPACES = 64 };

static const char *const space_settings[] = {"cell", "main", "origin", "size"};

static struct space own_memory(const struct machine *machine) {
    return (struct space){0, machine->cell, machine->marks, 0, lw_mask(machine->address_bits)};
}

static bool is_main(struct generator *generator, const struct declaration *space) {
    const struct expr *value = setting_of(space->bindings, "main");
    uint64_t flag = 0;
    return value && constant_number(generator, value, &flag) && flag;
}

static unsigned number_of(struct generator *generator, const struct declaration *space) {
    bool is_own = is_main(generator, space);
    unsigned number = 1;
    EACH_DECLARATION(earlier, generator, DECLARE_SPACE) {
        if (earlier == space || number == MOST_SPACES)
            break;
        if (is_own && is_main(generator, earlier))
            complain(generator, space->position, "'%s' is the main space already", earlier->name);
        number += !is_main(generator, earlier);
    }
    if (number == MOST_SPACES)
        complain(generator, space->position, "a machine has at most %d spaces", MOST_SPACES);
    return is_own ? 0 : number;
}

static uint64_t number_setting(struct generator *generator, const struct declaration *space,
                               const char *name, uint64_t usual, uint64_t least, uint64_t most) {
    const struct expr *value = setting_of(space->bindings, name);
    if (value)
        constant_between(generator, value, name, least, most, &usual);
    return usual;
}

const struct space *resolve_space(struct generator *generator, struct declaration *declaration,
                                  struct lw_position use) {
    if (!begin_declaration(generator, declaration, use))
        return declaration->meaning;
    struct space space = own_memory(&generator->machine);
    check_setting_names(generator, declaration->bindings, "a space", space_settings,
                        LW_COUNT(space_settings));
    space.number = number_of(generator, declaration);
    space.cell = (unsigned)number_setting(generator, declaration, "cell", space.cell, 1, 64);
    if (space.cell != generator->machine.cell && !space.number)
        complain(generator, declaration->position, "the main space has the machine's own cells");
    space.marks = space.cell == generator->machine.cell ? space.marks : 0;
    space.origin = number_setting(generator, declaration, "origin", 0, 0, INT64_MAX);
    uint64_t size = number_setting(generator, declaration, "size", 0, 1, INT64_MAX);
    space.last = size ? space.origin + size - 1 : space.last;
    if (space.origin > space.last)
        complain(generator, declaration->position,
                 "this space starts beyond the machine's last address");
    end_declaration(generator, declaration,
                    lw_duplicate(generator->arena, &space, 1, sizeof space));
    return declaration->meaning;
}

struct space find_space(struct generator *generator, const struct expr *name) {
    struct declaration *declaration =
        name ? find_declaration(generator, name->name, DECLARE_SPACE) : NULL;
    if (name && !declaration)
        complain_unknown(generator, name, DECLARE_SPACE, "space");
    const struct space *space =
        declaration ? resolve_space(generator, declaration, name->position) : NULL;
    return space ? *space : own_memory(&generator->machine);
}

const char *c_site_cell(struct generator *generator, struct space space,
                        struct lw_position position, const char *shift, unsigned count) {
    const char *line = c_line(generator, position);
    const char *site =
        generator->counts[DECLARE_SPACE]
            ? lw_format(generator->arena, "lw_site_with_cells(lw_site_of(run), %s, %u)", line,
                        space.cell)
            : "lw_site_of(run)";
    return lw_format(generator->arena, "lw_site_cell(%s, %s, %s, %u)", site, line, shift, count);
}

static void emit_space(struct generator *generator, const char *name, struct space space) {
    struct lw_arena *arena = generator->arena;
    emit(&generator->source, "[%u] = {\"%s\", {%u, %u, %s}, %s, %s},", space.number, name,
         space.cell, space.marks, c_bool(generator->machine.little), c_number(arena, space.origin),
         c_number(arena, space.last));
}

const char *translate_spaces(struct generator *generator) {
    bool has_main = false;
    EACH_DECLARATION(each, generator, DECLARE_SPACE) {
        const struct space *space = resolve_space(generator, each, each->position);
        has_main |= space && !space->number;
    }
    if (!generator->counts[DECLARE_SPACE] || generator->context->errors)
        return "";
    emit(&generator->source, "static const struct lw_space spaces__[] = {");
    if (!has_main)
        emit_space(generator, "main", own_memory(&generator->machine));
    EACH_DECLARATION(each, generator, DECLARE_SPACE) {
        emit_space(generator, each->name, *(const struct space *)each->meaning);
        if (!has_main && same(each->name, "main"))
            complain(generator, each->position,
                     "'main' is the machine's own space; add 'main = true'");
    }
    emit(&generator->source, "};");
    return ".spaces = spaces__, .space_count = LW_COUNT(spaces__),";
}
