; Declarations for UNIVAC 1107 programs: what goes into the label and the modification tables.

; The Program Name, and its type, such as DIRECT_SIMPLE or EXEC_SUBROUTINE.
        .macro  PROGRAM name, type
        .module \name
        .property type, \type
        .endm

; The tables keep the lengths that they are assembled with.
        .macro  FIXED
        .property fixed_lengths, 1
        .endm

; ---- Tables. One without an LTAG has a fixed length. ----

        .macro  TABLE dtag, ltag, minimum
        .extern \dtag
        .ifnb   \ltag
        .extern \ltag
        .endif
        .property core, "\ltag", \dtag + (\minimum)
        .endm

        .macro  DRUM dtag, ltag, minimum, logical=0
        .extern \dtag
        .ifnb   \ltag
        .extern \ltag
        .endif
        .property drum, "\ltag", \dtag + (\minimum)
        .property logical, \dtag + (\logical)
        .endm

; ---- Input and output. CHANNEL and UNIT are for DIRECT programs, DEVICE for EXEC ones. ----

        .macro  SWITCH name, number=0
        .extern \name
        .property switch, \name + (\number)
        .endm

        .macro  CHANNEL name, number
        .extern \name
        .property channel, \name + (\number)
        .endm

        .macro  UNIT name, number
        .extern \name
        .property unit, \name + (\number)
        .endm

        .macro  DEVICE name, equipment, logical=0, output=0
        .extern \name
        .property device, \name + (\equipment)
        .property logical, \name + (\logical)
        .if     \output
        .property output, \name
        .endif
        .endm

; The table, unit or switch is the same as the one of its kind that is declared before it.
        .macro  EQUATE name
        .property equated, \name
        .endm

        .macro  DELETABLE name
        .property deletable, \name
        .endm

; ---- Subroutines, and their other entrances. After SEGMENT, they are that segment's. ----

        .macro  XREF names...
        .irp    name, \names
        .extern \name
        .property subroutine, \name
        .endr
        .endm

        .macro  EXTERNAL names...
        .irp    name, \names
        .extern \name
        .property external, \name
        .endr
        .endm

; ---- Segments. Their banks are the sections IBANK.name and DBANK.name. ----

; It starts where the main control routine ends, or `gap` words after an earlier segment does.
        .macro  SEGMENT name, after, gap=0
        .property segment, "\name"
        .ifnb   \after
        .property after, "\after", \gap
        .endif
        .section IBANK.\name
        .endm

; A DIRECT program also names the channel.
        .macro  ON_DRUM bank, table, channel
        .property on_drum, "\bank", \table
        .ifnb   \channel
        .property through, "\bank", \channel
        .endif
        .endm

        .macro  ON_TAPE bank, unit, channel
        .property on_tape, "\bank", \unit
        .ifnb   \channel
        .property through, "\bank", \channel
        .endif
        .endm

; ---- The registers' addresses in film, for use as operands ----

        .irp    n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
X\n = \n
A\n = 014 + \n
R\n = 0100 + \n
        .endr
