#include "tools/ld_options.h"

#include "tools/ld.h"

static const struct lw_option options[] = {
    {LD_OUTPUT, "-o, --output", "FILE", "write FILE (default: a.out)"},
    {LD_FORMAT, "--oformat", "FORMAT", "binary, ihex, srec or memh (default: the target's own)"},
    {LD_SPACE, "--space", "NAME", "write that address space as the memory file"},
    {LD_MEDIUM, "--medium", "MEDIUM", "write the target's own format on this medium"},
    {LD_MAP, "-Map", "FILE", "write a map of the link"},
    {LD_PRINT_MAP, "-M, --print-map", NULL, "write the map to standard output"},
    {LD_MAP_FORMAT, "--map-format", "FORMAT", "text, json, xml or html (default: as FILE ends)"},
    {LD_CONTROL, "--control", "FILE", "obey the target system's own control statements"},
    {LD_IMAGE_BASE, "--image-base", "ADDRESS", "lay the program out from ADDRESS"},
    {LD_IMAGE_BASE, "-Ttext-segment", "ADDRESS", NULL},
    {LD_PARTIAL, "-r, --relocatable", NULL, "keep undefined symbols, if the target's image can"},
    {LD_PARTIAL, "-i, -Ur", NULL, NULL},
    {LD_UNPAGED, "-n, -N", NULL, NULL},

    {LD_SCRIPT, "-T, --script", "FILE", "lay the program out as this linker script says"},
    {LD_TEXT_START, "-Ttext", "ADDRESS", "put .text at ADDRESS; -Tdata and -Tbss are alike"},
    {LD_DATA_START, "-Tdata", "ADDRESS", NULL},
    {LD_BSS_START, "-Tbss", "ADDRESS", NULL},
    {LD_SECTION_START, "--section-start", "NAME=ADDRESS", "put that output section at ADDRESS"},
    {LD_ORPHANS, "--orphan-handling", "HOW", "place, warn or error, if a script omits a section"},
    {LD_SORT_SECTION, "--sort-section", "KEY", "sort input sections by name or alignment"},
    {LD_PRINT_USAGE, "--print-memory-usage", NULL, "show how full each memory region is"},

    {LD_LIBRARY, "-l, --library", "NAME", "link with libNAME.a; -l:FILE looks for FILE itself"},
    {LD_LIBRARY_FOLDER, "-L, --library-path", "FOLDER", "look for libraries in FOLDER"},
    {LD_SYSROOT, "--sysroot", "FOLDER", "what a leading = or $SYSROOT in a path stands for"},
    {LD_WHOLE_ARCHIVE, "--whole-archive", NULL, "take every member of the archives that follow"},
    {LD_NO_WHOLE_ARCHIVE, "--no-whole-archive", NULL, "take only the members that are needed"},
    {LD_BEGIN_GROUP, "-(, --start-group", NULL, "search the archives that follow again and again"},
    {LD_END_GROUP, "-), --end-group", NULL, "up to here"},
    {LD_PUSH_STATE, "--push-state", NULL, "save the --whole-archive setting"},
    {LD_POP_STATE, "--pop-state", NULL, "restore it"},

    {LD_ENTRY, "-e, --entry", "SYMBOL", "start the program at SYMBOL, or at a number"},
    {LD_UNDEFINED, "-u, --undefined", "SYMBOL", "look for SYMBOL in the libraries, and keep it"},
    {LD_DEFINE, "--defsym", "NAME=VALUE", "define NAME; VALUE is an expression, as in a script"},
    {LD_WRAP, "--wrap", "NAME", "send NAME to __wrap_NAME, and __real_NAME to NAME"},
    {LD_ALLOW_DUPLICATES, "--allow-multiple-definition", NULL, "use the first of two definitions"},
    {LD_WARN_COMMON, "--warn-common", NULL, "warn when a common symbol meets another definition"},
    {LD_NO_WARN_COMMON, "--no-warn-common", NULL, NULL},
    {LD_SORT_COMMON, "--sort-common", "[=ORDER]", "by descending (default) or ascending alignment"},
    {LD_UNRESOLVED, "--unresolved-symbols", "HOW", "report-all (the default) or ignore-all"},
    {LD_NO_UNDEFINED, "--no-undefined", NULL, NULL},
    {LD_WARN_UNRESOLVED, "--warn-unresolved-symbols", NULL, "only warn of undefined symbols"},
    {LD_ERROR_UNRESOLVED, "--error-unresolved-symbols", NULL, NULL},
    {LD_FATAL_WARNINGS, "--fatal-warnings", NULL, "treat warnings as errors"},
    {LD_NO_FATAL_WARNINGS, "--no-fatal-warnings", NULL, NULL},

    {LD_REMOVE_DEAD, "--gc-sections", NULL, "remove the sections that nothing uses"},
    {LD_KEEP_DEAD, "--no-gc-sections", NULL, NULL},
    {LD_PRINT_DEAD, "--print-gc-sections", NULL, "list the sections that are removed"},
    {LD_STRIP_ALL, "-s, --strip-all", NULL, "leave out all symbols and debugging sections"},
    {LD_STRIP_DEBUG, "-S, --strip-debug", NULL, "leave out the debugging sections"},
    {LD_DISCARD_LOCALS, "-x, --discard-all", NULL, "leave out the local symbols"},
    {LD_DISCARD_TEMPORARY, "-X, --discard-locals", NULL, "leave out temporary labels (default)"},
    {LD_DISCARD_NONE, "--discard-none", NULL, "keep them"},
    {LD_RELAX, "--relax", NULL, NULL},
    {LD_NO_RELAX, "--no-relax", NULL, "do not shorten instructions"},

    {LD_OVERLAY_BUDGET, "--overlay-budget", "SIZE",
     "overlay the code so that it takes at most SIZE"},
    {LD_OVERLAY_SAVE, "--save-overlay-plan", "FILE", "write the plan to FILE"},
    {LD_OVERLAY_PLAN, "--overlay-plan", "FILE", "check the plan in FILE, and follow it"},
    {LD_OVERLAY_PROFILE, "--overlay-profile", "FILE", "plan by the call counts in FILE"},
    {LD_OVERLAY_PIN, "--overlay-pin", "NAME", "keep it and all it calls resident (for interrupts)"},
    {LD_OVERLAY_KEEP, "--overlay-keep", "NAME", "keep a function or section resident"},
    {LD_OVERLAY_CALLS, "--overlay-calls", "CALLER=CALLEE",
     "only CALLER calls CALLEE through a pointer"},

    {LD_THREADS, "--threads", "N", "use N threads (default: one for each processor)"},
    {LD_ONE_THREAD, "--no-threads", NULL, NULL},
    {LD_EMULATION, "-m", "EMULATION", "choose the target by GNU ld's name for it"},
    {LD_KEYWORD, "-z", "KEYWORD", NULL},
    {LD_SHOW_VERSION, "-v, -V", NULL, NULL},

    {LD_STATIC, "-static, -Bstatic, -dn, -non_shared", NULL, NULL},
    {LD_INTERPRETER, "-I, --dynamic-linker", "FILE", NULL},
    {LD_NO_INTERPRETER, "--no-dynamic-linker", NULL, NULL},

    /* Compilers pass these to static links too, though they concern only dynamic ones. */
    {LD_NO_EFFECT,
     "--as-needed, --no-as-needed, -no-pie, -E, --export-dynamic, "
     "--no-export-dynamic, --allow-shlib-undefined, --no-allow-shlib-undefined, "
     "--enable-new-dtags, --disable-new-dtags, -Bsymbolic, -Bsymbolic-functions",
     NULL, NULL},
    {LD_NO_EFFECT, "--hash-style, -rpath, -rpath-link, --exclude-libs", "VALUE", NULL},
    /* gcc names its plugin whether or not any object needs link-time optimisation. */
    {LD_NO_EFFECT, "-plugin, -plugin-opt", "VALUE", NULL},
    /* Hints, without which the program is the same, and requests for what happens anyway. */
    {LD_NO_EFFECT, "-O", "VALUE", NULL},
    {LD_NO_EFFECT,
     "-g, -nostdlib, --no-keep-memory, --no-warn-execstack, --no-warn-rwx-segments, "
     "--check-sections, --warn-once",
     NULL, NULL},

    {LD_DYNAMIC, "-Bdynamic, -dy, -call_shared", NULL, NULL},
    {LD_COMPRESS_DEBUG, "--compress-debug-sections", "VALUE", NULL},
    {LD_CROSS_REFERENCE, "--cref", NULL, NULL},
    {LD_DEMANGLE, "--demangle", NULL, NULL},
    {LD_NO_DEMANGLE, "--no-demangle", NULL, NULL},
    {LD_WARN_ALIGNMENT, "--warn-section-align", NULL, NULL},

    {LD_REFUSE_DYNAMIC, "-shared, -Bshareable, -pie, --pic-executable", NULL, NULL},
    {LD_REFUSE_DYNAMIC, "-soname, --version-script, --dynamic-list", "VALUE", NULL},
    {0},
};

