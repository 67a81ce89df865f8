/* The Series 200 processor, on machine code with results worked out from the rules.
 *
 * Memory is written in octal pairs and 'text'. W and I mark the next cell, and @ gives an address.
 * A program starts at 01000, and ends with a halt (W45). */
#include "machines/neac2200/cpu.h"
#include "tests/unit/support.h"

#include <stdlib.h>

enum { START = 01000, MOST_STEPS = 100 };

/* Where a test's SCR of AAR and BAR leaves them. */
#define KEEP_REGISTERS " W24 003002 67 W24 003005 70 "

/* The program leaves a word mark at 03000 if the branch to 01100 is taken. */
#define TAKEN " W45 W @1100 W22 003000 W45 W "
#define YES "@3000 W00"
#define NO "@3000 00"

struct example {
    const char *name, *before, *after;
};

static const struct example examples[] = {
    {"MCW stops at A's word mark, and moves item marks",
     "W14 002002 002014" KEEP_REGISTERS "W45 W @2000 W'A' I'BC' @2010 W'VWXY' I'Z'",
     "@2010 W'VWA' I'BC' @3000 001777 002011"},
    {"MCW stops at B's word mark", "W14 002002 002011 W45 W @2000 W'ABC' @2010 W'YZ'",
     "@2007 00 W'BC'"},
    {"MCW chains", "W14 002003 002013 W14 W14 002020 W45 W @2001 W'A' W'BC' @2020 W'Q'",
     "@2010 'QABC'"},
    {"LCA brings A's marks", "W15 002002 002013 W45 W @2000 W'AB' I'C' @2010 'V' I'W' W'XY'",
     "@2010 'V' W'AB' I'C'"},
    {"EXM rightwards to a record mark",
     "W10 002000 002010 73" KEEP_REGISTERS "W45 W @2000 W'A' I'B' WI'CD'",
     "@2010 W'AB' W'C0' @3000 002003 002013"},
    {"EXM of one cell's item mark", "W10 002001 002011 04 W45 W @2000 I'A' WI'B'", "@2010 00 I00"},
    {"EXM scans", "W10 002003 002013 40" KEEP_REGISTERS "W45 W @2000 'A' I'B' W'CD'",
     "@2010 00000000 @3000 002000 002010"},
    {"BA extends A and drops the carry", "W34 002000 002012 W45 W @1777 05 W02 @2007 11 W777777",
     "@2007 11 W000001"},
    {"BS borrows", "W35 002000 002012 W45 W @2000 W02 @2010 W010001", "@2010 W007777"},
    {"BS with one address clears", "W35 002012 W45 W @2010 W12 I3456", "@2010 W00 I0000"},
    {"A keeps B's zone", "W36 002001 002012 W45 W @2000 W'58' @2010 W'04V'", "@2010 W'10T'"},
    {"A of unlike signs", "W36 002001 002012 W45 W @2000 W'5Q' @2010 W'045'", "@2010 W'01L'"},
    {"S of a smaller number", "W37 002001 002012 W45 W @2000 W'13' @2010 W'100'", "@2010 W'08G'"},
    {"S of a negative from a negative", "W37 002000 002011 W45 W @2000 W'R' @2010 W'0K'",
     "@2010 W'0G'"},
    {"A overflows", "W36 002000 002011 W65 001100 50" TAKEN "@2000 W'1' @2010 W'99'", YES},
    {"testing overflow clears it",
     "W36 002000 002011 W65 001014 50 W65 001100 50" TAKEN "@2000 W'1' @2010 W'99'", NO},
    {"S sets zero balance", "W37 002001 W65 001100 60" TAKEN "@2000 W'42'", YES},
    {"ZA and ZS",
     "W16 002001 002013 W17 002001 002022 W45 W @2000 W'AK' @2010 W'XXXX' @2020 W'999'",
     "@2010 W'001K' @2020 W'01B'"},
    {"M", "W26 002002 002016" KEEP_REGISTERS "W45 W @2000 W'12L' @2010 W'987XXXX'",
     "@2010 W'012140J' @3000 001777 002007"},
    {"D", "W27 002001 002013 W45 W @2000 W'25' @2010 W'00001234N'", "@2011 '0049L02-'"},
    {"D by zero", "W27 002001 002013 W65 001100 50" TAKEN "@2000 W'00' @2013 'A'", YES},
    {"EXT and HA",
     "W31 002001 002012 W30 002001 002021 W45 W @2000 W5217 @2010 W777070 @2020 W7070",
     "@2010 W775010 @2020 W2267"},
    {"SST", "W32 002000 002010 52 W45 W @2000 W70 @2010 I07", "@2010 I55"},
    {"C finds B low", "W33 002001 002011 W65 001100 41" TAKEN "@2000 W2100 @2010 W2077", YES},
    {"C extends A", "W33 002001 002012 W65 001100 42" TAKEN "@2000 77 W05 @2010 W000005", YES},
    {"C ignores the rest of A", "W33 002001 002010 W65 001100 45" TAKEN "@2000 W7705 @2010 W05",
     NO},
    {"BCT 40 never branches", "W65 001100 40" TAKEN, NO},
    {"a sense switch is off", "W65 001100 01" TAKEN, NO},
    {"BCC on a record mark", "W54 001100 002000 30" TAKEN "@2000 WI00", YES},
    {"BCC on a word mark alone", "W54 001100 002000 50" TAKEN "@2000 WI00", NO},
    {"BCC on no marks and zone 40", "W54 001100 002000 46" TAKEN "@2000 45", YES},
    {"BCC on zone 60", "W54 001100 002000 07" TAKEN "@2000 45", NO},
    {"BCE chains leftwards", "W55 001100 002001 21 W55" TAKEN "@2000 W'AB'", YES},
    {"BBE", "W56 001100 002000 14" TAKEN "@2000 W63", NO},
    {"a branch leaves the return address in BAR", "W65 001100 W @1100" KEEP_REGISTERS "W45 W",
     "@3000 001100 001004"},
    {"SW and SI need no word mark after them", "W22 002000 002001 20 002001 002002 45 W",
     "@2000 W00 WI00 I00"},
    {"CW and CI", "W23 002000 002001 W21 002001 W45 W @2000 WI01 WI02", "@2000 I01 02"},
    {"a cleared word mark makes a variant", "W23 001010 W65 001100 W40" TAKEN, NO},
    {"NOP evaluates nothing", "W22 002001 W40 701000 002020 W22 W45 W", "@2000 W00 W00"},
    {"indexing wraps", "W22 477777 W45 W @16 002001", "@2000 W00"},
    {"indirect, twice, then indexed", "W22 702010 W45 W @2010 702020 @2020 200001 @6 002000",
     "@2000 00 W00"},
    {"two-character addresses", "W42 20 W15 2001 2011 W24 3001 70 W45 W @2000 W'AB'",
     "@2010 W'AB' @3000 2007"},
    {"four-character addresses",
     "W42 60 W15 00002001 16000001 W22 40002020 W45 W @2000 W'AB' @31 01234560 @2020 01234561",
     "@1234560 W'A' W'B'"},
    {"LCR and CSM", "W25 002002 64 W43 W22 002011 W45 W @1100 W22 002010 W43 W @2000 001100",
     "@2010 W00 W00"},
    {"MAT", "W60 002002 002012 0040 W45 W @2000 W'102' @4000 'XYZ'", "@2010 'YXZ'"},
    {"MCE suppresses zeros", "W74 002005 002020 W45 W @2000 W'00123N' @2010 W' ,  0.  -'",
     "@2010 W'   12.35-'"},
    {"MCE blanks a credit sign", "W74 002002 002016 W45 W @2000 W'105' @2010 W' .  ?CR'",
     "@2010 W'1.05   '"},
    {"MCE fills with stars", "W74 002004 002015 W45 W @2000 W'00012' @2010 W'  ,*0 '",
     "@2010 W'****12'"},
    {"MCE floats a dollar sign", "W74 002004 002014 W45 W @2000 W'00012' @2010 W'  $0 '",
     "@2010 W'  $12'"},
};

