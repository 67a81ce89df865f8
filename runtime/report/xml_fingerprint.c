/* The fingerprint is kept in users' files, so it must never change: it is 32-bit FNV-1a. */
#include "report/xml.h"

static uint32_t add_byte(uint32_t hash, uint8_t byte) {
    return (hash ^ byte) * UINT32_C(16777619);
}

static uint32_t add_number(uint32_t hash, uint64_t value) {
    for (unsigned shift = 0; shift < 64; shift += 8)
        hash = add_byte(hash, (uint8_t)(value >> shift));
    return hash;
}

uint32_t lw_xml_fingerprint(const struct lw_node *field) {
    uint32_t hash = UINT32_C(2166136261);
    if (field->kind == LW_NODE_NUMBER)
        return add_number(hash, field->value);
    if (field->kind == LW_NODE_TEXT) {
        for (size_t i = 0; i < field->text.size; i++)
            hash = add_byte(hash, (uint8_t)field->text.data[i]);
        return hash;
    }
    for (uint64_t i = 0, count = lw_view_count(field->items); i < count; i++)
        hash = add_number(hash, lw_view_get(field->items, i));
    return hash;
}
