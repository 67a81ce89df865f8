           ADD 10 TO STOCK OF PART.
           DISPLAY PART.