static const struct example faults[] = {
    {"an undefined opcode", "W77 W", "opcode 0o77 is not one that this emulator has"},
    {"a circle", "W65 702000 W @2000 702000", "an indirect address leads round in a circle"},
    {"no end", "W10 002000 002000 60 W", "no mark in memory ends this instruction's field"},
    {"too many digits", "W26 010000 002000 W", "a field of more than 1000 digits"},
    {"no multiplier", "W26 002001 002012 W @2000 W'12' @2010 W'000'", "the B field is too short"},
};

struct cell {
    uint32_t address;
    uint8_t value;
};

struct cells {
    struct cell *items;
    size_t count, capacity;
};

static struct cells parse(struct lw_arena *arena, const char *words) {
    struct cells cells = {0};
    uint32_t address = START;
    unsigned marks = 0;
    bool quoted = false;
    for (const char *at = words; *at; at++) {
        uint64_t code = 0;
        if (*at == '\'') {
            quoted = !quoted;
            continue;
        }
        if (quoted) {
            assert_true(lw_charset_take(neac2200_target.charset, &(struct lw_text){at, 1}, &code));
        } else if (*at == '@') {
            char *end = NULL;
            address = (uint32_t)strtoul(at + 1, &end, 8);
            at = end - 1;
            continue;
        } else if (*at == 'W' || *at == 'I') {
            marks |= *at == 'W' ? NEAC2200_WORD_MARK : NEAC2200_ITEM_MARK;
            /* A mark at the end of some code stands on a zero. */
            if (at[1] && at[1] != ' ')
                continue;
        } else if (*at == ' ') {
            continue;
        } else {
            assert_true(lw_parse_digits((struct lw_text){at++, 2}, 8, &code));
        }
        LW_PUSH(arena, &cells, (struct cell){address++, (uint8_t)(marks | code)});
        marks = 0;
    }
    return cells;
}

