/* Which of the A and X registers an instruction reads and sets. */
#include "cdc6000.h"
#include "loaders/cdc6000/planning.h"

static struct cdc_register_use use_of_increment(const struct cdc6000_instruction *in) {
    struct cdc_register_use use = {0};
    if (in->operation == CDC6000_OP_X_PLUS_B || in->operation == CDC6000_OP_X_PLUS_K)
        use.reads = CDC_X(in->j);
    else if (in->operation == CDC6000_OP_A_PLUS_K || in->operation == CDC6000_OP_A_PLUS_B ||
             in->operation == CDC6000_OP_A_MINUS_B)
        use.reads = CDC_A(in->j);
    if (in->to == CDC6000_TO_X)
        use.sets = CDC_X(in->i);
    if (in->to != CDC6000_TO_A)
        return use;
    use.sets = CDC_A(in->i);
    if (in->i >= CDC6000_FIRST_STORING)
        use.reads |= CDC_X(in->i);
    else if (in->i)
        use.sets |= CDC_X(in->i);
    return use;
}

struct cdc_register_use lw_cdc_register_use(const struct cdc6000_instruction *in) {
    if (in->to)
        return use_of_increment(in);
    switch (in->operation) {
    // clang-format off
    case CDC6000_OP_PS: case CDC6000_OP_RJ: case CDC6000_OP_XJ: case CDC6000_OP_JP:
    case CDC6000_OP_EQ: case CDC6000_OP_NE: case CDC6000_OP_GE: case CDC6000_OP_LT:
    case CDC6000_OP_PASS:
        return (struct cdc_register_use){0};
    case CDC6000_OP_RE: case CDC6000_OP_WE:
        return (struct cdc_register_use){CDC_X(0) | CDC_A(0), 0};
    case CDC6000_OP_ZR: case CDC6000_OP_NZ: case CDC6000_OP_PL: case CDC6000_OP_NG:
    case CDC6000_OP_IR: case CDC6000_OP_OR: case CDC6000_OP_DF: case CDC6000_OP_ID:
        return (struct cdc_register_use){CDC_X(in->j), 0};
    case CDC6000_OP_MASK:
        return (struct cdc_register_use){0, CDC_X(in->i)};
    case CDC6000_OP_LEFT: case CDC6000_OP_RIGHT:
        return (struct cdc_register_use){CDC_X(in->i), CDC_X(in->i)};
    case CDC6000_OP_COPY:
        return (struct cdc_register_use){CDC_X(in->j), CDC_X(in->i)};
    case CDC6000_OP_NOT: case CDC6000_OP_COUNT: case CDC6000_OP_LEFT_BY: case CDC6000_OP_RIGHT_BY:
    case CDC6000_OP_NORMALIZE: case CDC6000_OP_ROUND: case CDC6000_OP_UNPACK: case CDC6000_OP_PACK:
        return (struct cdc_register_use){CDC_X(in->k), CDC_X(in->i)};
    case CDC6000_OP_DIFFER:
        return (struct cdc_register_use){in->j == in->k ? 0 : CDC_X(in->j) | CDC_X(in->k), CDC_X(in->i)};
        // clang-format on
    default:
        return (struct cdc_register_use){CDC_X(in->j) | CDC_X(in->k), CDC_X(in->i)};
    }
}
