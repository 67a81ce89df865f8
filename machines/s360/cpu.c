/* The processor's loop: fetch, decode, and one row for each operation. */
#include "machines/s360/general.h"

enum { LONGEST_INSTRUCTION = 6, CACHE_SIZE = 512 };

static _Noreturn void leave(struct lw_s360 *cpu, enum lw_s360_event event, unsigned code) {
    cpu->psw.code = code;
    longjmp(*cpu->escape, (int)event);
}

void lw_s360_interrupt(struct lw_s360 *cpu, enum lw_s360_check check) {
    leave(cpu, LW_S360_PROGRAM_CHECK, check);
}

LW_INLINE bool decode(const uint8_t *bytes, lw_s360_instruction *i) {
    return dos_yes_decode(bytes, 0, 8 * LONGEST_INSTRUCTION, NULL, i);
}

static unsigned length_of(uint8_t first_byte) {
    uint64_t code = dos_yes_get_operation_code_length(&first_byte, 0);
    return code == DOS_YES_ONE_HALFWORD ? 2 : code == DOS_YES_THREE_HALFWORDS ? 6 : 4;
}

/* Takes no more bytes than the instruction has, so it serves at the very end of storage. */
static unsigned copy_instruction(struct lw_s360 *cpu, uint32_t address,
                                 uint8_t bytes[LONGEST_INSTRUCTION]) {
    unsigned length = length_of((uint8_t)fetch(cpu, aligned(cpu, address, 2), 1));
    struct field field = readable(cpu, address, length);
    for (uint32_t offset = 0; offset < LONGEST_INSTRUCTION; offset++)
        bytes[offset] = offset < length ? *byte_of(cpu, field, offset) : 0;
    return length;
}

LW_INLINE void pass_instruction(struct lw_s360 *cpu, uint32_t address, unsigned length) {
    cpu->psw.length = length;
    cpu->psw.address = (address + length) & LW_S360_ADDRESS_MASK;
}

static void decode_copy(struct lw_s360 *cpu, const uint8_t *bytes, lw_s360_instruction *i) {
    require(cpu, decode(bytes, i), LW_S360_OPERATION);
}

/* Does all that the usual path leaves out: program checks, and the instruction that EX names. */
static void fetch_with_care(struct lw_s360 *cpu, lw_s360_instruction *i) {
    uint8_t bytes[LONGEST_INSTRUCTION];
    cpu->psw.length = 0;
    pass_instruction(cpu, cpu->psw.address, copy_instruction(cpu, cpu->psw.address, bytes));
    decode_copy(cpu, bytes, i);
    if (i->operation != OPERATION(EX))
        return;
    copy_instruction(cpu, indexed_address(cpu, i), bytes);
    if (i->r1)
        bytes[1] |= (uint8_t)cpu->registers[i->r1];
    decode_copy(cpu, bytes, i);
}

static void execute_rare(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    switch (i->operation) {
    case OPERATION(SVC):
        leave(cpu, LW_S360_SUPERVISOR_CALL, (unsigned)i->i);
    case OPERATION(EX):
        lw_s360_interrupt(cpu, LW_S360_EXECUTE);
    /* clang-format off */
    case OPERATION(SSK): case OPERATION(ISK): case OPERATION(SSM): case OPERATION(LPSW):
    case OPERATION(SIO): case OPERATION(TIO): case OPERATION(HIO): case OPERATION(TCH):
    case OPERATION(WRD): case OPERATION(RDD): case OPERATION(DIAG):
        lw_s360_interrupt(cpu, LW_S360_PRIVILEGED_OPERATION);
    case OPERATION(MVC): case OPERATION(MVN): case OPERATION(MVZ): case OPERATION(CLC):
    case OPERATION(NC):  case OPERATION(OC):  case OPERATION(XC):
    case OPERATION(TR):  case OPERATION(TRT):
        lw_s360_string(cpu, i);
        break;
    case OPERATION(AP):  case OPERATION(SP):  case OPERATION(MP):   case OPERATION(DP):
    case OPERATION(CP):  case OPERATION(ZAP): case OPERATION(PACK): case OPERATION(UNPK):
    case OPERATION(MVO): case OPERATION(CVB): case OPERATION(CVD):
        lw_s360_decimal(cpu, i);
        break;
    case OPERATION(ED): case OPERATION(EDMK):
        lw_s360_edit(cpu, i);
        break;
    /* clang-format on */
    default:
        lw_s360_floating(cpu, i);
    }
}