static enum lw_neac_event run(struct lw_arena *arena, struct lw_neac_cpu *cpu, const char *words) {
    struct cells cells = parse(arena, words);
    uint64_t done = 0;
    memset(cpu, 0, sizeof *cpu);
    lw_neac_reset(cpu, 3);
    for (size_t i = 0; i < cells.count; i++)
        cpu->memory[cells.items[i].address] = cells.items[i].value;
    cpu->sr = START;
    return lw_neac_run(cpu, MOST_STEPS, &done);
}

TEST(instructions_follow_their_rules) {
    struct lw_neac_cpu *cpu = LW_NEW(&context->arena, struct lw_neac_cpu);
    for (const struct example *it = examples; it < examples + LW_COUNT(examples); it++) {
        if (run(&context->arena, cpu, it->before) != LW_NEAC_HALTED)
            fail_msg("%s: no halt, at %o", it->name, (unsigned)cpu->current);
        struct cells wanted = parse(&context->arena, it->after);
        for (const struct cell *cell = wanted.items; cell < wanted.items + wanted.count; cell++)
            if (cpu->memory[cell->address] != cell->value)
                fail_msg("%s: cell %o is %o, not %o", it->name, (unsigned)cell->address,
                         cpu->memory[cell->address], cell->value);
    }
}

TEST(faults_say_why) {
    struct lw_neac_cpu *cpu = LW_NEW(&context->arena, struct lw_neac_cpu);
    for (const struct example *it = faults; it < faults + LW_COUNT(faults); it++) {
        enum lw_neac_event event = run(&context->arena, cpu, it->before);
        assert_true(event == LW_NEAC_FAULT || event == LW_NEAC_UNDEFINED);
        assert_int_equal(cpu->current, START);
        assert_non_null(strstr(lw_neac_complaint(&context->arena, cpu, event), it->after));
    }
}

/* ---- Decimal arithmetic, against the host's ---- */

enum { A_END = 02010, B_END = 02040 };

static void put_decimal(struct lw_neac_cpu *cpu, uint32_t last, unsigned length, int64_t value) {
    int64_t rest = llabs(value);
    for (unsigned i = 0; i < length; i++, rest /= 10)
        cpu->memory[last - i] = (uint8_t)(rest % 10);
    cpu->memory[last] |= value < 0 ? 040 : 020;
    cpu->memory[last + 1 - length] |= NEAC2200_WORD_MARK;
}

static int64_t get_decimal(const struct lw_neac_cpu *cpu, uint32_t last, unsigned length) {
    int64_t value = 0;
    for (uint32_t at = last + 1 - length; at <= last; at++)
        value = value * 10 + (cpu->memory[at] & 017);
    return (cpu->memory[last] & 060) == 040 ? -value : value;
}

static int64_t random_number(uint64_t *state) {
    static const int64_t limits[] = {10, 1000, 100000, 100000000};
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    int64_t value = (int64_t)(*state >> 24) % limits[*state >> 62];
    return *state >> 23 & 1 ? -value : value;
}

/* The program has four instructions of one length, and this runs one of them. */
static void step(struct lw_neac_cpu *cpu, unsigned index) {
    uint64_t done = 0;
    cpu->sr = START + 1 + 7 * index;
    assert_int_equal(lw_neac_run(cpu, 1, &done), LW_NEAC_GOING);
}

TEST(decimal_arithmetic_agrees_with_the_host) {
    struct lw_neac_cpu *cpu = LW_NEW(&context->arena, struct lw_neac_cpu);
    run(&context->arena, cpu,
        "W45 W36 002010 002040 W37 002010 002040 W26 002010 002040 W27 002010 002030 W");
    uint64_t state = 1;
    for (int i = 0; i < 5000; i++) {
        int64_t a = random_number(&state);
        int64_t b = random_number(&state);
        put_decimal(cpu, A_END, 8, a);
        put_decimal(cpu, B_END, 17, b);
        step(cpu, 0);
        assert_int_equal(get_decimal(cpu, B_END, 17), b + a);
        put_decimal(cpu, B_END, 17, b);
        step(cpu, 1);
        assert_int_equal(get_decimal(cpu, B_END, 17), b - a);
        assert_int_equal(cpu->zero_balance, a == b);
        put_decimal(cpu, B_END - 9, 8, b);
        step(cpu, 2);
        assert_int_equal(get_decimal(cpu, B_END, 17), b * a);
        put_decimal(cpu, B_END, 17, b);
        step(cpu, 3);
        assert_int_equal(cpu->overflow, a == 0);
        cpu->overflow = false;
        if (a) {
            assert_int_equal(get_decimal(cpu, B_END - 9, 8), b / a);
            assert_int_equal(get_decimal(cpu, B_END, 9), b % a);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {CASE(instructions_follow_their_rules), CASE(faults_say_why),
                                       CASE(decimal_arithmetic_agrees_with_the_host)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
