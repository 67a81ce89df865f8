/* What a load is told: a Location Input or a Job Request, and the machine's configuration. */
#ifndef LW_LOADERS_UNIVAC1107_CONTROL_H
#define LW_LOADERS_UNIVAC1107_CONTROL_H

#include "loaders/univac1107/cards.h"
#include "object/module.h"

enum { CHANNELS = 16, UNITS = 16, SWITCHES = 16 };

/* What a Job Request can ask for. From 1 to 7 these are the equipment types. */
enum { SWITCH_FACILITY, DRUM_FACILITY = 8, IBANK_FACILITY, DBANK_FACILITY, FACILITIES };

/* A field `name/number`. */
struct setting {
    struct field name;
    uint64_t value;
};

struct settings {
    struct setting *items;
    size_t count, capacity;
};

enum control_kind { NO_CONTROL, LOCATION_INPUT, JOB_REQUEST };

struct control {
    enum control_kind kind;
    struct field id, program;
    bool has_bank[2]; /* the IBANK's address, and the DBANK's */
    uint64_t bank_address[2];
    bool control_routine;
    struct settings addresses, increments, peripherals, deletions;
    const struct card *parameters[PARAMETER_CARDS];
    bool is_requested[FACILITIES];
    uint64_t requested[FACILITIES];
};

struct ranges {
    struct lw_range *items;
    size_t count, capacity;
};

/* What the Executive has free. */
struct configuration {
    struct {
        unsigned equipment; /* 0 if it has no units */
        bool units[UNITS];
        struct ranges drum;
    } channels[CHANNELS];
    bool switches[SWITCHES];
    struct ranges core;
};

/* Both report a failure. With no `path`, the configuration is the standard one. */
bool lw_clamp_read_control(struct lw_context *context, const struct lw_charset *charset,
                           const char *path, struct control *control);
bool lw_clamp_read_configuration(struct lw_context *context, const struct lw_charset *charset,
                                 const char *path, struct configuration *configuration);

/* As the cards spell it. */
const char *lw_clamp_facility_name(unsigned facility);

/* One of the facilities from `first` to `last`. Reports any other name. */
bool lw_clamp_find_facility(struct lw_context *context, struct field name, unsigned first,
                            unsigned last, unsigned *facility);

#endif
