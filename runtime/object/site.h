/* The cells that relocations, slots and templates work on, and what their rules can see. */
#ifndef LW_OBJECT_SITE_H
#define LW_OBJECT_SITE_H

#include "object/cuts.h"
#include "object/values.h"

/* What a rule can ask about the definition of its symbol. */
struct lw_referent {
    bool defined, absolute, indirect;
    uint64_t size, tag;
    uint64_t value;  /* its own address, even if a slot stands for it */
    bool placed;     /* it lies in a section of the image, even if the link itself defined it */
    bool executable; /* and that section is code */
};

enum lw_reference_kind { LW_REFERENCE_OTHER, LW_REFERENCE_CALL, LW_REFERENCE_JUMP };

/* The fixups of one section that name one symbol decide together. A run of the rules takes each
 * group to agree until one of it says no. If others had been told yes by then, the symbol is
 * overruled, and the run must be repeated. */
struct lw_votes {
    LW_VECTOR(uint64_t) ballots; /* for each symbol: twice the run that last voted, and 1 for no */
    uint64_t run;
    LW_VECTOR(uint32_t) overruled;
};

struct lw_site {
    struct lw_run run; /* first, so that a function called from a rule can find the site */
    void *cells;
    uint64_t size;
    uint64_t address;                 /* of the first cell */
    const struct lw_section *section; /* NULL for a slot or template */
    const char *label;                /* stands for the section in messages, if there is none */

    const struct lw_symbol *symbols;
    const struct lw_fixup *first, *fixup, *end;
    const uint64_t *anchors;
    const uint64_t *slot_addresses; /* a row for each symbol that has slots */

    /* Gives S and A for a symbol that is not simply bound. False passes over the fixup. */
    bool (*resolve)(struct lw_site *site);
    /* While scanning: the fixup's symbol needs these slots. */
    void (*need)(struct lw_site *site, unsigned slots);
    /* If NULL, the symbol is taken to be its own definition. */
    struct lw_referent (*describe)(const struct lw_site *site);
    /* While classifying: the fixup passes control to `offset` cells from its symbol. */
    void (*mark)(struct lw_site *site, enum lw_reference_kind kind, uint64_t offset);
    /* The address of a stub for the fixup in hand. NULL where none can be made. */
    uint64_t (*find_stub)(struct lw_site *site, unsigned stub, const uint64_t *arguments);

    struct lw_cuts *cuts;   /* collects what the rules drop; NULL if the section cannot shrink */
    struct lw_votes *votes; /* NULL where the rules are run only once */
    uint64_t flags;         /* a bit for each of the target's flags that was given */
    bool keeps_code;        /* the user wants no instruction rewritten */
    bool relaxing;
    const bool *pinned; /* if set, says of each fixup whether it must not relax */
    bool is_dry_run;    /* addresses are not final, so a value that does not fit is no error */

    /* The fixup in hand. */
    const struct lw_symbol *symbol;
    uint64_t offset, S, A, P;
};

/* Prepares everything but the fixups and the callbacks. */
void lw_site_init(struct lw_site *site, struct lw_context *context, const struct lw_target *target);

/* Runs the target's `relocate` or `scan` over these fixups. False if it reported an error. */
bool lw_site_run(struct lw_site *site, void (*pass)(struct lw_site *site),
                 const struct lw_fixup *fixups, size_t count);

/* Fills a slot or template at the site's first cell. */
bool lw_site_fill(struct lw_site *site, const struct lw_template *template,
                  const uint64_t *arguments);

/* Applies one fixup to `cells`, which stand for its section, as if its symbol had this value. */
bool lw_apply_fixup(struct lw_context *context, const struct lw_section *section, void *cells,
                    const struct lw_fixup *fixup, uint64_t value);

/* ---- Used by generated rules ---- */

/* The same for a writer, on the section's own cells. */
void lw_apply(struct lw_run *run, lw_line line, uint64_t section, struct lw_fixup fixup,
              uint64_t value);

LW_INLINE struct lw_site *lw_site_of(struct lw_run *run) {
    return (struct lw_site *)run;
}

LW_INLINE void lw_site_look(struct lw_site *site) {
    site->symbol = &site->symbols[site->fixup->symbol];
    site->offset = site->fixup->offset;
    site->A = site->fixup->addend;
}