/* The long options of GNU ld and lld that the table lacks, and that start as one of its letters
 * with a value does. */
const char lw_ld_foreign_options[] =
    "Tldata-segment Trodata-segment "
    "eh-frame-hdr embedded-relocs emit-relocs emit-stub-syms enable-auto-image-base "
    "enable-auto-import enable-extra-pe-debug enable-extra-pep-debug enable-linker-version "
    "enable-long-section-names enable-non-contiguous-regions "
    "enable-non-contiguous-regions-warnings "
    "enable-reloc-section enable-runtime-pseudo-reloc enable-stdcall-fixup end-lib error-execstack "
    "error-handling-script error-limit error-rwx-segments exclude-all-symbols "
    "exclude-modules-for-implib exclude-symbols execute-only export-all-symbols "
    "export-dynamic-symbol export-dynamic-symbol-list "
    "major-image-version major-os-version major-subsystem-version map-whole-files max-cache-size "
    "merge-exidx-entries minor-image-version minor-os-version minor-subsystem-version mllvm "
    "mri-script "
    "omagic optimize-bb-jumps out-implib output-def "
    "target-help target1-abs target1-rel target2 task-link thumb-entry time-trace trace "
    "trace-symbol traditional-format "
    "undefined-glob undefined-version unique use-blx use-nul-prefixed-import-tables";

static const struct lw_example examples[] = {
    {"main.o util.o -L lib -lmath -o program", "link two objects with lib/libmath.a"},
    {"main.o --gc-sections -Map program.map -o program", "drop unused code, and write a map"},
    {"start.o main.o -T board.ld --print-memory-usage -o firmware", "link by a script"},
    {"boot.o --image-base=0x8000 --oformat=ihex -o boot.hex", "make a file for a ROM programmer"},
    {0},
};

const struct lw_tool lw_ld_tool = {
    .name = "lw-ld",
    .usage = "[OPTION]... FILE... [-o OUTPUT]",
    .summary = "Links objects and archives into a program.",
    .options = options,
    .examples = examples,
    .print_more_help = lw_ld_print_loader_help,
};
