      * Roman numerals, in small letters and with words that 1961 reserves as names.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ROMAN.
       data division.
       working-storage section.
       01  worths value
           "1000090005000400010000900050004000100009000500040001".
           02  worth pic 9999 occurs 13.
       01  symbols value "M CMD CDC XCL XLX IXV IVI ".
           02  note pic xx occurs 13.
       01  year pic 9999.
       01  check pic 9999.
       01  point pic 99.
       01  location pic x(16).
       01  i pic 99.
       procedure division.
           perform varying year from 1888 by 37 until year > 2000
               move year to check
               move spaces to location
               move 1 to point
               perform varying i from 1 by 1 until i > 13
                   perform until check < worth (i)
                       subtract worth (i) from check
                       string note (i) delimited by space
                           into location pointer point
                   end-perform
               end-perform
               display year " " location
           end-perform.
           goback.
