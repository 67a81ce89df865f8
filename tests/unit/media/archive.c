#include "media/archive.h"
#include "tests/unit/support.h"

#define LONG_NAME "a member with a long name.o"
#define MEMBERS "odd.txt short.o '" LONG_NAME "'"

static const char *const member_names[] = {"odd.txt", "short.o", LONG_NAME};

static void make_members(struct lw_context *context) {
    need("as");
    put_file("odd.txt", BYTES("seven b"));
    shell(context, "printf '.data\\n.globl one, two\\none: two: .byte 1\\n' | as -o short.o");
    shell(context, "printf '.data\\n.globl three\\nthree: .byte 3\\n' | as -o '" LONG_NAME "'");
}

static struct lw_archive open_archive(struct lw_context *context, const char *path) {
    struct lw_archive archive;
    assert_true(lw_archive_open(context, path, get_file(context, path), &archive));
    return archive;
}

/* `owner` is what stands before each member's name in a message. */
static void assert_members(struct lw_context *context, const struct lw_archive *archive,
                           const char *owner) {
    uint64_t offset = archive->first_member;
    for (size_t i = 0; i < LW_COUNT(member_names); i++) {
        struct lw_archive_member member;
        assert_true(lw_archive_member(context, archive, offset, &member));
        assert_string_equal(member.name,
                            lw_format(&context->arena, "%s%s)", owner, member_names[i]));
        assert_bytes(member.bytes, get_file(context, member_names[i]));
        offset = member.next;
    }
    assert_int_equal(offset, archive->bytes.size);
}

static void assert_index(struct lw_context *context, const struct lw_archive *archive) {
    static const char *const symbols[] = {"one", "two", "three"};
    struct lw_archive_entry *entries = NULL;
    size_t count = 0;
    assert_true(archive->indexed);
    assert_true(lw_archive_entries(context, archive, &entries, &count));
    assert_int_equal(count, LW_COUNT(symbols));
    for (size_t i = 0; i < LW_COUNT(symbols); i++) {
        struct lw_archive_member member;
        assert_text(entries[i].symbol, symbols[i]);
        assert_true(lw_archive_member(context, archive, entries[i].member, &member));
        assert_bytes(member.bytes, get_file(context, i < 2 ? "short.o" : LONG_NAME));
    }
}

static struct lw_archive check_made_by(struct lw_context *context, const char *command,
                                       const char *path, const char *owner) {
    make_members(context);
    shell(context, "%s", command);
    struct lw_archive archive = open_archive(context, path);
    assert_members(context, &archive, owner);
    assert_index(context, &archive);
    return archive;
}

TEST(gnu_archive) {
    need("ar");
    assert_false(check_made_by(context, "ar rcs x.a " MEMBERS, "x.a", "x.a(").thin);
}

TEST(gnu_archive_with_a_64_bit_index) {
    need("llvm-ar");
    const char *command = "SYM64_THRESHOLD=0 llvm-ar --format=gnu rcs x.a " MEMBERS;
    assert_int_equal(check_made_by(context, command, "x.a", "x.a(").index_width, 8);
}

TEST(bsd_archive) {
    need("llvm-ar");
    assert_true(
        check_made_by(context, "llvm-ar --format=bsd rcs x.a " MEMBERS, "x.a", "x.a(").bsd_index);
}

TEST(bsd_archive_with_a_64_bit_index) {
    need("llvm-ar");
    make_members(context);
    shell(context, "SYM64_THRESHOLD=0 llvm-ar --format=darwin rcs x.a " MEMBERS);
    struct lw_archive archive = open_archive(context, "x.a");
    assert_true(archive.bsd_index && archive.index_width == 8);
    assert_index(context, &archive);
}

TEST(thin_archive_names_files_from_its_own_folder) {
    need("ar");
    const char *command = "mkdir lib && ar rcsT lib/x.a " MEMBERS;
    assert_true(check_made_by(context, command, "lib/x.a", "lib/x.a(../").thin);
}

TEST(thin_archive_of_an_ordinary_archive) {
    need("ar");
    check_made_by(context, "ar rcs inner.a " MEMBERS " && ar rcsT x.a inner.a", "x.a",
                  "./inner.a(");
}

TEST(thin_member_that_is_missing_or_a_pipe) {
    need("ar");
    shell(context, "echo >fifteen-letters && ar rcT x.a fifteen-letters && rm fifteen-letters");
    struct lw_archive archive = open_archive(context, "x.a");
    for (int round = 0; round < 2; round++) {
        struct lw_archive_member member;
        assert_false(lw_archive_member(context, &archive, archive.first_member, &member));
        assert_error(context, "x.a(fifteen-letters): the thin archive refers to "
                              "'./fifteen-letters', which is missing or not an ordinary file");
        shell(context, "test -p fifteen-letters || mkfifo fifteen-letters");
    }
}

