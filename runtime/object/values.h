/* The description language's operations on numbers, text and tables. A number is 64 bits that wrap
 * round; comparison, division and shifting right treat it as signed. */
#ifndef LW_OBJECT_VALUES_H
#define LW_OBJECT_VALUES_H

#include "base/integer.h"
#include "base/names.h"
#include "object/view.h"

LW_INLINE uint64_t lw_divisor(struct lw_run *run, lw_line line, uint64_t value) {
    if (LW_UNLIKELY(!value))
        lw_fail(run, line, "division by zero");
    return value;
}

/* `value`, once it is known to lie between two signed bounds. */
_Noreturn void lw_fail_range(struct lw_run *run, lw_line line, const char *what, uint64_t value,
                             uint64_t least, uint64_t most) LW_COLD;
LW_INLINE uint64_t lw_in_range(struct lw_run *run, lw_line line, const char *what, uint64_t value,
                               uint64_t least, uint64_t most) {
    if (LW_UNLIKELY(value - least > most - least))
        lw_fail_range(run, line, what, value, least, most);
    return value;
}

/* The text of a field, without the padding at its end. An unused code becomes U+FFFD. */
struct lw_text lw_decode_text(struct lw_run *run, struct lw_view view,
                              const struct lw_charset *charset);
struct lw_view lw_encode_text(struct lw_run *run, lw_line line, struct lw_text text,
                              const struct lw_charset *charset);

/* The UTF-8 text that starts at `offset` and ends before a zero. */
struct lw_text lw_string_at(struct lw_run *run, lw_line line, struct lw_view view, uint64_t offset);

/* Characters side by side in one number, the first leftmost, and back. */
uint64_t lw_pack_text(struct lw_run *run, lw_line line, struct lw_text text);
struct lw_text lw_unpack_text(struct lw_run *run, lw_line line, uint64_t value, uint64_t count);

struct lw_text lw_text_join(struct lw_run *run, size_t count, const struct lw_text *parts);
struct lw_text lw_text_slice(struct lw_run *run, lw_line line, struct lw_text text, uint64_t first,
                             uint64_t end);
struct lw_text lw_text_of_number(struct lw_run *run, uint64_t value, unsigned radix);
struct lw_text lw_text_of_digits(struct lw_run *run, lw_line line, uint64_t value, uint64_t radix,
                                 uint64_t count);
bool lw_text_is_number(struct lw_text text, uint64_t radix);
uint64_t lw_text_to_number(struct lw_run *run, lw_line line, struct lw_text text, uint64_t radix);

/* Numbers by number or by text; 0 for a key that was never set. A zeroed table is empty. */
struct lw_table {
    uint64_t *dense; /* small keys, which is nearly all of them */
    size_t dense_count, stores;
    struct lw_table_entry *sparse;
    size_t sparse_count, sparse_capacity;
    struct lw_names texts;
};

uint64_t lw_table_get_sparse(const struct lw_table *table, uint64_t key);
LW_INLINE uint64_t lw_table_get(const struct lw_table *table, uint64_t key) {
    if (key < table->dense_count && (table->dense[key] || !table->sparse_count))
        return table->dense[key];
    return lw_table_get_sparse(table, key);
}

void lw_table_set(struct lw_run *run, struct lw_table *table, uint64_t key, uint64_t value);
uint64_t lw_table_get_text(const struct lw_table *table, struct lw_text key);
void lw_table_set_text(struct lw_run *run, struct lw_table *table, struct lw_text key,
                       uint64_t value);
void lw_table_clear(struct lw_table *table);

#endif
