// A seed for the readers of ELF: groups, and tables for unwinding.
struct shape {
    virtual int sides() {
        return 4;
    }
};

void risk(shape *);

extern "C" int guarded() {
    shape one;
    try {
        risk(&one);
    } catch (int code) {
        return code;
    }
    return 0;
}
