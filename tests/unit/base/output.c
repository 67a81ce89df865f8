#include "base/parallel.h"
#include "tests/unit/support.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static struct lw_output_file *open_over_old_file(struct lw_context *context) {
    put_file("out", BYTES("old"));
    struct lw_output_file *file = lw_output_open(context, "out", false);
    assert_non_null(file);
    lw_output_write_at(file, 0, "new", 3);
    return file;
}

static void assert_only_file(struct lw_context *context, struct lw_bytes contents) {
    shell(context, "test \"$(ls -A)\" = out");
    assert_bytes(get_file(context, "out"), contents);
}

TEST(the_old_file_stays_until_the_commit) {
    struct lw_output_file *file = open_over_old_file(context);
    assert_bytes(get_file(context, "out"), BYTES("old"));
    assert_true(lw_output_commit(context, file));
    lw_output_discard(file);
    assert_only_file(context, BYTES("new"));
}

TEST(a_discard_leaves_no_trace) {
    lw_output_discard(open_over_old_file(context));
    assert_only_file(context, BYTES("old"));
}

TEST(unwritten_bytes_are_zeros) {
    struct lw_output_file *file = open_over_old_file(context);
    lw_output_resize(file, 100000);
    lw_output_write_at(file, 5, "x", 1);
    lw_output_resize(file, 8);
    assert_true(lw_output_commit(context, file));
    assert_only_file(context, BYTES("new\0\0x\0\0"));
}

TEST(several_outputs_can_be_open) {
    struct lw_output_file *files[3];
    for (int i = 0; i < 3; i++) {
        files[i] = lw_output_open(context, lw_format(&context->arena, "%d", i), false);
        (void)fprintf(lw_output_stream(files[i]), "file %d;", i);
    }
    assert_true(lw_output_commit(context, files[1]));
    lw_output_discard(files[0]);
    assert_true(lw_output_commit(context, files[2]));
    shell(context, "test \"$(cat $(ls -A))\" = 'file 1;file 2;'");
}

static void write_own_number(void *file, size_t item, struct lw_context *worker) {
    (void)worker;
    lw_output_write_at(file, item * sizeof item, &item, sizeof item);
}

TEST(threads_can_write_at_once) {
    enum { COUNT = 5000 };
    struct lw_output_file *file = lw_output_open(context, "out", false);
    struct lw_pool *pool = lw_pool_create(context, 4);
    lw_parallel_for(pool, COUNT, write_own_number, file);
    lw_pool_destroy(pool);
    assert_true(lw_output_commit(context, file));
    size_t wanted[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        wanted[i] = i;
    assert_only_file(context, (struct lw_bytes){(const uint8_t *)wanted, sizeof wanted});
}

TEST(the_umask_decides_the_mode) {
    mode_t before = umask(027);
    assert_true(lw_write_file(context, "data", BYTES("")));
    assert_true(lw_output_commit(context, lw_output_open(context, "program", true)));
    umask(before);
    shell(context, "test \"$(stat -c %%a data) $(stat -c %%a program)\" = '640 750'");
}

TEST(the_longest_name_can_be_written) {
    const char *name = lw_format(&context->arena, "%0*d", (int)pathconf(".", _PC_NAME_MAX), 0);
    assert_true(lw_write_file(context, name, BYTES("x")));
    assert_bytes(get_file(context, name), BYTES("x"));
}

TEST(links_are_followed_and_stay) {
    shell(context, "mkdir a b && ln -s a/link first && ln -s ../b/real a/link");
    assert_true(lw_write_file(context, "first", BYTES("made")));
    assert_bytes(get_file(context, "b/real"), BYTES("made"));
    assert_true(lw_write_file(context, "first", BYTES("replaced")));
    assert_bytes(get_file(context, "b/real"), BYTES("replaced"));
    shell(context, "test -L first && test -L a/link");
}

TEST(a_path_that_cannot_be_written_is_refused_at_once) {
    shell(context, "mkdir folder && ln -s loop loop");
    assert_null(lw_output_open(context, "absent/out", false));
    assert_error(context, "absent/out: cannot write the file: No such file or directory");
    assert_null(lw_output_open(context, "folder", false));
    assert_error(context, "folder: cannot write the file: Is a directory");
    assert_null(lw_output_open(context, "loop", false));
    assert_error(context, "loop: cannot write the file: ");
    assert_null(lw_output_open(context, "", false));
    assert_error(context, "No such file or directory");
}

TEST(a_failed_rename_removes_the_draft) {
    struct lw_output_file *file = lw_output_open(context, "out", false);
    assert_int_equal(mkdir("out", 0777), 0);
    assert_false(lw_output_commit(context, file));
    assert_error(context, "Is a directory");
    shell(context, "test \"$(ls -A)\" = out");
}

TEST(a_named_pipe_receives_the_contents_and_stays) {
    assert_int_equal(mkfifo("pipe", 0666), 0);
    int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    struct lw_output_file *file = lw_output_open(context, "pipe", false);
    lw_output_write_at(file, 3, "b", 1);
    lw_output_write_at(file, 0, "a", 1);
    assert_true(lw_output_commit(context, file));
    char got[8];
    assert_int_equal(read(reader, got, sizeof got), 4);
    assert_memory_equal(got, "a\0\0b", 4);
    close(reader);
    shell(context, "test -p pipe");
}

/* Devices are reached through descriptors here, so that no fault can make a test replace one. */
static bool write_to_descriptor(struct lw_context *context, int descriptor) {
    assert_true(descriptor >= 0);
    bool written =
        lw_write_file(context, lw_format(&context->arena, "/dev/fd/%d", descriptor), BYTES("new"));
    assert_int_equal(close(descriptor), 0);
    return written;
}

TEST(a_full_device_is_an_error) {
    assert_true(write_to_descriptor(context, open("/dev/null", O_WRONLY)));
    assert_false(write_to_descriptor(context, open("/dev/full", O_WRONLY)));
    assert_error(context, "cannot write the file: No space left on device");
}

TEST(a_closed_pipe_is_an_error) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    assert_false(write_to_descriptor(context, ends[1]));
    assert_error(context, "cannot write the file: Broken pipe");
}

