// The tables, the panel of details, and the page as a whole.
"use strict";

const LONGEST_INLINE_CHAIN = 8;

const sectionLink = (section, words = []) =>
    [swatch(section.kind), link(highlighted(section.name, words), section.name, () => showSection(section))];
const partLink = (part, words = []) => link(highlighted(part.name || "(unnamed)", words), part.name, () => showPart(part));
const fileLink = (file, words = []) => link(highlighted(file.short, words), file.name, () => showFile(file));
const symbolLink = (symbol, words) => link(highlighted(symbol.name, words), symbol.name, () => showSymbol(symbol));

// ---- Columns ----

const numberWidth = (rows, key) =>
    `${Math.max(7, decimalText(rows.reduce((most, row) => larger(most, key(row)), 0n)).length + 3) * 8 + 24}px`;

const nameColumn = (title, cell) => ({ title, key: (row) => row.name, cell });

function addressColumn(rows, title = "Address", key = (row) => row.address) {
    return { title, key, cell: (row) => addressText(key(row)), style: "number", width: numberWidth(rows, key) };
}

function sizeColumn(rows, title = "Size", key = (row) => row.size) {
    return { title, key, cell: (row) => sizeText(key(row)), style: "number", width: numberWidth(rows, key), falls: true };
}

function shareColumn(rows, width = "35%") {
    const most = Number(rows.reduce((size, row) => larger(size, row.size), 1n));
    const cell = (row) => styled(make(`div.share.${row.kind ?? "code"}`), { width: percent(Number(row.size) / most) });
    return { title: "", cell, width };
}

const fileColumn = (fileOf) => ({
    title: "File", key: (row) => fileOf(row)?.short ?? "", cell: (row, words) => fileOf(row) && fileLink(fileOf(row), words),
});

const sectionColumn = (sectionOf) => ({
    title: "Section", key: (row) => sectionOf(row)?.name ?? "", width: "18%",
    cell: (row, words) => (sectionOf(row) ? sectionLink(sectionOf(row), words) : faint("none")),
});

// ---- Tables ----

function sectionTable(rows) {
    const stored = addressColumn(rows, "Stored at", (row) => row.load_address);
    stored.cell = (row) => isStoredElsewhere(row) && addressText(row.load_address);
    const kind = { title: "Holds", key: (row) => row.kind, cell: (row) => faint(kindNames[row.kind]), width: "110px" };
    const columns = [nameColumn("Section", sectionLink), sizeColumn(rows), shareColumn(rows), addressColumn(rows),
        ...(rows.some(isStoredElsewhere) ? [stored] : []), kind];
    return new Table(rows, columns, { order: 1, hint: "Search the sections", names: (row) => [row.name] });
}

function partTable(rows, ...more) {
    const columns = [nameColumn("Input section", partLink), sizeColumn(rows), shareColumn(rows, "14%"), addressColumn(rows), ...more];
    return new Table(rows, columns, {
        order: 1, hint: "Search by name, file or section", names: (row) => [row.name, row.file.name, row.section.name],
    });
}

function fileTable(rows) {
    const columns = [fileColumn((row) => row), sizeColumn(rows), shareColumn(rows)];
    return new Table(rows, columns, { order: 1, hint: "Search the files", names: (row) => [row.short, row.name] });
}

function discardedTable(rows) {
    const columns = [nameColumn("Input section", (row, words) => highlighted(row.name, words)), sizeColumn(rows),
        shareColumn(rows, "14%"), fileColumn((row) => row.file)];
    return new Table(rows, columns, { order: 1, hint: "Search by name or file", names: (row) => [row.name, row.file.name] });
}

function symbolTable(rows, isWhole) {
    const size = { ...sizeColumn(rows), cell: (row) => row.size > 0n && sizeText(row.size) };
    const columns = [nameColumn("Symbol", symbolLink), addressColumn(rows), size];
    const names = ({ name, part }) => (part ? [name, part.file.name, part.section.name] : [name]);
    if (!isWhole) return new Table(rows, columns, { order: 1, hint: "Search the symbols", names });
    columns.push(sectionColumn((row) => row.part?.section), fileColumn((row) => row.part?.file));
    return new Table(rows, columns, {
        order: 2 * rows.filter((row) => row.size).length > rows.length ? 2 : 1, alwaysSearch: true, names,
        hint: `Search by name, file, section or ${prefix} address  ( / )`,
        lookUp: (query) => (parseAddress(query) === undefined ? [] : symbolsAt(parseAddress(query))),
    });
}

const askerOf = (member) => (member.wanted_by ? fileLink(member.wanted_by) : faint("the link itself"));

// Each file, and the name that it wanted from the next.
function inlineChain(member, words) {
    const steps = chainOf(member).map((step) => [askerOf(step), " wants ", fixed(highlighted(step.symbol, words))]);
    const hidden = steps.length - LONGEST_INLINE_CHAIN;
    if (hidden > 1)
        steps.splice(1, hidden, link(`${decimalText(hidden)} more`, "The whole chain", () => showFile(member.file)));
    return steps.map((step, index) => [index > 0 && faint(" \u2192 "), step]);
}

