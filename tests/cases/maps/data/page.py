"""What page.sh does in the browser."""
from browser import Browser
from maps import expect, load, symbols

ESCAPE = 27


def expect_to_scale(boxes, items):
    """Each box lies where its address says, to within a pixel and a half."""
    first, last = min(items, key=lambda item: item["address"]), max(items, key=lambda item: item["address"])
    scale = (boxes[last["name"]]["left"] - boxes[first["name"]]["left"]) / (last["address"] - first["address"])
    assert scale > 0
    for item in items:
        box = boxes[item["name"]]
        assert abs(box["left"] - boxes[first["name"]]["left"] - scale * (item["address"] - first["address"])) < 1.5, item
        assert abs(box["width"] - scale * item["size"]) < 1.5, item


def overlays_in_octal(browser):
    map_ = load("cdc")
    browser.open("cdc.html")
    assert "60-bit words, octal" in browser.texts("#summary")[0]
    overlays = [section for section in map_["sections"] if section["overlay"]]
    boxes = browser.boxes(".tree .block")
    expect_to_scale(boxes, overlays)
    for section in overlays:
        box, parent = boxes[section["name"]], boxes[map_["sections"][section["parent"]]["name"]]
        assert parent["top"] <= box["top"] and box["bottom"] <= parent["bottom"] and parent["right"] < box["left"] + 1
    assert boxes["link 1 segment 5"]["bottom"] <= boxes["link 1 segment 6"]["top"]
    expect_to_scale(browser.boxes("#memory .parts .block"),
                    [part for part in map_["sections"][0]["parts"] if not part["name"].startswith("/")])

    largest = sorted(map_["sections"], key=lambda section: -section["size"])[:5]
    expect([row[:2] for row in browser.rows("#sections")[:5]], [[each["name"], oct(each["size"])] for each in largest])
    browser.click("#decimal")
    expect(browser.rows("#sections")[0][1], f"{largest[0]['size']:,}")
    browser.click("#decimal")

    (table,) = [symbol for symbol in symbols(map_) if symbol["name"] == "TABLE"]
    expect([row[0] for row in browser.search("#symbols", oct(table["address"] + 1))], ["STRETCH", "TABLE"])
    browser.click(".tree .block", "link 1 segment 6")
    expect([row[0] for row in browser.rows("#details")], ["TABLE", "ENTAB$"])
    browser.press("Escape", ESCAPE)
    assert not browser.run("details.open")


def overflowing_region(browser):
    browser.open("full.html")
    flash, ram = browser.each("#memory .whole", "e.getBoundingClientRect().width")
    assert abs(ram / flash - 0xb00 / 0x4000) < 0.005
    (beyond,) = browser.each("#memory .beyond", "e.getBoundingClientRect().width")
    assert abs(beyond / ram - 0x300 / 0xb00) < 0.01
    assert "768 bytes too many" in browser.texts("#memory .alarm")[0]
    expect_to_scale(browser.boxes("#memory .whole .stored"),
                    [{**each, "address": each["load_address"]} for each in load("full")["sections"][1:4]])


def tall_tree(browser):
    browser.open("tall.html")
    assert ".o1" in browser.boxes(".tree .block") and len(browser.boxes(".tree .block")) < 300
    browser.run("""new Promise((done) => {
        const forest = document.querySelector(".forest");
        forest.addEventListener("scroll", done);
        forest.scrollTop = forest.scrollHeight; })""")
    browser.click(".tree .block", ".o3000")
    expect(browser.texts("#details h2"), [".o3000"])


def chains_at_high_addresses(browser):
    browser.open("high.html")
    (last,) = [symbol for symbol in symbols(load("high")) if symbol["name"] == "step20"]
    expect(browser.search("#symbols", hex(last["address"] + 19)),
           [["step20", hex(last["address"]), "0x14", ".text", "libsteps.a(step20.o)"]])
    expect(browser.rows("#members")[0], ["libsteps.a(step1.o)", "9", hex(210 + 20 * 8), "main.o wants step1"])
    expect(browser.search("#members", "STEP2.o")[0][3], "main.o wants step1 \u2192 libsteps.a(step1.o) wants step2")
    browser.click("#symbols td .link", "step20")
    askers = ["main.o"] + [f"libsteps.a(step{i}.o)" for i in range(1, 21)]
    expect(browser.texts("#details li"), [f"{askers[i]} wants step{i + 1}, from {askers[i + 1]}" for i in range(20)])


def many_symbols(browser):
    browser.open("many.html")
    assert browser.run("document.querySelectorAll('*').length") < 10000
    expect(browser.texts("#symbols .count"), ["1\u201315 of 100,000"])
    browser.press("/")
    browser.call("Input.insertText", text="f9999")
    expect([row[0] for row in browser.rows("#symbols")][:1], ["f9999"])
    expect(browser.texts("#symbols .count"), ["1\u201311 of 11"])
    browser.search("#symbols", "f1 many.o")
    browser.click("#symbols [aria-label='Next page']")
    expect(browser.texts("#symbols .count"), ["16\u201330 of 11,111"])
    browser.click("#symbols th button", "Address")
    expect([row[0] for row in browser.rows("#symbols")][:3], ["f1", "f10", "f11"])
    expect(browser.search("#symbols", "absent"), [])
    browser.click("#sections .tabs button", "Input")
    expect(browser.texts("#sections .count"), ["1\u201315 of 20,000"])


def odd_names(browser):
    name = "</script><img src=x onerror=alert(1)><!--\"'&amp;\\\\x1b\\x0a\\xff\\xef\\xbf\\xbf\u00e9]]>"
    map_ = load("odd")
    expect((map_["output"], map_["members"][0]["symbol"]), (name + "/out", name))
    browser.open("odd.html")
    expect(browser.texts("h1"), [name + "/out"])
    (row,) = browser.search("#symbols", "<img")
    expect((row[0], row[3]), (name, name))
    browser.click("#members td .link")
    expect(browser.texts("#details dd")[0], name + "/odd.a(odd.o)")
    expect(browser.texts("img"), [])


with Browser() as chromium:
    for test in overlays_in_octal, overflowing_region, tall_tree, chains_at_high_addresses, many_symbols, odd_names:
        test(chromium)
        chromium.check()
