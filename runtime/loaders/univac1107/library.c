/* The inputs: main programs, and the subroutines that may be retrieved. A subroutine comes from a
 * library tape, whose directory alone is read at first, or from a Program File of its own. */
#include "loaders/univac1107/clamp.h"

#include "object/write.h"

enum { LISTED_CHARACTERS = 6 };

static const char *const bank_properties[BANKS] = {"ibank", "dbank"};

struct lw_text lw_clamp_short_name(struct lw_text name) {
    struct lw_text rest = name;
    for (unsigned i = 0; i < LISTED_CHARACTERS && rest.size; i++)
        lw_take_utf8(&rest);
    return (struct lw_text){name.data, name.size - rest.size};
}

static const struct lw_file_kind *file_kind(const struct clamp *clamp, const char *name) {
    return lw_target_file_kind(clamp->link->target, name);
}

static bool is_subroutine(const struct lw_module *module) {
    uint64_t type = lw_clamp_type(module);
    return type == UNIVAC1107_DIRECT_SUBROUTINE || type == UNIVAC1107_NEUTRAL_SUBROUTINE ||
           type == UNIVAC1107_EXEC_SUBROUTINE;
}

/* A subroutine's banks are its first two sections. Its DBANK is as long as its core table says,
 * even if its words stop short of that. */
static struct member card_of(struct clamp *clamp, struct lw_module *module) {
    uint64_t first = lw_module_property(module, "first_cell")->value;
    struct member member = {.name = module->name,
                            .path = module->path,
                            .type = lw_clamp_type(module),
                            .file = {(const uint64_t *)module->input.data + first,
                                     lw_module_property(module, "end_cell")->value - first},
                            .module = module};
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        struct lw_property item = {.text = symbol->name};
        struct lw_section *dbank = &module->sections[1 + DBANK];
        if (symbol->tag == UNIVAC1107_DBANK_TAG)
            dbank->size = lw_max(dbank->size, symbol->size - dbank->address);
        if (symbol->tag == UNIVAC1107_SUBROUTINE_TAG)
            item.name = LW_TEXT("subsidiary");
        if (symbol->tag == UNIVAC1107_ENTRANCE_TAG) {
            item.name = LW_TEXT("entrance");
            item.value = symbol->value + module->sections[1 + IBANK].address;
        }
        if (item.name.size)
            LW_PUSH(clamp->arena, &member.lists, item);
    }
    for (unsigned bank = 0; bank < BANKS; bank++)
        member.bank_words[bank] = module->sections[1 + bank].size;
    return member;
}

/* There is room between two ranks for each segment's copy. */
static uint64_t next_rank(const struct clamp *clamp) {
    return (uint64_t)(clamp->members.count + clamp->main_programs.count + 1) << 16;
}

static void add_member(struct clamp *clamp, const struct lw_input *input, struct member model) {
    struct member *member = lw_duplicate(clamp->arena, &model, 1, sizeof model);
    member->entry = lw_link_add_member(clamp->link, NULL, member);
    member->rank = next_rank(clamp);
    member->is_in_archive = lw_is_archive(input->bytes);
    member->is_loose = member->module && !member->is_in_archive;
    member->is_whole = input->whole_archive && member->is_in_archive;
    LW_PUSH(clamp->arena, &clamp->members, member);
}

static void add_directory(struct clamp *clamp, const struct lw_input *input,
                          const struct lw_module *directory) {
    struct member member = {0};
    for (uint32_t i = 1; i < directory->property_count; i++) {
        const struct lw_property *property = &directory->properties[i];
        if (lw_text_is(property->name, bank_properties[IBANK])) {
            member.bank_words[IBANK] = property->value;
        } else if (lw_text_is(property->name, bank_properties[DBANK])) {
            member.bank_words[DBANK] = property->value;
        } else if (lw_text_is(property->name, "card")) {
            const struct lw_section *file = &directory->sections[property->section];
            member.name = property->text;
            member.path = directory->path;
            member.type = property->value;
            member.file = (struct lw_cells){file->cells, file->filled};
            add_member(clamp, input, member);
            member = (struct member){0};
        } else {
            LW_PUSH(clamp->arena, &member.lists, *property);
        }
    }
}

static bool read_file(struct clamp *clamp, const struct lw_input *input,
                      const struct lw_archive_member *file) {
    const struct lw_target *target = clamp->link->target;
    bool is_tape = lw_recognise(target, file_kind(clamp, "library"), file->bytes);
    struct lw_modules modules = {0};
    if (!lw_read_modules(clamp->context, target, file_kind(clamp, is_tape ? "library" : "object"),
                         file->name, file->bytes, &modules))
        return false;
    for (size_t m = 0; m < modules.count; m++) {
        struct lw_module *module = modules.items[m];
        module->rank = next_rank(clamp);
        if (is_tape)
            add_directory(clamp, input, module);
        else if (is_subroutine(module))
            add_member(clamp, input, card_of(clamp, module));
        else
            LW_PUSH(clamp->arena, &clamp->main_programs, module);
    }
    return true;
}