function memberTable(rows) {
    const columns = [{ ...fileColumn((row) => row.file), title: "Member", width: "22%" }, sizeColumn(rows),
        sizeColumn(rows, "Total", (row) => row.total),
        { title: "Why it was taken", key: (row) => row.symbol, cell: inlineChain, style: "chain" }];
    return new Table(rows, columns, {
        order: 2, hint: "Search by member or symbol", names: (row) => [row.file.short, row.file.name, row.symbol],
    });
}

// ---- Details ----

const details = document.getElementById("details");

function showDetails(title, facts, ...more) {
    const list = Object.entries(facts).filter(([, value]) => value).map(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]);
    document.getElementById("details-title").textContent = title;
    document.getElementById("details-body").replaceChildren(make("div", {}, make("dl", {}, list), more));
    if (!details.open) details.showModal();
    details.scrollTop = 0;
}

const sizeFact = (size) => [fixed(addressText(size)), ` (${decimalText(size)}) ${unit}`];
const headed = (title, rows, tableOf) => rows.length > 0 && [make("h3", {}, title), tableOf(rows).element];

function reasons(file) {
    const step = (member) => make("li", {}, askerOf(member), " wants ", fixed(member.symbol), ", from ", fileLink(member.file));
    return file.members.map((member) => [make("h3", {}, `Why ${file.short} was taken`), make("ol", {}, chainOf(member).map(step))]);
}

function showSection(section) {
    const facts = {
        Addresses: section.loaded && fixed(rangeText(section)), Size: sizeFact(section.size),
        "Stored at": isStoredElsewhere(section) && fixed(addressText(section.load_address)),
        Holds: [swatch(section.kind), kindNames[section.kind]], Parent: section.parent && sectionLink(section.parent),
    };
    const blocks = section.parts.filter((part) => part.size).map(partBlock);
    showDetails(section.name, facts,
        blocks.length > 0 && [drawStrip("div.strip", section, blocks), drawAxis(section, roomyTicks(section, 0.6))],
        headed("Input sections", section.parts, (rows) => partTable(rows, fileColumn((row) => row.file))));
}

function showPart(part) {
    const facts = { Addresses: fixed(rangeText(part)), Size: sizeFact(part.size), Section: sectionLink(part.section), File: fileLink(part.file) };
    showDetails(part.name || "(unnamed)", facts, reasons(part.file), headed("Symbols", part.symbols, symbolTable));
}

function showFile(file) {
    showDetails(file.short, { Path: file.name, "In memory": sizeFact(file.size) }, reasons(file),
        headed("Input sections", file.parts, (rows) => partTable(rows, sectionColumn((row) => row.section))),
        headed("Symbols", file.parts.flatMap((part) => part.symbols), symbolTable));
}

function showSymbol({ name, address, size, part }) {
    const facts = {
        Address: fixed(addressText(address)), Size: size > 0n && sizeFact(size), Section: part && sectionLink(part.section),
        "Input section": part && partLink(part), File: part && fileLink(part.file),
    };
    showDetails(name, facts, part && reasons(part.file));
}

// ---- The page ----

function summaryText() {
    const radix = { 8: "octal", 10: "decimal", 16: "hexadecimal" }[map.radix];
    return [map.target, `${map.cell_bits}-bit ${unit}, ${radix}`,
        map.entry !== undefined && `entry ${addressText(BigInt(map.entry))}`,
        countText(symbols, "symbol")].filter(Boolean).join("  \u00b7  ");
}

const tables = [];

function kept(table) {
    tables.push(table);
    return table.element;
}

function drawSections() {
    const loaded = parts.filter((part) => part.section.loaded);
    const unloaded = map.sections.filter((section) => !section.loaded);
    return tabs({
        "Output sections": () => kept(sectionTable(map.sections.filter((section) => section.loaded))),
        "Input sections": () => kept(partTable(loaded, sectionColumn((row) => row.section), fileColumn((row) => row.file))),
        Files: () => kept(fileTable([...files.values()].filter((file) => file.size))),
        ...(unloaded.length > 0 && { "Not loaded": () => kept(sectionTable(unloaded)) }),
        ...(map.discarded.length > 0 && { Discarded: () => kept(discardedTable(map.discarded)) }),
    });
}

function drawPage() {
    const contents = {
        memory: drawMemory(), overlays: map.sections.some((section) => section.overlay) && drawOverlays(),
        sections: drawSections(), symbols: kept(symbolTable(symbols, true)),
        members: map.members.length > 0 && kept(memberTable(map.members)),
    };
    document.title = `Map of ${map.output}`;
    document.getElementById("title").textContent = map.output;
    document.getElementById("summary").textContent = summaryText();
    for (const [id, content] of Object.entries(contents)) {
        const section = document.getElementById(id);
        section.hidden = !content;
        if (!content) continue;
        document.getElementById("contents").append(make("a", { href: `#${id}` }, section.firstChild.textContent));
        section.append(make("div", {}, content));
    }
}

drawPage();
document.getElementById("decimal").onchange = () => tables.forEach((table) => table.draw());
details.onclick = (event) => event.clientX < details.getBoundingClientRect().left && event.target === details && details.close();
addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target.type === "search" || details.open) return;
    event.preventDefault();
    document.getElementById("symbols").scrollIntoView();
    document.querySelector("#symbols input").select();
});
