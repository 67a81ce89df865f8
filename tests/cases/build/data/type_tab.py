"""Types the start of each line and a tab at an interactive bash, and compares what the line becomes."""
import os
import pty
import re
import sys

cases = [[half.strip() for half in line.split("|")] for line in sys.stdin]
child, terminal = pty.fork()
if not child:
    os.environ.update(TERM="dumb", INPUTRC="/dev/null", HISTFILE="/dev/null", PS1="ready>")
    os.execvp("bash", ["bash", "--norc", "-i"])


def read_until(pattern):
    text = ""
    while not (found := re.search(pattern, text, re.DOTALL)):
        text += os.read(terminal, 4096).decode()
    return found


def send(text):
    os.write(terminal, text.encode())


read_until("ready>")
# Ctrl-T shows the line, and empties it.
send(f"""source '{sys.argv[1]}'; bind -x '"\\C-t": echo "<<$READLINE_LINE>>"; READLINE_LINE='; echo "$((6 * 7))!"\n""")
read_until("42!.*ready>")
for typed, wanted in cases:
    send(typed + "\t\x14")
    line = read_until("<<(.*)>>.*ready>")[1].strip()
    assert line == wanted, f"{typed!r} became {line!r}, not {wanted!r}"
send("exit\n")
os.waitpid(child, 0)