/* A list knows a subroutine by its name. An archive is asked for entrances too, but names win. */
static void offer_members(struct clamp *clamp) {
    struct member *const *members = clamp->members.items;
    for (size_t i = 0; i < clamp->members.count; i++)
        lw_member_offer(clamp->link, members[i]->entry, lw_clamp_short_name(members[i]->name));
    for (size_t i = 0; i < clamp->members.count; i++)
        for (size_t k = 0; members[i]->is_in_archive && k < members[i]->lists.count; k++)
            if (lw_text_is(members[i]->lists.items[k].name, "entrance"))
                lw_member_offer(clamp->link, members[i]->entry, members[i]->lists.items[k].text);
}

bool lw_clamp_read_inputs(struct clamp *clamp) {
    bool is_good = true;
    for (size_t i = 0; i < clamp->link->options->inputs.count; i++) {
        const struct lw_input *input = &clamp->link->options->inputs.items[i];
        struct lw_files files = {0};
        is_good &= lw_list_files(clamp->context, input->path, input->bytes, &files);
        for (size_t k = 0; k < files.count; k++)
            is_good &= read_file(clamp, input, &files.items[k]);
    }
    offer_members(clamp);
    return is_good;
}

static bool lists_item(const struct member *member, const struct lw_property *item) {
    for (size_t i = 0; i < member->lists.count; i++) {
        const struct lw_property *own = &member->lists.items[i];
        if (lw_text_equal(own->name, item->name) && lw_text_equal(own->text, item->text) &&
            own->value == item->value)
            return true;
    }
    return false;
}

static bool same_card(const struct member *a, const struct member *b) {
    bool same = lw_text_equal(a->name, b->name) && a->type == b->type &&
                a->bank_words[IBANK] == b->bank_words[IBANK] &&
                a->bank_words[DBANK] == b->bank_words[DBANK] && a->lists.count == b->lists.count;
    for (size_t i = 0; same && i < a->lists.count; i++)
        same = lists_item(b, &a->lists.items[i]);
    return same;
}

bool lw_clamp_read_member(struct clamp *clamp, struct member *member) {
    const struct lw_target *target = clamp->link->target;
    const struct lw_file_kind *kind = file_kind(clamp, "object");
    const char *path = lw_format(clamp->arena, "%s(%s)", member->path, shown(clamp, member->name));
    struct lw_bytes bytes = kind->medium->encode(clamp->context, member->file, target->file_shape);
    struct lw_modules modules = {0};
    if (!lw_read_modules(clamp->context, target, kind, path, bytes, &modules))
        return false;
    struct lw_module *module = modules.items[0];
    struct member found = is_subroutine(module) ? card_of(clamp, module) : (struct member){0};
    if (!found.module || !same_card(member, &found))
        return lw_error(clamp->context, path,
                        "the Program File of '%s' does not agree with its Directory Card",
                        shown(clamp, module->name));
    module->path = member->path;
    member->module = module;
    return true;
}

static bool check_members(struct clamp *clamp) {
    size_t errors = clamp->context->errors;
    for (size_t i = 0; i < clamp->main_programs.count; i++)
        lw_error(clamp->context, lw_module_label(clamp->arena, clamp->main_programs.items[i]),
                 "this is a main program, but a library holds only subroutines");
    for (size_t i = 0; i < clamp->members.count; i++) {
        struct member *member = clamp->members.items[i];
        const struct member *first =
            lw_link_find_member(clamp->link, lw_clamp_short_name(member->name))->data;
        if (first != member)
            lw_error(clamp->context, member->path,
                     "'%s' cannot be told from '%s' of %s by its first six characters",
                     shown(clamp, member->name), shown(clamp, first->name), first->path);
        else if (!member->module)
            lw_clamp_read_member(clamp, member);
    }
    return clamp->context->errors == errors;
}

bool lw_clamp_write_library(struct clamp *clamp) {
    const struct lw_file_kind *kind = lw_link_output_kind(clamp->link, "library");
    if (!kind || !check_members(clamp))
        return false;
    const char *path = clamp->link->options->output;
    struct lw_module *library = lw_module_create(clamp->arena, clamp->link->target, path,
                                                 (uint32_t)clamp->members.count, 0);
    LW_VECTOR(struct lw_property) cards = {0};
    LW_PUSH(clamp->arena, &cards, (struct lw_property){0});
    for (uint32_t i = 0; i < clamp->members.count; i++) {
        const struct member *member = clamp->members.items[i];
        struct lw_section *file = &library->sections[i + 1];
        file->cells = member->file.data;
        file->size = file->filled = member->file.count;
        for (size_t item = 0; item < member->lists.count; item++)
            LW_PUSH(clamp->arena, &cards, member->lists.items[item]);
        for (unsigned bank = 0; bank < BANKS; bank++)
            LW_PUSH(clamp->arena, &cards,
                    (struct lw_property){.name = lw_text_of(bank_properties[bank]),
                                         .value = member->bank_words[bank]});
        LW_PUSH(clamp->arena, &cards,
                (struct lw_property){
                    .name = LW_TEXT("card"), .text = member->name, .value = member->type});
    }
    library->properties = cards.items;
    library->property_count = (uint32_t)cards.count;
    return lw_write_module(clamp->context, kind, library, path);
}
