/* Sections that no input holds: the linker's name, and the build id. */
#include "base/version.h"
#include "loaders/elf/elf.h"

const struct lw_template *lw_elf_template(struct lw_elf *elf, const char *name) {
    const struct lw_target *target = elf->link->target;
    const struct lw_template *template = lw_target_template(target, name);
    if (!template)
        lw_error(elf->link->context, NULL, "the description of %s has no template '%s'",
                 target->name, name);
    return template;
}

struct lw_section *lw_elf_add_section(struct lw_elf *elf, const struct lw_template *template,
                                      uint64_t extra, uint8_t **cells) {
    struct lw_section model = template->section;
    model.size = model.filled = template->size + extra;
    model.cells = *cells = lw_allocate(&elf->link->context->arena, model.size, 1);
    return lw_link_add_section(elf->link, &model);
}

void lw_elf_add_comment(struct lw_elf *elf) {
    static const char comment[] = "Linker: Linkwright " LW_VERSION;
    lw_link_add_section(elf->link, &(struct lw_section){.name = LW_TEXT(".comment"),
                                                        .cells = comment,
                                                        .filled = sizeof comment,
                                                        .size = sizeof comment,
                                                        .align = 1,
                                                        .item_size = 1,
                                                        .unloaded = true,
                                                        .merged = true,
                                                        .strings = true});
}

static void decode_digits(const char *digits, uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        uint64_t value = 0;
        lw_parse_digits((struct lw_text){digits + 2 * i, 2}, 16, &value);
        bytes[i] = (uint8_t)value;
    }
}

static bool draw_random_bytes(struct lw_context *context, uint8_t *bytes, size_t size) {
    static const char path[] = "/dev/urandom";
    FILE *source = fopen(path, "rb");
    bool drawn = source && fread(bytes, 1, size, source) == size;
    if (source)
        (void)fclose(source);
    return drawn || lw_error(context, path, "cannot read this, which --build-id=uuid needs");
}

bool lw_elf_add_build_id(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    uint64_t size = elf->options.build_id_size;
    if (size == 0 || link->options->memory_output)
        return true;
    const struct lw_template *header = lw_elf_template(elf, "build_id_header");
    if (!header)
        return false;
    if (lw_layout_discards(elf->layout, header->section.name))
        return true;
    uint8_t *cells = NULL;
    const struct lw_section *section =
        lw_elf_add_section(elf, header, lw_align_up(size, header->section.align), &cells);
    if (elf->options.build_id_text) {
        decode_digits(elf->options.build_id_text, cells + header->size, size);
    } else if (elf->options.build_id_is_random) {
        if (!draw_random_bytes(link->context, cells + header->size, size))
            return false;
    } else {
        link->fingerprint_section = section;
        link->fingerprint = (struct lw_range){header->size, size};
    }
    return lw_link_fill_template(link, header, cells, 0, &size);
}
