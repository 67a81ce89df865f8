// The pictures. In all of them addresses run from left to right, and a `span` is the range in view.
"use strict";

// A strip shows at most about this many blocks; no screen could tell more apart.
const FINEST = 3000;
const ROW_HEIGHT = 24;
const NEAR_ROWS = 120;
const MOST_CLOSEUPS = 6;

const fractionOf = (span, address) => Number(address - span.address) / Number(span.size || 1n);
const isWideEnough = (span, item) => Number(item.size) * FINEST >= Number(span.size);
const percent = (fraction) => `${100 * fraction}%`;

function styled(element, style) {
    Object.assign(element.style, style);
    return element;
}

function placed(element, span, item) {
    const left = fractionOf(span, item.address);
    return styled(element, { left: percent(left), width: percent(fractionOf(span, endOf(item)) - left) });
}

// A block has an address, a size, a `kind`, a `label`, and something to `show` when it is clicked.
function drawBlock(span, block) {
    const title = `${block.label}\n${rangeText(block)}, ${amountText(block.size)}`;
    const element = make(`div.block.${block.kind}`, { title, onclick: block.show }, make("span", {}, block.label));
    return placed(element, span, block);
}

function drawStrip(tag, span, blocks) {
    const taken = new Set();
    const visible = blocks.filter((block) => {
        const place = Math.floor(fractionOf(span, block.address) * FINEST);
        return isWideEnough(span, block) || (!taken.has(place) && taken.add(place));
    });
    return make(tag, {}, visible.map((block) => drawBlock(span, block)));
}

// Addresses that are round in the target's radix, about `count` of them.
function ticksOf(span, count) {
    const factors = map.radix === 10 ? [2n, 5n, 10n] : map.radix === 8 ? [2n, 4n, 8n] : [2n, 4n, 8n, 16n];
    let step = 1n;
    for (let base = 1n, i = 0; step * BigInt(Math.max(count, 1)) < span.size; i = (i + 1) % factors.length) {
        step = base * factors[i];
        if (i === factors.length - 1) base = step;
    }
    const ticks = [];
    for (let tick = ((span.address + step - 1n) / step) * step; tick < endOf(span); tick += step) ticks.push(tick);
    return ticks;
}

// `share` is how much of the page's width the span has. A label that would be cut off is left out.
function roomyTicks(span, share) {
    const labels = (share * (Math.min(innerWidth, 1240) - 80)) / (addressText(endOf(span)).length * 7 + 8);
    return ticksOf(span, Math.min(Math.floor(labels * 0.8), 12)).filter((tick) => fractionOf(span, tick) < 1 - 1 / labels);
}

function drawAxis(span, ticks) {
    const label = (tick) => styled(make("span", {}, addressText(tick)), { left: percent(fractionOf(span, tick)) });
    return make("div.axis", {}, ticks.map(label));
}

function drawLegend(kinds) {
    const names = { ...kindNames, stored: "stored copy" };
    const used = Object.keys(names).filter((kind) => kinds.has(kind));
    return make("div.legend", {}, used.map((kind) => make("span", {}, swatch(kind), names[kind])));
}

// ---- Memory ----

const sectionBlock = (section) => ({
    address: section.address, size: section.size, kind: section.kind, label: section.name,
    parts: section.parts, show: () => showSection(section),
});

const partBlock = (part) => ({
    address: part.address, size: part.size, kind: part.kind, label: titleOf(part), show: () => showPart(part),
});

// Overlays that share addresses are one block. Later blocks are drawn over earlier ones.
function memoryBlocks() {
    const sections = map.sections.filter(takesRoom);
    const areas = clustersOf(sections.filter((section) => section.overlay), 0n).map((area) => ({
        address: area.address, size: area.size, kind: "overlay", parts: [],
        label: area.items.length > 1 ? countText(area.items, "overlay") : area.items[0].name,
        show: () => document.getElementById("overlays").scrollIntoView(),
    }));
    const copies = sections.filter(isStoredElsewhere).map((section) => ({
        ...sectionBlock(section), address: section.load_address, kind: `${section.kind}.stored`, parts: [],
    }));
    return [...sections.filter((section) => !section.overlay).map(sectionBlock), ...areas, ...copies];
}

