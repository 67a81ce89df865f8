/* Planned overlays. The plan is a deck of control cards, and the editor links from that deck just
 * as it would from any other. Here a unit is a control section, and has its number. */
#ifndef LW_LOADERS_CDC6000_PLANNING_H
#define LW_LOADERS_CDC6000_PLANNING_H

#include "loaders/cdc6000/editor.h"
#include "overlay/advice.h"
#include "overlay/plan.h"
#include "overlay/profile.h"

/* What the options say, for all links. */
struct cdc_planning {
    struct lw_link *link;
    const struct lw_modules *supplied; /* our own LINKLIB */
    struct lw_advice advice;
    struct lw_profile profile;
    struct lw_names matched; /* the names in the advice that some link has */
};

/* Link 0 has no flow and no plan. */
struct cdc_planned_link {
    struct cdc_editor *editor;
    struct lw_program program;
    struct lw_flow flow;
    struct lw_plan plan;
};

/* ---- Planning and checking (planning.c). Each reports a failure. ---- */

/* Reads the options and the profile. */
bool lw_cdc_begin_planning(struct cdc_planning *planning);

/* The deck for a run's links within the budget, whatever overlays they had; or NULL. */
const struct lw_source *lw_cdc_plan_deck(struct cdc_planning *planning,
                                         const struct cdc_steps *steps);

/* Refuses a link, once it is laid out, that overlays what must stay or exceeds the budget. */
void lw_cdc_check_link(struct cdc_planning *planning, struct cdc_editor *editor);

/* Refuses advice that named nothing in any link. */
bool lw_cdc_check_advice(const struct cdc_planning *planning);

/* ---- A resolved link as a call graph (graph.c) ---- */

void lw_cdc_find_graph(struct cdc_planning *planning, struct cdc_editor *editor,
                       struct lw_program *program);

/* ---- A subprogram's use of its own words, and of registers (locals.c, registers.c) ---- */

#define CDC_X(number) (1U << (number))
#define CDC_A(number) (0x100U << (number))

struct cdc_register_use {
    unsigned reads, sets;
};

struct cdc_register_use lw_cdc_register_use(const struct cdc6000_instruction *in);

struct cdc_locals {
    bool carries; /* a word that it stores may be read in a later call */
    bool lends;   /* so might one whose address it gives away, if that is stored in */
    bool stores_through_pointer; /* or has the system do so */
    bool lends_entry;            /* it gives away the address of an entry point of its own */
    bool needs_registers; /* it may read one that the segment loader changes, before setting it */
};

struct cdc_locals lw_cdc_study_locals(struct cdc_editor *editor, const struct cdc_part *part);

/* ---- Writing cards (deck.c) ---- */

/* Cards that put the command's inputs in link 1, which a supplied link 0 calls; or NULL. */
const struct lw_source *lw_cdc_cards_for_inputs(const struct lw_link *link,
                                                const struct lw_modules *included,
                                                struct lw_text entry);

/* `links` has an item for each of the step's. */
const struct lw_source *lw_cdc_write_deck(const struct cdc_planning *planning,
                                          const struct cdc_step *step,
                                          const struct cdc_planned_link *links);

#endif
