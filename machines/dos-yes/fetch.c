/* The system loader, with the changes for RL phases. The formulas have the numbers of the paper
 * by Novoseltsev, Orlov and Chesalin:
 *
 *   (1) load address = directory's load address + partition start + label area + save area
 *   (2) factor       = partition start + label area + save area
 *   (3) factor       = address given to LOAD - directory's load address
 *   (4) entry point  = directory's entry point + factor */
#include "machines/dos-yes/supervisor.h"
#include "object/site.h"

#include <inttypes.h>

/* Phases belong to one program if their names start alike. */
enum { PROGRAM_PREFIX = 4 };

static bool relocates(const struct lw_dos_supervisor *supervisor,
                      const struct lw_dos_image *phase) {
    return phase->relocatable && supervisor->generation.relocates;
}

/* Formula 1 for an RL phase. Any other goes where it was linked for. */
static uint64_t usual_address(const struct lw_dos_supervisor *supervisor,
                              const struct lw_dos_image *phase) {
    return phase->text.address + (relocates(supervisor, phase)
                                      ? lw_dos_program_start(&supervisor->generation.system)
                                      : 0);
}

static uint64_t stored_size(const struct lw_dos_image *phase) {
    return phase->text.size + phase->dictionary.size;
}

static const char *name_of(const struct lw_dos_supervisor *supervisor,
                           const struct lw_dos_image *phase) {
    return lw_printable(&supervisor->job->context->scratch, phase->text.name);
}

static bool check_room(const struct lw_dos_supervisor *supervisor, const struct lw_dos_image *phase,
                       uint64_t address) {
    const struct lw_dos_system *system = &supervisor->generation.system;
    uint32_t first = lw_dos_program_start(system) - system->label_area;
    uint64_t end = address + stored_size(phase);
    if (address >= first && end <= supervisor->partition_end)
        return true;
    bool is_stranded = !phase->relocatable && address == phase->text.address &&
                       (address < first || address >= supervisor->partition_end);
    return lw_dos_cancel(
        supervisor, "phase %s%s needs 0x%" PRIx64 "..0x%" PRIx64 ", but %s has 0x%x..0x%x%s",
        name_of(supervisor, phase), phase->dictionary.size ? " with its dictionary" : "", address,
        end - 1, lw_dos_partition_name(system->partition), first, supervisor->partition_end - 1,
        is_stranded ? "\n  it was linked for another place; with ACTION RL it would run in any"
                    : "");
}

/* Puts the phase at `address`, and gives its entry point. */
static bool load(struct lw_dos_supervisor *supervisor, const struct lw_dos_image *phase,
                 uint64_t address, uint32_t *entry) {
    struct lw_context *context = supervisor->job->context;
    const struct lw_section *text = &phase->text;
    bool is_moved = relocates(supervisor, phase);
    supervisor->misread_rl_phase |= phase->relocatable && !is_moved;
    if (!check_room(supervisor, phase, address))
        return false;
    uint8_t *cells = supervisor->cpu.storage + address;
    memcpy(cells, text->cells, text->size);
    if (phase->dictionary.size)
        memcpy(cells + text->size, phase->dictionary.data, phase->dictionary.size);

    uint64_t factor = address - text->address; /* formula 3, which with 1 gives 2 */
    for (size_t i = 0; is_moved && i < text->fixup_count; i++)
        if (!lw_apply_fixup(context, text, cells, &text->fixups[i], factor))
            return false;
    *entry = (uint32_t)((is_moved ? phase->entry : phase->entry_field) + factor) &
             LW_S360_ADDRESS_MASK; /* formula 4 */

    dos_yes_set_storage_limits_loaded_last(supervisor->cpu.storage + LW_DOS_STORAGE_LIMITS, 0,
                                           address + stored_size(phase) - 1);
    if (supervisor->job->trace)
        lw_trace_event(
            supervisor->job, "phase %s loaded at %06" PRIX64 ", entry %06X, %zu constants adjusted",
            name_of(supervisor, phase), address, *entry, is_moved ? text->fixup_count : 0);
    return true;
}

static const struct lw_dos_image *find(const struct lw_dos_supervisor *supervisor,
                                       struct lw_text name) {
    struct lw_arena *arena = &supervisor->job->context->arena;
    const struct lw_dos_image *phase = lw_dos_find_image(&supervisor->library, name);
    if (!name.size)
        lw_dos_cancel(supervisor, "the phase's name is blank");
    else if (!phase)
        lw_dos_cancel(supervisor, "phase '%s' is not in the library%s", lw_printable(arena, name),
                      lw_dos_image_hint(arena, &supervisor->library, name));
    return name.size ? phase : NULL;
}

/* ---- Job control's EXEC ---- */

/* A standard phase that was linked for address 0 adjusts its own constants. */
static uint64_t first_address(const struct lw_dos_supervisor *supervisor,
                              const struct lw_dos_image *phase) {
    return phase->text.address ? usual_address(supervisor, phase)
                               : lw_dos_program_start(&supervisor->generation.system);
}

