/* The control statements of the linkage editor, and those of the librarian that it also obeys. */
#ifndef LW_LOADERS_DOS_YES_STATEMENT_H
#define LW_LOADERS_DOS_YES_STATEMENT_H

#include "base/source.h"
#include "loaders/dos-yes/partitions.h"

enum lw_dos_verb {
    LW_DOS_COMMENT,
    LW_DOS_ACTION,
    LW_DOS_PHASE,
    LW_DOS_INCLUDE,
    LW_DOS_ENTRY,
    LW_DOS_REP,
    LW_DOS_DELETC,
    LW_DOS_RENAMC,
};

enum lw_dos_action {
    LW_DOS_ACTION_MAP,
    LW_DOS_ACTION_NOMAP,
    LW_DOS_ACTION_NOAUTO,
    LW_DOS_ACTION_CANCEL,
    LW_DOS_ACTION_CLEAR,
    LW_DOS_ACTION_RL,
    LW_DOS_ACTION_BG, /* these three in the order of enum lw_dos_partition */
    LW_DOS_ACTION_F2,
    LW_DOS_ACTION_F1,
    LW_DOS_ACTIONS,
};

enum lw_dos_base {
    LW_DOS_AT_START,      /* S */
    LW_DOS_AT_ROOT,       /* ROOT */
    LW_DOS_AT_NEXT,       /* the asterisk */
    LW_DOS_AT_ZERO,       /* +n */
    LW_DOS_AT_FOREGROUND, /* F+n */
    LW_DOS_AT_SYMBOL,
};

struct lw_dos_origin {
    enum lw_dos_base base;
    struct lw_text symbol;
    struct lw_text phase; /* that defines the symbol; empty for any */
    int64_t displacement;
    size_t column; /* of the operand, from 0 */
};

struct lw_dos_statement {
    struct lw_text text;         /* as written */
    struct lw_position position; /* of its line, if it came from a text */
    const char *place;           /* if it did not */

    enum lw_dos_verb verb;
    size_t column;       /* of the operands, from 0 */
    struct lw_text name; /* of the phase, module or entry point; empty if it was left out */
    LW_VECTOR(struct lw_text) names; /* INCLUDE's sections; the phases of DELETC and RENAMC */
    unsigned actions;                /* a bit for each enum lw_dos_action; PHASE may set NOAUTO */
    struct lw_dos_origin origin;

    /* REP */
    uint32_t address, section_id;
    LW_VECTOR(uint8_t) patch;
};

enum { LW_DOS_LONGEST_NAME = 8 };

const char *lw_dos_action_name(enum lw_dos_action action);

/* Fills in the rest of a statement whose text and whereabouts are set. Reports a wrong one. */
bool lw_dos_parse_statement(struct lw_context *context, struct lw_dos_statement *statement);

/* Reports an error at the statement's operands, or at a column of it. Both return false. */
bool lw_dos_refuse(struct lw_context *context, const struct lw_dos_statement *statement,
                   const char *format, ...) LW_PRINTF(3, 4);
bool lw_dos_refuse_at(struct lw_context *context, const struct lw_dos_statement *statement,
                      size_t column, const char *format, ...) LW_PRINTF(4, 5);

void lw_dos_report(struct lw_context *context, enum lw_severity severity,
                   const struct lw_dos_statement *statement, size_t column, const char *text);

#endif
