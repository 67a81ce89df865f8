AC_PREREQ([2.70])
AC_INIT([Linkwright],
        m4_esyscmd_s([sed -n 's/^#define LW_VERSION "\(.*\)"/\1/p' runtime/base/version.h]))
AC_CONFIG_SRCDIR([runtime/base/version.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_SUBST([CONFIGURE_DEPENDENCIES], ['$(top_srcdir)/runtime/base/version.h'])

# The makefiles are written for GNU make.
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects no-define nostdinc tar-ustar
                  -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_CHECK_TOOL([AR], [ar])
AC_PROG_RANLIB
AC_PROG_LN_S

AC_SUBST([LANGUAGE_FLAGS], ['-std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -pthread'])
AC_SUBST([WARNING_FLAGS], ['-Wall -Wextra -Wconversion'])

# A release holds what these two make, so only a change to the scanner or parser needs them.
AM_MISSING_PROG([FLEX], [flex])
AM_MISSING_PROG([BISON], [bison])
AC_ARG_VAR([FLEX], [the flex program])
AC_ARG_VAR([BISON], [the bison program])

# Libraries go on the programs that use them, never in LIBS: lw-ld loads nothing but libc.
has_unit_libraries=yes
AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [:], [has_unit_libraries=no])
AC_CHECK_LIB([z], [deflate], [:], [has_unit_libraries=no])
AC_SUBST([has_unit_libraries])
AM_CONDITIONAL([UNIT_TESTS], [test "$has_unit_libraries" = yes])

AC_PATH_PROG([XML2_CONFIG], [xml2-config])
AS_IF([test -n "$XML2_CONFIG"],
      [XML_CPPFLAGS="-DLW_HAVE_LIBXML2 $("$XML2_CONFIG" --cflags | sed 's/^-I/-isystem /')"
       XML_LIBS=$("$XML2_CONFIG" --libs)],
      [AC_MSG_WARN([libxml2 was not found, so lw-dump will refuse --xml and --from-xml])])
AC_SUBST([XML_CPPFLAGS])
AC_SUBST([XML_LIBS])

AC_CONFIG_FILES([Makefile tests/config.sh])
AC_OUTPUT
