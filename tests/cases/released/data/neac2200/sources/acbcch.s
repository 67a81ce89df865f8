; Chain calls: has the loader find the chain whose number follows the call.
        .include "fields.inc"
        .global ACBCCH

        .text
ACBCCH: SCR     X1, 070
        MCW     name, PROGRAM_NAME
        MCW     segment, SEGMENT_NAME
        MCW     0(X1), SEGMENT_NAME
        MCW     by_name, SEARCH_MODE
        B       LOAD_NEXT

        .data
        DCW     name, "CHAIN "
        DCW     segment, "00"
        .mark   1
by_name: .cell  020