LW_INLINE void execute(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    uint32_t *r = cpu->registers;
    switch (i->operation) {
        ON(LR, r[i->r1] = r[i->r2]);
        ON(L, r[i->r1] = word(cpu, i));
        ON(LH, r[i->r1] = (uint32_t)halfword(cpu, i));
        ON(LA, r[i->r1] = indexed_address(cpu, i));
        ON(LTR, set_signed(cpu, i->r1, signed_register(cpu, i->r2)));
        ON(LCR, set_signed(cpu, i->r1, -(int64_t)signed_register(cpu, i->r2)));
        ON(LPR, set_signed(cpu, i->r1, magnitude(signed_register(cpu, i->r2))));
        ON(LNR, set_signed(cpu, i->r1, -magnitude(signed_register(cpu, i->r2))));
        ON(IC, insert_character(cpu, i));
        ON(LM, move_multiple(cpu, i, false));
        ON(STM, move_multiple(cpu, i, true));
        ON(ST, store(cpu, indexed_address(cpu, i), 4, r[i->r1]));
        ON(STH, store(cpu, indexed_address(cpu, i), 2, r[i->r1]));
        ON(STC, store(cpu, indexed_address(cpu, i), 1, r[i->r1]));

        ON(AR, add(cpu, i->r1, signed_register(cpu, i->r2)));
        ON(A, add(cpu, i->r1, signed_word(cpu, i)));
        ON(AH, add(cpu, i->r1, halfword(cpu, i)));
        ON(SR, add(cpu, i->r1, -(int64_t)signed_register(cpu, i->r2)));
        ON(S, add(cpu, i->r1, -(int64_t)signed_word(cpu, i)));
        ON(SH, add(cpu, i->r1, -halfword(cpu, i)));
        ON(ALR, add_logical(cpu, i->r1, r[i->r2], 0));
        ON(AL, add_logical(cpu, i->r1, word(cpu, i), 0));
        ON(SLR, add_logical(cpu, i->r1, ~r[i->r2], 1));
        ON(SL, add_logical(cpu, i->r1, ~word(cpu, i), 1));
        ON(MR, multiply(cpu, i->r1, signed_register(cpu, i->r2)));
        ON(M, multiply(cpu, i->r1, pair_operand(cpu, i)));
        ON(MH, r[i->r1] *= (uint32_t)halfword(cpu, i));
        ON(DR, divide(cpu, i->r1, signed_register(cpu, i->r2)));
        ON(D, divide(cpu, i->r1, pair_operand(cpu, i)));

        ON(CR, compare(cpu, signed_register(cpu, i->r1), signed_register(cpu, i->r2)));
        ON(C, compare(cpu, signed_register(cpu, i->r1), signed_word(cpu, i)));
        ON(CH, compare(cpu, signed_register(cpu, i->r1), halfword(cpu, i)));
        ON(CLR, compare(cpu, r[i->r1], r[i->r2]));
        ON(CL, compare(cpu, r[i->r1], word(cpu, i)));
        ON(CLI, compare(cpu, first_byte(cpu, i), (int64_t)i->i));
        ON(TM, test_under_mask(cpu, i));
        ON(TS, test_and_set(cpu, i));

        ON(NR, set_logical(cpu, i->r1, r[i->r1] & r[i->r2]));
        ON(OR, set_logical(cpu, i->r1, r[i->r1] | r[i->r2]));
        ON(XR, set_logical(cpu, i->r1, r[i->r1] ^ r[i->r2]));
        ON(N, set_logical(cpu, i->r1, r[i->r1] & word(cpu, i)));
        ON(O, set_logical(cpu, i->r1, r[i->r1] | word(cpu, i)));
        ON(X, set_logical(cpu, i->r1, r[i->r1] ^ word(cpu, i)));
        ON(NI, set_first_byte(cpu, i, first_byte(cpu, i) & i->i));
        ON(OI, set_first_byte(cpu, i, first_byte(cpu, i) | i->i));
        ON(XI, set_first_byte(cpu, i, first_byte(cpu, i) ^ i->i));
        ON(MVI, store(cpu, first_address(cpu, i), 1, i->i));

        ON(SLL, shift_logical(cpu, i, 32, LEFT));
        ON(SRL, shift_logical(cpu, i, 32, RIGHT));
        ON(SLDL, shift_logical(cpu, i, 64, LEFT));
        ON(SRDL, shift_logical(cpu, i, 64, RIGHT));
        ON(SLA, shift_arithmetic(cpu, i, 32, LEFT));
        ON(SRA, shift_arithmetic(cpu, i, 32, RIGHT));
        ON(SLDA, shift_arithmetic(cpu, i, 64, LEFT));
        ON(SRDA, shift_arithmetic(cpu, i, 64, RIGHT));

        ON(BCR, branch_on_condition(cpu, i->r1, register_address(cpu, i)));
        ON(BC, branch_on_condition(cpu, i->r1, indexed_address(cpu, i)));
        ON(BCTR, branch_on_count(cpu, i->r1, register_address(cpu, i)));
        ON(BCT, branch_on_count(cpu, i->r1, indexed_address(cpu, i)));
        ON(BALR, branch_and_link(cpu, i->r1, register_address(cpu, i)));
        ON(BAL, branch_and_link(cpu, i->r1, indexed_address(cpu, i)));
        ON(BXH, branch_on_index(cpu, i, true));
        ON(BXLE, branch_on_index(cpu, i, false));
        ON(SPM, set_program_mask(cpu, r[i->r1]));
    default:
        execute_rare(cpu, i);
    }
}

