## One makefile for the whole tree; each folder lists its own files in its local.am.
##
## The build tree is laid out like an installed prefix (bin, libexec, share), because lw-gen finds
## its data at ../share/linkwright from its own executable.

## The runtime is also compiled outside this build, so it may use nothing that configure defines.
DEFS =
AM_CPPFLAGS = -I$(srcdir)/runtime -I. -I$(srcdir) -Igenerated
AM_CFLAGS = $(LANGUAGE_FLAGS) $(WARNING_FLAGS)
AM_MAKEFLAGS = --no-print-directory
ARFLAGS = cr

## The libraries, each before those that it uses.
noinst_LIBRARIES = lib/libtools.a lib/libtargets.a lib/libloaders.a lib/libruntime.a lib/libbase.a
lib_libtools_a_SOURCES =
lib_libtargets_a_SOURCES =
nodist_lib_libtargets_a_SOURCES =
lib_libloaders_a_SOURCES =
lib_libruntime_a_SOURCES =
lib_libbase_a_SOURCES =

bin_PROGRAMS =
EXTRA_PROGRAMS =
check_PROGRAMS =
BUILD_TREE_LINKS =
CLEANFILES =
MAINTAINERCLEANFILES =
EXTRA_DIST = quickstart packages.txt .ci .clang-format .clang-tidy .shellcheckrc

include runtime/base/local.am
include runtime/media/local.am
include runtime/object/local.am
include runtime/link/local.am
include runtime/script/local.am
include runtime/asm/local.am
include runtime/overlay/local.am
include runtime/report/local.am
include runtime/loaders/cdc6000/local.am
include runtime/loaders/default/local.am
include runtime/loaders/dos-yes/local.am
include runtime/loaders/elf/local.am
include runtime/loaders/mobidic/local.am
include runtime/loaders/univac1107/local.am
include runtime/loaders/neac2200/local.am
include runtime/tools/local.am
include gen/local.am
include descriptions/local.am
include machines/local.am
include compiler/local.am
include tests/local.am
include tests/fuzz/local.am
include docs/local.am
include packaging/local.am
include examples/local.am

## What lw-gen reads when it runs: descriptions to import, and the runtime to copy.
DATA_LINKS = share/linkwright/descriptions share/linkwright/runtime
BUILD_TREE_LINKS += $(DATA_LINKS)
$(DATA_LINKS):
	$(AM_V_GEN)$(MKDIR_P) $(@D) && rm -f $@ && $(LN_S) "$(abs_srcdir)/$(@F)" $@

MADE_LINKS = $(addprefix share/linkwright/,$(MADE_FILES))
BUILD_TREE_LINKS += $(MADE_LINKS)
share/linkwright/made/%: made/%
	$(AM_V_GEN)$(MKDIR_P) $(@D) && rm -f $@ && $(LN_S) "$(abspath $<)" $@

all-local: $(BUILD_TREE_LINKS)
CLEANFILES += $(BUILD_TREE_LINKS)

## Headers and descriptions are found, so that no fragment need list them.
dist-hook:
	(cd $(srcdir) && find compiler descriptions gen machines runtime tests -name '*.h' -o -name '*.lwd') | \
	while read -r file; do \
	    test -e "$(distdir)/$$file" || { $(MKDIR_P) "$(distdir)/$${file%/*}" && \
	    cp -p "$(srcdir)/$$file" "$(distdir)/$$file"; } || exit 1; \
	done
