/* What is settled before the job starts: the supervisor's options, the partition, and what job
 * control leaves in the communication region. */
#include "machines/dos-yes/supervisor.h"

#include <time.h>

enum {
    OPTION_EXEC = LW_FIRST_MACHINE_OPTION,
    OPTION_PARTITION,
    OPTION_PARTITION_SIZE,
    OPTION_SUPERVISOR_END,
    OPTION_LBLTYP,
    OPTION_RL,
    OPTION_UPSI,
    OPTION_DATE,
};

enum {
    SMALLEST_SUPERVISOR = 0x1000,
    SMALLEST_PARTITION = 2 << 10,
    USUAL_PARTITION = 128 << 10,
    UPSI_SWITCHES = 8,
};

const struct lw_option lw_dos_options[] = {
    {OPTION_EXEC, "--exec", "PHASE", "start with this phase (default: the library's first)"},
    {OPTION_PARTITION, "--partition", "NAME[@ADDRESS]", "run in BG (default), F1 or F2"},
    {OPTION_PARTITION_SIZE, "--partition-size", "SIZE", "its size (default: 128K)"},
    {OPTION_SUPERVISOR_END, "--supervisor-end", "ADDRESS", "where BG starts (default: 0x6000)"},
    {OPTION_LBLTYP, "--lbltyp", "TYPE", "leave a label area for TAPE or NSD(n)"},
    {OPTION_RL, "--rl", "yes|no", "whether the supervisor knows RL phases (default: yes)"},
    {OPTION_UPSI, "--upsi", "BITS", "the program's switches, such as 101"},
    {OPTION_DATE, "--date", "DD/MM/YY", "the date that the program sees (default: today)"},
    {0},
};

static struct lw_dos_generation *generation_of(struct lw_dos_supervisor *supervisor) {
    if (!supervisor->generation.is_set)
        supervisor->generation = (struct lw_dos_generation){.is_set = true,
                                                            .system = lw_dos_usual_system(),
                                                            .partition_size = USUAL_PARTITION,
                                                            .relocates = true};
    return &supervisor->generation;
}

static bool read_doublewords(const char *text, uint32_t least, uint32_t *amount) {
    return lw_dos_parse_amount(lw_text_of(text), amount) && *amount >= least &&
           *amount % LW_DOS_DOUBLEWORD == 0;
}

static bool read_switches(const char *text, uint8_t *upsi) {
    uint64_t bits = 0;
    if (strlen(text) > UPSI_SWITCHES || !lw_parse_digits(lw_text_of(text), 2, &bits))
        return false;
    *upsi = (uint8_t)(bits << (UPSI_SWITCHES - strlen(text)));
    return true;
}

static bool is_date(const char *text) {
    for (const char *form = "00/00/00"; *form; form++, text++)
        if (*form == '/' ? *text != '/' : *text < '0' || *text > '9')
            return false;
    return !*text;
}

/* Returns what the value should have been, or NULL if it is right. */
static const char *read_option(struct lw_dos_generation *generation, int code, const char *value) {
    struct lw_dos_system *system = &generation->system;
    switch (code) {
    case OPTION_EXEC:
        generation->phase = value;
        return *value ? NULL : "a phase's name";
    case OPTION_PARTITION:
        return lw_dos_choose_partition(system, value) &&
                       system->starts[system->partition] >= SMALLEST_SUPERVISOR
                   ? NULL
                   : "BG, F1 or F2, perhaps with @ and a multiple of 8 from 0x1000 to 0xfffff8";
    case OPTION_PARTITION_SIZE:
        return read_doublewords(value, SMALLEST_PARTITION, &generation->partition_size)
                   ? NULL
                   : "a multiple of 8 from 2K to 16384K";
    case OPTION_SUPERVISOR_END:
        return read_doublewords(value, SMALLEST_SUPERVISOR, &system->starts[LW_DOS_BG])
                   ? NULL
                   : "a multiple of 8 from 4K to 16384K";
    case OPTION_LBLTYP:
        return lw_dos_choose_labels(system, value) ? NULL : "TAPE, or NSD(1) to NSD(255)";
    case OPTION_RL:
        generation->relocates = lw_text_is_word(lw_text_of(value), "YES");
        return generation->relocates || lw_text_is_word(lw_text_of(value), "NO") ? NULL
                                                                                 : "yes or no";
    case OPTION_UPSI:
        return read_switches(value, &generation->upsi) ? NULL : "1 to 8 binary digits";
    default:
        generation->date = value;
        return is_date(value) ? NULL : "three pairs of digits with slashes between them";
    }
}