/* Decoding takes as long as most instructions do, so its results are kept. The key is the bytes
 * themselves, so a program that changes its own code needs no special care. */
struct cache {
    uint64_t keys[CACHE_SIZE]; /* 0 for an empty place */
    struct {
        _Alignas(128) lw_s360_instruction instruction; /* the size becomes a power of 2 */
    } places[CACHE_SIZE];
};

/* NULL if it must be fetched with care. Eight bytes can be read at `address`. */
LW_INLINE const lw_s360_instruction *look_up(struct cache *cache, const uint8_t *storage,
                                             uint32_t address) {
    size_t place = address / 2 % CACHE_SIZE;
    lw_s360_instruction *i = &cache->places[place].instruction;
    uint64_t key = lw_load_little(storage + address, 8) | ~lw_mask(8 * LONGEST_INSTRUCTION);
    if (LW_UNLIKELY(cache->keys[place] != key)) {
        bool is_plain = decode(storage + address, i) && i->operation != OPERATION(EX);
        cache->keys[place] = is_plain ? key : 0;
        return is_plain ? i : NULL;
    }
    return i;
}

/* A function that calls setjmp is compiled for safety, not speed, so this one stays out of it. */
LW_NEVER_INLINE static void run_steps(struct lw_s360 *cpu, uint64_t most) {
    const uint8_t *storage = cpu->storage;
    uint32_t size = cpu->storage_size;
    lw_s360_instruction unusual = {0};
    struct cache cache;
    memset(cache.keys, 0, sizeof cache.keys);
    for (uint64_t step = 0; step < most;) {
        uint32_t address = cpu->psw.address;
        cpu->steps = ++step;
        const lw_s360_instruction *i =
            address % 2 == 0 && address + 8 <= size ? look_up(&cache, storage, address) : NULL;
        if (LW_UNLIKELY(!i)) {
            fetch_with_care(cpu, &unusual);
            i = &unusual;
        } else {
            pass_instruction(cpu, address, i->bits / 8);
        }
        execute(cpu, i);
    }
}

enum lw_s360_event lw_s360_run(struct lw_s360 *cpu, uint64_t most, uint64_t *done) {
    jmp_buf escape;
    enum lw_s360_event event = LW_S360_OUT_OF_STEPS;
    cpu->escape = &escape;
    cpu->steps = 0;
    cpu->psw.address &= LW_S360_ADDRESS_MASK;
    switch (setjmp(escape)) {
    case 0:
        run_steps(cpu, most);
        break;
    case LW_S360_SUPERVISOR_CALL:
        event = LW_S360_SUPERVISOR_CALL;
        break;
    default:
        event = LW_S360_PROGRAM_CHECK;
    }
    cpu->escape = NULL;
    *done = cpu->steps;
    return event;
}
