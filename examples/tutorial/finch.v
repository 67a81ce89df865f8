module finch;
    reg [17:0] memory [0:4095];
    reg [17:0] r [0:3];
    reg [11:0] pc = 0;
    reg clock = 0;

    wire [17:0] word    = memory[pc];
    wire [3:0]  op      = word[17:14];
    wire [1:0]  n       = word[13:12];
    wire [11:0] address = word[11:0];
    wire [11:0] pointer = r[word[11:10]];
    wire [17:0] amount  = {{6{word[11]}}, word[11:0]};

    initial $readmemh("program.memh", memory);
    always #1 clock = !clock;

    always @(posedge clock) begin
        pc <= pc + 1;
        case (op)
            1:  r[n] <= address;
            2:  r[n] <= memory[address];
            3:  if (address == 12'o7777) $write("%c", r[n][7:0]); else memory[address] <= r[n];
            4:  r[n] <= r[n] + memory[address];
            5:  r[n] <= r[n] - memory[address];
            6:  begin r[n] <= pc + 1; pc <= address; end
            7:  pc <= address;
            8:  r[n] <= memory[pointer];
            9:  pc <= pointer;
            10: r[n] <= r[n] + amount;
            11: if (r[n] == 0) pc <= pc + amount;
            12: if (r[n][17]) pc <= pc + amount;
            default: $finish(0);
        endcase
    end
endmodule