LW_INLINE bool lw_site_enter(struct lw_site *site) {
    lw_site_look(site);
    site->S = site->symbol->address;
    site->P = site->address + site->offset;
    return !LW_UNLIKELY(site->symbol->state != LW_STATE_BOUND) || site->resolve(site);
}

/* The same where rules drop cells, which brings P nearer to the section's start. */
LW_INLINE bool lw_site_enter_shrunk(struct lw_site *site) {
    bool entered = lw_site_enter(site);
    if (site->cuts)
        site->P = site->address + lw_offset_after_cuts(site->cuts, site->offset);
    return entered;
}

_Noreturn void lw_site_fail_outside(struct lw_site *site, lw_line line, uint64_t shift,
                                    uint64_t size) LW_COLD;

/* The index of the cell `shift` cells from P, once `size` cells are known to be there. */
LW_INLINE uint64_t lw_site_cell(struct lw_site *site, lw_line line, uint64_t shift, uint64_t size) {
    uint64_t cell = site->offset + shift;
    if (LW_UNLIKELY(cell > site->size || size > site->size - cell))
        lw_site_fail_outside(site, line, shift, size);
    return cell;
}

/* Returns the site, once its cells are known to be that wide. */
struct lw_site *lw_site_with_cells(struct lw_site *site, lw_line line, unsigned bits);

/* What a field can hold: multiples of `step` between two signed bounds. */
struct lw_limits {
    uint64_t least, most, step;
};

LW_INLINE bool lw_within(uint64_t value, struct lw_limits limits) {
    return value - limits.least <= limits.most - limits.least && value % limits.step == 0;
}

void lw_site_overflow(struct lw_site *site, lw_line line, const char *field, uint64_t value,
                      struct lw_limits limits) LW_COLD;

/* Reports a value that does not fit and goes on, so that one link shows them all. */
LW_INLINE uint64_t lw_site_check(struct lw_site *site, lw_line line, const char *field,
                                 uint64_t value, struct lw_limits limits) {
    if (LW_UNLIKELY(!lw_within(value, limits)))
        lw_site_overflow(site, line, field, value, limits);
    return value;
}

struct lw_referent lw_site_referent(const struct lw_site *site);
uint64_t lw_site_slot(struct lw_site *site, lw_line line, unsigned slot);
uint64_t lw_site_second(struct lw_site *site, lw_line line);

LW_INLINE uint64_t lw_site_anchor(const struct lw_site *site, unsigned anchor) {
    return site->anchors ? site->anchors[anchor] : 0;
}

/* The following fixup; one of no known rule if this is the last. */
LW_INLINE struct lw_fixup lw_site_next(const struct lw_site *site) {
    return site->fixup + 1 < site->end ? site->fixup[1] : (struct lw_fixup){.rule = UINT32_MAX};
}

/* S + A of the following fixup; 0 if this is the last. */
uint64_t lw_site_next_target(struct lw_site *site);

/* The name of the section's last symbol at or before the fixup that starts so; empty if none. */
struct lw_text lw_site_label_before(struct lw_site *site, lw_line line, struct lw_text prefix);

LW_INLINE void lw_site_skip(struct lw_site *site) {
    if (site->fixup + 1 < site->end)
        site->fixup++;
}

/* Turns to the fixup at the place that the symbol names, and returns its rule. The offset stays. */
uint64_t lw_site_follow(struct lw_site *site, lw_line line);

LW_INLINE void lw_site_mark(struct lw_site *site, enum lw_reference_kind kind, uint64_t offset) {
    if (site->mark)
        site->mark(site, kind, offset);
}

LW_INLINE bool lw_site_relaxing(const struct lw_site *site) {
    return site->relaxing && !(site->pinned && site->pinned[site->fixup - site->first]);
}

bool lw_site_vote(struct lw_site *site, bool yes);
void lw_site_drop(struct lw_site *site, lw_line line, uint64_t shift, uint64_t count);
uint64_t lw_site_stub(struct lw_site *site, lw_line line, unsigned stub, const uint64_t *arguments);

/* Copies a record that was written to a buffer into the cells `shift` from P. */
void lw_site_store(struct lw_site *site, lw_line line, uint64_t shift, struct lw_view record);

#endif
