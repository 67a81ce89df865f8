// Only for a machine with several address spaces. Their addresses and sizes cannot be compared, so the
// page shows one at a time: this cuts the data down to the one that `?space=NAME` asks for, before the
// other scripts read it, and adds a link to each of the others.
"use strict";

function narrowToSpace(whole, space) {
    const isInside = (item) => item.space === space.name;
    const sections = whole.sections.filter(isInside);
    const ids = new Map(sections.map((section, id) => [section.id, id]));
    return {
        ...whole, cell_bits: space.cell_bits, entry: space === whole.spaces[0] ? whole.entry : undefined,
        regions: whole.regions.filter(isInside),
        sections: sections.map((section, id) => ({ ...section, id, parent: ids.get(section.parent) })),
    };
}

function spaceLink(space, isShown) {
    const element = document.createElement(isShown ? "b" : "a");
    element.textContent = space.name;
    if (!isShown) element.href = `?space=${encodeURIComponent(space.name)}`;
    return element;
}

function chooseSpace() {
    const data = document.getElementById("map");
    const whole = JSON.parse(data.textContent);
    const wanted = new URLSearchParams(location.search).get("space");
    const shown = whole.spaces.find((space) => space.name === wanted) ?? whole.spaces[0];
    const chooser = Object.assign(document.createElement("p"), { id: "spaces" });
    chooser.append("Address space:", ...whole.spaces.flatMap((space) => ["\u2003", spaceLink(space, space === shown)]));
    document.getElementById("summary").after(chooser);
    data.textContent = JSON.stringify(narrowToSpace(whole, shown));
}

chooseSpace();