// Sections above and their input sections below, over an axis.
function drawBlocks(tag, span, blocks, share) {
    const inputs = blocks.flatMap((block) => block.parts).filter((part) => part.size).map(partBlock);
    return [drawStrip(tag, span, blocks), inputs.length > 0 && drawStrip("div.strip.parts", span, inputs),
        drawAxis(span, roomyTicks(span, share))];
}

// The stretches that are in use, enlarged side by side to one scale, each tied to where it lies.
function drawCloseups(blocks, whereIs) {
    let gap = totalSize(blocks) / 2n + 1n;
    while (clustersOf(blocks, gap).length > MOST_CLOSEUPS) gap *= 2n;
    const clusters = clustersOf(blocks, gap);
    const between = 0.02;
    const scale = (1 - between * (clusters.length - 1)) / Number(totalSize(clusters));
    const order = new Map(blocks.map((block, index) => [block, index]));
    const [funnels, closeups] = [make("div.funnels"), make("div.closeups")];
    let left = 0;
    for (const cluster of clusters) {
        const share = Number(cluster.size) * scale;
        const inside = cluster.items.sort((a, b) => order.get(a) - order.get(b));
        closeups.append(styled(make("div", {}, drawBlocks("div.strip", cluster, inside, share)), { width: percent(share) }));
        const corners = whereIs && [`${percent(whereIs(cluster.address))} 0`, `${percent(whereIs(endOf(cluster)))} 0`,
            `${percent(left + share)} 100%`, `${percent(left)} 100%`];
        if (corners) funnels.append(styled(make("div"), { clipPath: `polygon(${corners})` }));
        left += share + between;
    }
    return [Boolean(whereIs) && funnels, closeups];
}

function drawCaption(region) {
    const excess = region.used - region.size;
    const usage = `${map.cell_bits === 8 ? amountText(region.used) : decimalText(region.used)} of ${amountText(region.size)}, ` +
        `${percentText(region.used, region.size)}`;
    return make("div.caption", {}, make("b", {}, region.name), make("span.faint.fixed", {}, rangeText(region)),
        excess > 0n ? make("span.alarm", {}, `${usage}: ${decimalText(excess)} ${unit} too many`)
            : make("span", {}, map.memory === "segments" ? amountText(region.size) : usage));
}

// All regions are drawn to one scale. One whose contents would be small there gets close-ups too.
function drawRegion({ region, span, blocks }, longest) {
    const share = Number(span.size) / Number(longest || 1n);
    const filled = totalSize(clustersOf(blocks, 0n));
    const isSmall = blocks.length > 0 && Number(filled) < 0.5 * Number(longest);
    const whole = isSmall ? [drawStrip("div.strip.whole.thin", span, blocks)] : drawBlocks("div.strip.whole", span, blocks, share);
    if (span.size > region.size)
        whole[0].append(styled(make("div.beyond"), { left: percent(fractionOf(span, endOf(region))) }));
    return make("div.region", {}, drawCaption(region), styled(make("div", {}, whole), { width: percent(share) }),
        isSmall && drawCloseups(blocks, (address) => share * fractionOf(span, address)));
}

function drawMemory() {
    const blocks = memoryBlocks();
    const strays = new Set(blocks);
    const contents = map.regions.map((region) => {
        const reach = region.address + larger(region.size, region.used);
        const inside = blocks.filter((block) => region.address <= block.address && block.address < reach);
        for (const block of inside) strays.delete(block);
        const size = inside.reduce((most, block) => larger(most, endOf(block) - region.address), region.size);
        return { region, span: { address: region.address, size }, blocks: inside };
    });
    const longest = contents.reduce((most, { span }) => larger(most, span.size), 0n);
    return [drawLegend(new Set(blocks.flatMap((block) => block.kind.split(".")))),
        contents.map((content) => drawRegion(content, longest)),
        strays.size > 0 && make("div.region", {}, make("div.caption", {}, make("b", {}, "In no region"), make("span")),
            drawCloseups([...strays]))];
}

// ---- Overlays ----

