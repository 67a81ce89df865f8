# A common block takes its values from BLOCK DATA in an archive, as with GNU ld.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need gfortran
cat >main.f90 <<'END'
program main
    integer :: a, b, shared(2)
    common /preset/ a, b
    common /plain/ shared
    call fill
    print '(4(I0,:,1X))', a, b, shared
end
END
cat >fill.f90 <<'END'
subroutine fill
    integer :: shared(1000)
    common /plain/ shared
    shared = 9
end
END
cat >preset.f90 <<'END'
block data
    integer :: a, b
    common /preset/ a, b
    data a, b /3, 4/
end
END
gfortran -c main.f90 fill.f90 preset.f90
ar rcs libparts.a fill.o preset.o
link_with gfortran main.o libparts.a
expect_output '3 4 9 9' ./program
nm -S program >symbols
expect_matches symbols ' 0*fa0 B plain_$'