TEST(standard_output_is_added_to_not_replaced) {
    (void)fflush(stdout);
    int saved = dup(STDOUT_FILENO);
    int log = open("out", O_WRONLY | O_CREAT, 0666);
    dup2(log, STDOUT_FILENO);
    (void)fputs("a", stdout);
    bool written = symlink("/dev/fd/1", "link") == 0 && lw_write_file(context, "-", BYTES("b")) &&
                   lw_write_file(context, "link", BYTES("c"));
    dup2(saved, STDOUT_FILENO);
    close(saved);
    close(log);
    assert_true(written);
    assert_bytes(get_file(context, "out"), BYTES("abc"));
}

TEST(the_limit_on_file_size_is_an_error) {
    struct lw_bytes data = random_bytes(context, 100000, 0);
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    for (int way = 0; way < 3; way++) {
        struct lw_output_file *file = open_over_old_file(context);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){.rlim_cur = 5000, .rlim_max = before.rlim_max});
        if (way == 0)
            lw_output_resize(file, data.size);
        else if (way == 1)
            lw_output_write_at(file, 0, data.data, data.size);
        else
            (void)fwrite(data.data, 1, data.size, lw_output_stream(file));
        bool committed = lw_output_commit(context, file);
        setrlimit(RLIMIT_FSIZE, &before);
        assert_false(committed);
        assert_error(context, "out: cannot write the file: File too large");
        assert_only_file(context, BYTES("old"));
    }
}

TEST(an_impossible_offset_is_an_error) {
    struct lw_output_file *file = open_over_old_file(context);
    lw_output_write_at(file, UINT64_MAX - 1, "xyz", 3);
    assert_false(lw_output_commit(context, file));
    assert_error(context, "File too large");
}

/* The status of a child that raises a signal, and then exits, while an output is open. */
static int end_while_writing(struct lw_context *context, int number) {
    (void)fflush(NULL);
    if (fork() == 0) {
        open_over_old_file(context);
        (void)raise(number);
        exit(7);
    }
    int status = 0;
    wait(&status);
    assert_only_file(context, BYTES("old"));
    return status;
}

static const int fatal_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};

TEST(a_signal_removes_the_draft) {
    for (size_t i = 0; i < LW_COUNT(fatal_signals); i++) {
        int status = end_while_writing(context, fatal_signals[i]);
        assert_true(WIFSIGNALED(status) && WTERMSIG(status) == fatal_signals[i]);
    }
}

TEST(an_ignored_signal_stays_ignored_and_exit_removes_the_draft) {
    int status = end_while_writing(context, SIGQUIT);
    assert_true(WIFEXITED(status) && WEXITSTATUS(status) == 7);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(the_old_file_stays_until_the_commit),
        CASE(a_discard_leaves_no_trace),
        CASE(unwritten_bytes_are_zeros),
        CASE(several_outputs_can_be_open),
        CASE(threads_can_write_at_once),
        CASE(the_umask_decides_the_mode),
        CASE(the_longest_name_can_be_written),
        CASE(links_are_followed_and_stay),
        CASE(a_path_that_cannot_be_written_is_refused_at_once),
        CASE(a_failed_rename_removes_the_draft),
        CASE(a_named_pipe_receives_the_contents_and_stays),
        CASE(a_full_device_is_an_error),
        CASE(a_closed_pipe_is_an_error),
        CASE(standard_output_is_added_to_not_replaced),
        CASE(the_limit_on_file_size_is_an_error),
        CASE(an_impossible_offset_is_an_error),
        CASE(a_signal_removes_the_draft),
        CASE(an_ignored_signal_stays_ignored_and_exit_removes_the_draft),
    };
    /* Whatever the shell passed down, before the first output looks at them. */
    for (size_t i = 0; i < LW_COUNT(fatal_signals); i++)
        (void)signal(fatal_signals[i], SIG_DFL);
    (void)signal(SIGQUIT, SIG_IGN);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
