// The map's data, with every address and size a BigInt and every reference an object.
"use strict";

const map = JSON.parse(document.getElementById("map").textContent);
const parts = [];
const symbols = [];
const files = new Map();

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const larger = (a, b) => (a > b ? a : b);
const endOf = (item) => item.address + item.size;
const totalSize = (items) => items.reduce((sum, item) => sum + item.size, 0n);
const byAddress = (items) => [...items].sort((a, b) => compare(a.address, b.address));
const bySize = (items) => [...items].sort((a, b) => compare(b.size, a.size));
const takesRoom = (section) => section.loaded && section.size > 0n && !(section.per_thread && section.zeroed);
const isStoredElsewhere = (section) => section.load_address !== section.address && !section.zeroed;

// Many formats do not tell code from data.
const knowsCode = map.sections.some((section) => section.executable);
const kindNames = {
    code: knowsCode ? "code" : "resident", constants: "constants", data: "data",
    zeroed: "zeroed", overlay: "overlay", unloaded: "not loaded",
};

function kindOf(section) {
    if (!section.loaded) return "unloaded";
    if (section.overlay) return "overlay";
    if (section.zeroed) return "zeroed";
    if (section.executable || !knowsCode) return "code";
    return section.writable ? "data" : "constants";
}

function fileNamed(name) {
    if (!files.has(name)) {
        const short = name.replace(/^[^(]*\//, "");
        files.set(name, { name, short, size: 0n, parts: [], members: [] });
    }
    return files.get(name);
}

function readPart(part, section) {
    part.size = BigInt(part.size);
    part.file = fileNamed(part.file);
    if (!section) return;
    Object.assign(part, { section, kind: section.kind, address: BigInt(part.address) });
    part.file.parts.push(part);
    if (section.loaded) part.file.size += part.size;
    parts.push(part);
    for (const symbol of part.symbols) readSymbol(symbol, part);
}

function readSymbol(symbol, part) {
    symbol.address = BigInt(symbol.address);
    symbol.size = BigInt(symbol.size);
    symbol.part = part;
    symbols.push(symbol);
}

function readSection(section) {
    for (const field of ["address", "load_address", "size"]) section[field] = BigInt(section[field]);
    section.kind = kindOf(section);
    section.parent = map.sections[section.parent];
    section.parent?.children.push(section);
    for (const part of section.parts) readPart(part, section);
}

// A member's `total` counts the members that it brought in too, so it is summed from the leaves.
function readMembers() {
    for (const member of map.members) {
        Object.assign(member, { file: fileNamed(member.file), waiting: 0 });
        member.asker = map.members[member.wanted_by_member];
        member.wanted_by = member.wanted_by === undefined ? undefined : fileNamed(member.wanted_by);
        member.file.members.push(member);
    }
    for (const member of map.members) {
        member.total = member.size = member.file.size / BigInt(member.file.members.length);
        if (member.asker) member.asker.waiting++;
    }
    const ready = map.members.filter((member) => !member.waiting);
    for (const { asker, total } of ready) {
        if (!asker) continue;
        asker.total += total;
        if (!--asker.waiting) ready.push(asker);
    }
}

// The members that led to this one, and then itself.
function chainOf(member) {
    const chain = new Set();
    for (; member && !chain.has(member); member = member.asker) chain.add(member);
    return [...chain].reverse();
}

const isLinkersOwn = (part) => part.file.name === "(linker)";

// What a person would call an input section: the symbol that fills most of it, or else its module.
function titleOf(part) {
    const fillers = part.symbols.filter((symbol) => 2n * symbol.size > part.size);
    if (fillers.length) return fillers.reduce((a, b) => (b.name.length < a.name.length ? b : a)).name;
    if (isLinkersOwn(part)) return part.name;
    if (part.symbols.length === 1 && part.file.parts.length > 1) return part.symbols[0].name;
    return /\((.+)\)$/.exec(part.file.short)?.[1] ?? part.file.short;
}

// In each input section that holds the address: the symbols around it, or else the last before it.
function symbolsAt(address) {
    const found = new Set(map.symbols.filter((symbol) => symbol.address === address));
    for (const part of parts) {
        if (!part.section.loaded || address < part.address || address >= endOf(part)) continue;
        const before = part.symbols.filter((symbol) => symbol.address <= address);
        const around = before.filter((symbol) => address < endOf(symbol) || address === symbol.address);
        for (const symbol of around.length ? around : before.slice(-1))
            if (!symbol.size || address < endOf(symbol)) found.add(symbol);
    }
    return [...found];
}

// Groups of items in address order, parted wherever more than `gap` cells lie between them.
function clustersOf(items, gap) {
    const clusters = [];
    for (const item of byAddress(items)) {
        let last = clusters.at(-1);
        if (!last || item.address - endOf(last) > gap)
            clusters.push((last = { address: item.address, size: 0n, items: [] }));
        last.size = larger(last.size, endOf(item) - last.address);
        last.items.push(item);
    }
    return clusters;
}

for (const region of map.regions)
    Object.assign(region, { address: BigInt(region.origin), size: BigInt(region.length), used: BigInt(region.used) });
for (const section of map.sections) section.children = [];
map.sections.forEach(readSection);
for (const symbol of map.symbols) readSymbol(symbol, undefined);
for (const part of map.discarded) readPart(part, undefined);
readMembers();

// ---- Numbers ----

const unit = map.cell_bits === 8 ? "bytes" : map.cell_bits < 8 ? "characters" : "words";
const prefix = { 8: "0o", 16: "0x" }[map.radix] ?? "";
const wantsDecimal = () => document.getElementById("decimal").checked;
const decimalText = (number) => number.toLocaleString("en");
const countText = (items, noun) => `${decimalText(items.length)} ${noun}${items.length === 1 ? "" : "s"}`;
const addressText = (address) => prefix + address.toString(map.radix);
const rangeText = (item) => `${addressText(item.address)}..${addressText(endOf(item) - (item.size ? 1n : 0n))}`;
const percentText = (share, whole) => `${(whole ? (100 * Number(share)) / Number(whole) : 0).toFixed(1)}%`;

function sizeText(size) {
    return wantsDecimal() || !prefix || size < Math.min(map.radix, 10) ? decimalText(size) : addressText(size);
}

// For captions, where a rounded figure reads best.
function amountText(size) {
    const step = Math.min(Math.floor(Math.log2(Number(size)) / 10), 6);
    if (map.cell_bits !== 8 || step < 1) return `${decimalText(size)} ${unit}`;
    return `${Number((Number(size) / 1024 ** step).toFixed(1))} ${"KMGTPE"[step - 1]}iB`;
}

// An address as the command line spells it, or undefined.
function parseAddress(text) {
    return /^(0x[0-9a-f]+|0o[0-7]+|[0-9]+)$/i.test(text) ? BigInt(text) : undefined;
}
