/* One input through everything that is generated from a description. */
#include "fuzz/fuzz.h"
#include "loaders/loader.h"
#include "object/read.h"
#include "report/dump.h"

static const char path[] = "input";

static void show_tree(const struct lw_dump *dump, const struct lw_file_kind *kind,
                      struct lw_cells cells) {
    struct lw_node *root = lw_show_file(dump->context, dump->target, kind, path, cells);
    struct lw_bytes rebuilt = {0};
    if (!root)
        return;
    lw_dump_records(dump, root);
    lw_build_file(dump->context, dump->target, kind, root, &rebuilt);
}

/* A short record may rightly fill all of memory, and listing that would take the fuzzer's time. */
static bool is_worth_listing(const struct lw_module *module, struct lw_bytes file) {
    uint64_t cells = 0;
    for (uint32_t i = 1; i < module->section_count; i++)
        cells += module->sections[i].filled;
    return cells <= 2 * (uint64_t)file.size;
}

static bool show_modules(const struct lw_dump *dump, const struct lw_file_kind *kind,
                         struct lw_bytes bytes) {
    struct lw_modules modules = {0};
    size_t errors = dump->context->errors;
    bool accepted = lw_read_modules(dump->context, dump->target, kind, path, bytes, &modules);
    if (!accepted && dump->context->errors == errors)
        lw_fuzz_abort("the reader of %s files failed, and did not say why", kind->name);
    for (size_t i = 0; i < modules.count; i++) {
        lw_dump_sections(dump, modules.items[i]);
        lw_dump_symbols(dump, modules.items[i]);
        lw_dump_fixups(dump, modules.items[i]);
        lw_dump_properties(dump, modules.items[i]);
        if (!is_worth_listing(modules.items[i], bytes))
            continue;
        lw_dump_contents(dump, modules.items[i]);
        lw_dump_code(dump, modules.items[i], false);
    }
    return accepted;
}

/* Returns whether the kind's reader accepts the file on that medium. */
static bool show(const struct lw_target *target, struct lw_file_kind kind,
                 const struct lw_medium *medium, struct lw_bytes bytes, FILE *stream) {
    const struct lw_medium *only[] = {medium, NULL};
    struct lw_context context = {.program = "fuzz", .stream = stream};
    struct lw_dump dump = {&context, target, stream};
    struct lw_cells cells = {0};
    bool accepted = false;
    kind.medium = medium;
    kind.media = only;
    if (medium->decode(&context, path, bytes, target->file_shape, &cells)) {
        if (kind.layout)
            show_tree(&dump, &kind, cells);
        accepted = kind.read && show_modules(&dump, &kind, bytes);
    }
    lw_context_free(&context);
    return accepted;
}

static const struct lw_loader *loader_of(const struct lw_target *target) {
    for (const struct lw_loader *const *loader = lw_loaders; *loader; loader++)
        if (strcmp((*loader)->name, target->loader ? target->loader : "default") == 0)
            return *loader;
    lw_fuzz_abort("the loader of %s is not in this program", target->name);
}

/* One file rarely defines all that it uses, so undefined names must not end the link. The file's
 * size chooses the other options, which leaves every byte of it to the format. */
static void link_alone(const struct lw_target *target, struct lw_bytes bytes, FILE *stream) {
    struct lw_context context = {.program = "fuzz", .stream = stream};
    struct lw_input input = {.path = path, .bytes = bytes};
    size_t choice = bytes.size % 7;
    struct lw_link_options options = {.output = "output",
                                      .has_output = true,
                                      .memory_output =
                                          choice == 0 || !lw_target_file_kind(target, "image"),
                                      .memory_format = LW_MEMORY_MEMH,
                                      .map = choice % 2 ? "map" : NULL,
                                      .inputs = {&input, 1, 1},
                                      .steps = {&(struct lw_step){.kind = LW_STEP_INPUT}, 1, 1},
                                      .remove_dead = choice == 1,
                                      .unresolved = LW_UNRESOLVED_WARN,
                                      .threads = 1};
    struct lw_pool *pool = lw_pool_create(&context, options.threads);
    if (!lw_run_loader(lw_link_create(&context, pool, target, &options), loader_of(target), NULL) &&
        !context.errors)
        lw_fuzz_abort("the link failed, and did not say why");
    lw_fuzz_forget_outputs();
    lw_pool_destroy(pool);
    lw_context_free(&context);
}

bool lw_fuzz_readers(const struct lw_target *target, struct lw_bytes bytes) {
    struct lw_fuzz_text text;
    bool accepted = false;
    bool is_object = false;
    lw_fuzz_open_text(&text);
    for (size_t i = 0; i < target->file_kind_count; i++) {
        const struct lw_file_kind *kind = &target->file_kinds[i];
        lw_recognise(target, kind, bytes);
        for (size_t j = 0; kind->media[j] && (kind->layout || kind->read); j++) {
            if (show(target, *kind, kind->media[j], bytes, text.stream)) {
                accepted = true;
                is_object |= strcmp(kind->name, "object") == 0;
            }
        }
    }
    if (is_object)
        link_alone(target, bytes, text.stream);
    lw_fuzz_close_text(&text);
    return accepted;
}
