// Elements and tables. Names reach the page only as text nodes and titles, never as markup.
"use strict";

// `tag` may go on with classes, as in "div.strip.thin".
function make(tag, properties = {}, ...children) {
    const [name, ...classes] = tag.split(".");
    const element = Object.assign(document.createElement(name), properties);
    element.classList.add(...classes);
    for (const child of children.flat(Infinity)) if (child !== undefined && child !== false) element.append(child);
    return element;
}

const faint = (text) => make("span.faint", {}, text);
const fixed = (text) => make("bdi.fixed", {}, text);
const swatch = (kind) => make(`span.swatch.${kind}`);

// A button could not be cut short or wrapped like the text around it.
function link(content, title, action) {
    const onkeydown = (event) => event.key === "Enter" && (event.preventDefault(), action());
    return make("span.link", { title, role: "button", tabIndex: 0, onclick: action, onkeydown }, content);
}

function highlighted(text, words) {
    const word = words.find((each) => text.toLowerCase().includes(each));
    if (!word) return text;
    const start = text.toLowerCase().indexOf(word);
    const end = start + word.length;
    return [text.slice(0, start), make("mark", {}, text.slice(start, end)), text.slice(end)];
}

// Only one page of rows is ever in the document, so the number of rows hardly matters.
//
// A column has a `title`, a `key` to sort by and a `cell` to show; and it may have a `width`, a
// `style`, and `falls` if it sorts downwards first. The options are `order` (the index of the column
// to sort by), `pageSize`, `names` (the texts of a row that are searched, its own name first), `hint`,
// and `lookUp`, which may answer a search with rows of its own.
class Table {
    constructor(rows, columns, options) {
        Object.assign(this, { rows, columns, pageSize: 15, order: 0, page: 0, words: [] }, options);
        this.falling = Boolean(columns[this.order].falls);
        this.search = make("input", { type: "search", placeholder: this.hint, ariaLabel: this.hint, spellcheck: false });
        this.search.oninput = () => {
            // If the page shrank, the box might move from under the typist's eyes.
            this.element.style.minHeight = `${this.element.offsetHeight}px`;
            this.filter();
        };
        this.count = make("span.count", { role: "status" });
        this.back = make("button", { ariaLabel: "Previous page", onclick: () => this.turn(-1) }, "\u2039");
        this.next = make("button", { ariaLabel: "Next page", onclick: () => this.turn(1) }, "\u203a");
        this.headings = columns.map((column, index) => this.heading(column, index));
        this.body = make("tbody");
        this.element = make("div", {},
            make("div.tools", { hidden: !this.alwaysSearch && rows.length <= this.pageSize },
                this.search, this.count, this.back, this.next),
            make("div.scroller", {}, make("table", {}, make("thead", {}, make("tr", {}, this.headings)), this.body)));
        this.sort();
    }

    heading(column, index) {
        const onclick = () => {
            this.falling = index === this.order ? !this.falling : Boolean(column.falls);
            this.order = index;
            this.sort();
        };
        const heading = make("th", { className: column.style ?? "" }, column.title && make("button", { onclick }, column.title));
        heading.style.width = column.width ?? "";
        return heading;
    }

    sort() {
        const sign = this.falling ? -1 : 1;
        const keyed = this.rows.map((row) => ({ row, key: this.columns[this.order].key(row) }));
        this.sorted = keyed.sort((a, b) => sign * compare(a.key, b.key)).map(({ row }) => row);
        this.headings.forEach((heading, index) => {
            heading.ariaSort = index !== this.order ? null : this.falling ? "descending" : "ascending";
        });
        this.filter();
    }

    // The name itself comes first, then names that hold every word, then rows that do.
    matches() {
        const ranks = [[], [], []];
        const whole = this.words.join(" ");
        for (const row of this.sorted) {
            row.searched ??= this.names(row).map((name) => name.toLowerCase());
            const [name] = row.searched;
            if (this.words.every((word) => name.includes(word))) ranks[name === whole ? 0 : 1].push(row);
            else if (this.words.every((word) => row.searched.some((text) => text.includes(word)))) ranks[2].push(row);
        }
        return ranks.flat();
    }

    filter() {
        const query = this.search.value.trim();
        this.words = query.toLowerCase().split(/\s+/).filter(Boolean);
        this.shown = query ? [...new Set([...(this.lookUp?.(query) ?? []), ...this.matches()])] : this.sorted;
        this.page = 0;
        this.draw();
    }

    turn(pages) {
        this.page += pages;
        this.draw();
    }

    draw() {
        const first = this.page * this.pageSize;
        const rows = this.shown.slice(first, first + this.pageSize);
        const cell = (row, column) => make("td", { className: column.style ?? "" }, column.cell(row, this.words));
        this.body.replaceChildren(...rows.map((row) => make("tr", {}, this.columns.map((column) => cell(row, column)))));
        this.count.textContent = rows.length
            ? `${decimalText(first + 1)}\u2013${decimalText(first + rows.length)} of ${decimalText(this.shown.length)}`
            : "Nothing found";
        this.back.disabled = !first;
        this.next.disabled = first + rows.length >= this.shown.length;
    }
}

// Buttons that each show one element, which is made when it is first wanted.
function tabs(makers) {
    const holder = make("div");
    const buttons = Object.entries(makers).map(([title, maker]) => {
        let content;
        const button = make("button", {}, title);
        button.onclick = () => {
            for (const other of buttons) other.ariaPressed = String(other === button);
            holder.replaceChildren((content ??= maker()));
        };
        return button;
    });
    buttons[0].click();
    return [make("div.tabs", {}, buttons), holder];
}
