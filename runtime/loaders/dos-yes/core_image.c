/* In the model, a phase is a section with a property "phase" or "RL phase" that gives its entry.
 * The reader adds the property "entry field", and any dictionary as a section that follows it. */
#include "loaders/dos-yes/core_image.h"

#include "base/spelling.h"
#include "object/write.h"

static const char standard_phase[] = "phase";
static const char relocatable_phase[] = "RL phase";

static void add_images(struct lw_arena *arena, const struct lw_module *module,
                       struct lw_dos_images *images) {
    struct lw_dos_image *by_section =
        LW_NEW_ARRAY(arena, struct lw_dos_image, module->section_count);
    for (uint32_t i = 1; i < module->property_count; i++) {
        const struct lw_property *property = &module->properties[i];
        struct lw_dos_image *image = &by_section[property->section];
        if (lw_text_is(property->name, "entry field")) {
            image->entry_field = property->value;
        } else {
            image->entry = property->value;
            image->relocatable = lw_text_is(property->name, relocatable_phase);
        }
    }
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        by_section[i].text = *section;
        by_section[section->follows].dictionary = (struct lw_bytes){section->cells, section->size};
    }
    for (uint32_t i = 1; i < module->section_count; i++)
        if (!module->sections[i].follows)
            LW_PUSH(arena, images, by_section[i]);
}

bool lw_dos_read_library(struct lw_context *context, const struct lw_target *target,
                         const char *path, struct lw_bytes bytes, struct lw_dos_images *images) {
    const struct lw_file_kind *kind = lw_target_file_kind(target, "image");
    struct lw_modules modules = {0};
    if (!kind || !lw_recognise(target, kind, bytes))
        return lw_error(context, path, "this is not a core image library");
    if (!lw_read_modules(context, target, kind, path, bytes, &modules))
        return false;
    for (size_t i = 0; i < modules.count; i++)
        add_images(&context->arena, modules.items[i], images);
    return true;
}

bool lw_dos_encode_library(struct lw_context *context, const struct lw_target *target,
                           const struct lw_file_kind *kind, const char *path,
                           const struct lw_dos_images *images, struct lw_bytes *bytes) {
    if (!kind || !kind->write)
        return lw_error(context, path, "target %s cannot write an image", target->name);
    struct lw_module *module =
        lw_module_create(&context->arena, target, path, (uint32_t)images->count, 0);
    module->property_count = module->section_count;
    module->properties = LW_NEW_ARRAY(&context->arena, struct lw_property, module->property_count);
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_dos_image *image = &images->items[i - 1];
        module->sections[i] = image->text;
        module->sections[i].module = module;
        module->properties[i] = (struct lw_property){
            .name = lw_text_of(image->relocatable ? relocatable_phase : standard_phase),
            .value = image->entry,
            .section = i};
    }
    return lw_encode_module(context, kind, module, bytes);
}

struct lw_dos_image *lw_dos_find_image(const struct lw_dos_images *images, struct lw_text name) {
    for (size_t i = 0; i < images->count; i++)
        if (lw_text_equal(images->items[i].text.name, name))
            return &images->items[i];
    return NULL;
}

const char *lw_dos_image_hint(struct lw_arena *arena, const struct lw_dos_images *images,
                              struct lw_text name) {
    struct lw_spelling spelling = {.wanted = name};
    for (size_t i = 0; i < images->count; i++)
        lw_spelling_offer(&spelling, images->items[i].text.name);
    return lw_spelling_hint(arena, &spelling);
}