// Each leaf gets a row, and every other section the rows of its leaves: a row is a path of the tree.
function arrangeTree(root) {
    const nodes = [];
    for (const stack = [root]; stack.length; ) {
        nodes.push(stack.pop());
        for (const child of [...nodes.at(-1).children].reverse()) stack.push(child);
    }
    for (const node of [...nodes].reverse()) node.rows = node.children.reduce((sum, child) => sum + child.rows, 0) || 1;
    const start = nodes.reduce((least, node) => (node.address < least ? node.address : least), root.address);
    return { nodes, address: start, size: nodes.reduce((most, node) => larger(most, endOf(node)), 0n) - start };
}

function contentsText(section) {
    const most = Math.min(3 * section.rows, 12);
    const names = [...new Set(bySize(section.parts.filter((part) => !isLinkersOwn(part))).map(titleOf))];
    return names.slice(0, most).join(", ") + (names.length > most ? ` +${decimalText(names.length - most)}` : "");
}

function drawNode(span, node) {
    const top = node.row * ROW_HEIGHT;
    const share = Number(node.size) / Number(span.size);
    const box = drawBlock(span, sectionBlock(node));
    box.firstChild.append(faint(contentsText(node)));
    if (node.address < span.address) {
        placed(box, span, { address: span.address, size: larger(endOf(node) - span.address, 0n) });
        box.classList.add("cut");
    }
    box.classList.add(node.children.length ? "inner" : "leaf");
    box.classList.toggle("narrow", share < (node.children.length ? 0.07 : 0.14));
    box.classList.toggle("tall", node.rows > 1);
    styled(box, { top: `${top}px`, height: `${node.rows * ROW_HEIGHT}px` });
    if (!node.parent || endOf(node.parent) >= node.address) return box;
    const gap = { address: endOf(node.parent), size: node.address - endOf(node.parent) };
    return [styled(placed(make("div.stem"), span, gap), { top: `${top + ROW_HEIGHT / 2 - 1}px` }), box];
}

// A resident root can be far longer than all its overlays, so only its end is shown.
function spanOf(trees, nodes) {
    const first = nodes.reduce((least, node) => (node.overlay && node.address < least ? node.address : least), endOf(trees));
    const address = larger(trees.address, first - (endOf(trees) - first) / 4n - 1n);
    return { address, size: endOf(trees) - address };
}

// Only the rows near those in view are drawn.
function drawForest(trees) {
    const nodes = trees.items.flatMap((tree) => tree.nodes);
    const span = spanOf(trees, nodes);
    const ticks = roomyTicks(span, 0.8);
    let rows = 0;
    for (const node of nodes) node.row = node.children.length ? rows : rows++;
    const rules = ticks.map((tick) => styled(make("div.rule"), { left: percent(fractionOf(span, tick)) }));
    const picture = styled(make("div.tree"), { height: `${rows * ROW_HEIGHT}px` });
    const forest = make("div.forest", {}, drawAxis(span, ticks), picture);
    let middle = -Infinity;
    forest.onscroll = () => {
        if (Math.abs(forest.scrollTop / ROW_HEIGHT - middle) < NEAR_ROWS / 2) return;
        middle = forest.scrollTop / ROW_HEIGHT;
        const near = nodes.filter((node) => node.row < middle + NEAR_ROWS && node.row + node.rows > middle - NEAR_ROWS &&
            (!node.children.length || isWideEnough(span, node)));
        picture.replaceChildren(make("div", {}, rules, near.map((node) => drawNode(span, node))));
    };
    forest.onscroll();
    return forest;
}

function drawOverlays() {
    const overlays = map.sections.filter((section) => section.overlay);
    const roots = map.sections.filter((section) => !section.parent && (section.overlay || section.children.length));
    const trees = roots.map(arrangeTree);
    const room = totalSize(clustersOf(overlays, 0n));
    return [make("p.note", {},
        `${countText(overlays, "overlay")}: ${amountText(totalSize(overlays))} in all, in ${amountText(room)} of memory. ` +
        "Boxes above one another share addresses."), clustersOf(trees, room / 2n).map(drawForest)];
}