TEST(archive_without_an_index) {
    need("ar");
    make_members(context);
    shell(context, "ar rcS x.a " MEMBERS);
    struct lw_archive archive = open_archive(context, "x.a");
    assert_false(archive.indexed);
    assert_members(context, &archive, "x.a(");
}

/* Reads all that a link could, and returns the number of members or -1. */
static int read_all(struct lw_context *context, struct lw_bytes bytes) {
    struct lw_archive archive;
    struct lw_archive_entry *entries = NULL;
    struct lw_archive_member member;
    size_t count = 0;
    if (!lw_archive_open(context, "x.a", bytes, &archive) ||
        !lw_archive_entries(context, &archive, &entries, &count))
        return -1;
    for (size_t i = 0; i < count; i++)
        if (!lw_archive_member(context, &archive, entries[i].member, &member))
            return -1;
    int members = 0;
    for (uint64_t offset = archive.first_member; offset < bytes.size; offset = member.next) {
        if (!lw_archive_member(context, &archive, offset, &member))
            return -1;
        assert_true(member.bytes.data + member.bytes.size <= bytes.data + bytes.size);
        members++;
    }
    return members;
}

#define HEADER(name_16, size_10) name_16 "0           0     0     644     " size_10 "`\n"

TEST(empty_archive_and_missing_last_padding) {
    assert_int_equal(read_all(context, BYTES("!<arch>\n")), 0);
    assert_int_equal(
        read_all(context, BYTES("!<arch>\n" HEADER("a/              ", "1         ") "x")), 1);
}

TEST(each_fault_is_named_with_its_offset) {
    const struct {
        struct lw_bytes bytes;
        const char *message;
    } faults[] = {
        {BYTES("!<arch"), "x.a: not an archive"},
        {BYTES("!<arch>\nabc"), "x.a: damaged archive at offset 8: the file ends at 11"},
        {BYTES("!<arch>\n-" HEADER("a/              ", "0         ")), "no member's header"},
        {BYTES("!<arch>\n" HEADER("a/              ", "-1        ")), "size '-1' is not a decimal"},
        {BYTES("!<arch>\n" HEADER("a/              ", "9         ") "ab"), "9 bytes, but only 2"},
        {BYTES("!<arch>\n" HEADER("/5              ", "0         ")), "'/5' is not in the 0-byte"},
        {BYTES("!<arch>\n" HEADER("#1/9            ", "2         ") "ab"), "a name of 9 bytes"},
        {BYTES("!<arch>\n" HEADER("/               ", "2         ") "ab"), "has only 2 bytes"},
        {BYTES("!<arch>\n" HEADER("/               ", "4         ") "\377\377\377\377"),
         "offset 68: the symbol index counts 4294967295 names, but has room for at most 0"},
        {BYTES("!<arch>\n" HEADER("/               ", "10        ") "\0\0\0\1\0\0\0\10ab"),
         "name 1 of 1 runs past the end"},
        {BYTES("!<arch>\n" HEADER("/               ", "10        ") "\0\0\0\1\0\0\1\0a\0"),
         "puts 'a' at offset 256"},
    };
    for (size_t i = 0; i < LW_COUNT(faults); i++) {
        assert_int_equal(read_all(context, faults[i].bytes), -1);
        assert_error(context, faults[i].message);
    }
}

TEST(every_cut_is_refused_and_no_changed_byte_does_harm) {
    need("llvm-ar");
    make_members(context);
    for (int bsd = 0; bsd < 2; bsd++) {
        shell(context, "rm -f x.a && llvm-ar --format=%s rcs x.a " MEMBERS, bsd ? "bsd" : "gnu");
        struct lw_bytes whole = get_file(context, "x.a");
        for (size_t at = 9; at < whole.size; at++) {
            uint8_t *copy = lw_duplicate(&context->scratch, whole.data, at, 1);
            assert_int_equal(read_all(context, (struct lw_bytes){copy, at}), -1);
            assert_error(context, "x.a: damaged archive at offset ");
            copy = lw_duplicate(&context->scratch, whole.data, whole.size, 1);
            copy[at] = at % 2 ? '9' : 0xff;
            if (read_all(context, (struct lw_bytes){copy, whole.size}) < 0)
                assert_error(context, "x.a: damaged archive at offset ");
            lw_arena_reset(&context->scratch);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(gnu_archive),
        CASE(gnu_archive_with_a_64_bit_index),
        CASE(bsd_archive),
        CASE(bsd_archive_with_a_64_bit_index),
        CASE(thin_archive_names_files_from_its_own_folder),
        CASE(thin_archive_of_an_ordinary_archive),
        CASE(thin_member_that_is_missing_or_a_pipe),
        CASE(archive_without_an_index),
        CASE(empty_archive_and_missing_last_padding),
        CASE(each_fault_is_named_with_its_offset),
        CASE(every_cut_is_refused_and_no_changed_byte_does_harm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