bool lw_dos_take_option(void *state, struct lw_job *job, struct lw_argument argument) {
    const char *wanted = read_option(generation_of(state), argument.code, argument.value);
    return !wanted ||
           lw_error(job->context, NULL, "%s: '%s' is not %s", argument.name,
                    lw_printable(&job->context->arena, lw_text_of(argument.value)), wanted);
}

uint64_t lw_dos_pack_name(const struct lw_dos_supervisor *supervisor, struct lw_text text) {
    const struct lw_charset *charset = supervisor->job->target->charset;
    uint64_t packed = 0;
    for (unsigned i = 0; i < LW_DOS_NAME_SIZE; i++) {
        uint64_t code = 0;
        if (!text.size || !lw_charset_take(charset, &text, &code))
            code = charset->pad;
        packed = packed << charset->bits | code;
    }
    return packed;
}

static const char *today(struct lw_arena *arena) {
    time_t now = time(NULL);
    struct tm parts = {0};
    localtime_r(&now, &parts);
    return lw_format(arena, "%02d/%02d/%02d", parts.tm_mday, parts.tm_mon + 1, parts.tm_year % 100);
}

static void fill_communication_region(const struct lw_dos_supervisor *supervisor) {
    const struct lw_dos_generation *generation = &supervisor->generation;
    const char *date =
        generation->date ? generation->date : today(&supervisor->job->context->arena);
    uint8_t *storage = supervisor->cpu.storage;
    uint8_t *region = storage + LW_DOS_COMMUNICATION_REGION;
    dos_yes_set_address_word_address(storage + DOS_YES_COMMUNICATION_POINTER, 0,
                                     LW_DOS_COMMUNICATION_REGION);
    dos_yes_set_communication_region_date(region, 0,
                                          lw_dos_pack_name(supervisor, lw_text_of(date)));
    dos_yes_set_communication_region_supervisor_end(region, 0,
                                                    generation->system.starts[LW_DOS_BG]);
    dos_yes_set_communication_region_upsi(region, 0, generation->upsi);
    dos_yes_set_storage_limits_partition_last(storage + LW_DOS_STORAGE_LIMITS, 0,
                                              supervisor->partition_end - 1);
    dos_yes_set_storage_limits_label_length(storage + LW_DOS_STORAGE_LIMITS, 0,
                                            generation->system.label_area);
    dos_yes_set_saved_halfword_value(storage + supervisor->save_area + DOS_YES_SAVED_LABEL_LENGTH,
                                     0, generation->system.label_area);
}

/* Storage ends with the partition: nothing above it is the job's concern. */
bool lw_dos_generate(struct lw_dos_supervisor *supervisor) {
    struct lw_context *context = supervisor->job->context;
    const struct lw_dos_generation *generation = generation_of(supervisor);
    const struct lw_dos_system *system = &generation->system;
    const char *name = lw_dos_partition_name(system->partition);
    uint32_t start = system->starts[system->partition];
    uint32_t end = start + generation->partition_size;
    if (start < system->starts[LW_DOS_BG])
        return lw_error(context, NULL, "%s starts at 0x%x, in a supervisor that ends at 0x%x", name,
                        start, system->starts[LW_DOS_BG]);
    if (end > LW_DOS_MOST_STORAGE)
        return lw_error(context, NULL,
                        "%s would end at 0x%x, past the last address 0x%x; give --partition-size",
                        name, end, LW_DOS_MOST_STORAGE - 1);
    supervisor->partition_start = start;
    supervisor->partition_end = end;
    supervisor->save_area = system->partition == LW_DOS_BG ? start - LW_DOS_SAVE_AREA : start;
    supervisor->cpu = (struct lw_s360){.storage = lw_allocate(&context->arena, end, 1),
                                       .storage_size = end,
                                       .writable_start = start,
                                       .writable_end = end};
    fill_communication_region(supervisor);
    return true;
}