static uint64_t last_byte_of_program(const struct lw_dos_supervisor *supervisor,
                                     const struct lw_dos_image *first) {
    struct lw_text prefix = first->text.name;
    prefix.size = lw_min(prefix.size, PROGRAM_PREFIX);
    uint64_t end = first_address(supervisor, first) + stored_size(first);
    for (size_t i = 0; i < supervisor->library.count; i++) {
        const struct lw_dos_image *phase = &supervisor->library.items[i];
        if (lw_text_starts(phase->text.name, prefix))
            end = lw_max(end, usual_address(supervisor, phase) + stored_size(phase));
    }
    return end - 1;
}

bool lw_dos_execute(struct lw_dos_supervisor *supervisor) {
    struct lw_s360 *cpu = &supervisor->cpu;
    const char *asked = supervisor->generation.phase;
    if (!supervisor->library.count)
        return lw_dos_cancel(supervisor, "the library has no phase");
    const struct lw_dos_image *phase =
        asked ? find(supervisor, lw_capitals(&supervisor->job->context->arena, lw_text_of(asked)))
              : &supervisor->library.items[0];
    if (!phase || !load(supervisor, phase, first_address(supervisor, phase), &cpu->psw.address))
        return false;
    uint64_t name = lw_dos_pack_name(supervisor, phase->text.name);
    uint8_t *region = cpu->storage + LW_DOS_COMMUNICATION_REGION;
    dos_yes_set_save_area_name(cpu->storage + supervisor->save_area, 0, name);
    dos_yes_set_communication_region_job_name(region, 0, name);
    dos_yes_set_storage_limits_longest_last(cpu->storage + LW_DOS_STORAGE_LIMITS, 0,
                                            last_byte_of_program(supervisor, phase));
    cpu->registers[15] = cpu->psw.address;
    return true;
}

/* ---- Requests: register 1 points at a name, and register 0 may hold an address ---- */

struct name {
    char bytes[LW_DOS_NAME_SIZE * 4];
    struct lw_text text;
};

static bool read_name(const struct lw_dos_supervisor *supervisor, struct name *name) {
    const struct lw_charset *charset = supervisor->job->target->charset;
    const uint8_t *codes =
        lw_dos_readable(supervisor, "the phase's name",
                        supervisor->cpu.registers[1] & LW_S360_ADDRESS_MASK, LW_DOS_NAME_SIZE);
    size_t size = 0;
    name->text = (struct lw_text){name->bytes, 0};
    for (size_t i = 0; codes && i < LW_DOS_NAME_SIZE; i++) {
        uint32_t character = lw_charset_character(charset, codes[i]);
        size += lw_encode_utf8(character == LW_NOT_UTF8 ? '?' : character, name->bytes + size);
        if (codes[i] != charset->pad)
            name->text.size = size;
    }
    return codes != NULL;
}

static const struct lw_dos_image *requested_phase(const struct lw_dos_supervisor *supervisor) {
    struct name name;
    return read_name(supervisor, &name) ? find(supervisor, name.text) : NULL;
}

static uint32_t given_address(const struct lw_dos_supervisor *supervisor) {
    return supervisor->cpu.registers[0] & LW_S360_ADDRESS_MASK;
}

bool lw_dos_svc_fetch(struct lw_dos_supervisor *supervisor) {
    const struct lw_dos_image *phase = requested_phase(supervisor);
    uint32_t entry = 0;
    if (!phase || !load(supervisor, phase, usual_address(supervisor, phase), &entry))
        return false;
    supervisor->cpu.psw.address = given_address(supervisor) ? given_address(supervisor) : entry;
    return true;
}

bool lw_dos_svc_load(struct lw_dos_supervisor *supervisor) {
    const struct lw_dos_image *phase = requested_phase(supervisor);
    uint32_t address = given_address(supervisor);
    return phase && load(supervisor, phase, address ? address : usual_address(supervisor, phase),
                         &supervisor->cpu.registers[1]);
}

/* An unknown phase leaves the word as it was. */
bool lw_dos_svc_load_address(struct lw_dos_supervisor *supervisor) {
    struct name name;
    if (!read_name(supervisor, &name))
        return false;
    uint8_t *word = lw_dos_writable(supervisor, "the word for the load address",
                                    given_address(supervisor), DOS_YES_address_word_BITS / 8);
    const struct lw_dos_image *phase = lw_dos_find_image(&supervisor->library, name.text);
    if (word && phase)
        dos_yes_set_address_word_address(word, 0, usual_address(supervisor, phase));
    return word != NULL;
}

bool lw_dos_svc_transient(struct lw_dos_supervisor *supervisor) {
    struct name name;
    return read_name(supervisor, &name) &&
           lw_dos_cancel(supervisor, "the program calls the transient '%s', and there are none",
                         lw_printable(&supervisor->job->context->arena, name.text));
}
