"""Reads maps. As a program, checks that NAME.json, NAME.xml and NAME.html hold the same one."""
import html.parser
import json
import sys
from xml.etree import ElementTree

TEXTS = {"name", "file", "symbol", "wanted_by", "output", "target", "memory"}


def load(name):
    with open(name + ".json", encoding="utf-8") as file:
        return json.load(file)


def parts(map_):
    return [part for section in map_["sections"] for part in section["parts"]]


def symbols(map_):
    return [symbol for part in parts(map_) for symbol in part["symbols"]] + map_["symbols"]


def tree(map_):
    """Each overlay's name, and its parent's."""
    sections = map_["sections"]
    return {each["name"]: sections[each["parent"]]["name"] if "parent" in each else None
            for each in sections if each["overlay"]}


def chain(map_, member):
    """Who wanted what, from an input of the link down to the member."""
    earlier = chain(map_, map_["members"][member["wanted_by_member"]]) if "wanted_by_member" in member else []
    return earlier + [(member.get("wanted_by"), member["symbol"])]


def expect(actual, wanted):
    assert actual == wanted, f"\n   got {actual}\nwanted {wanted}"


def typed(fields):
    return {name: json.loads(value) if isinstance(value, str) and name not in TEXTS else value
            for name, value in fields.items()}


def from_xml(element):
    return {**typed(element.attrib), **{items.tag: [from_xml(item) for item in items] for items in element}}


class Page(html.parser.HTMLParser):
    data, is_in_data = "", False

    def handle_starttag(self, tag, attrs):
        self.is_in_data = ("id", "map") in attrs
        assert not any(name in ("src", "href") for name, _ in attrs), "the page is not whole"

    def handle_endtag(self, tag):
        self.is_in_data = False

    def handle_data(self, data):
        self.data += data * self.is_in_data


if __name__ == "__main__":
    wanted = load(sys.argv[1])
    expect(from_xml(ElementTree.parse(sys.argv[1] + ".xml").getroot()), wanted)
    page = Page()
    with open(sys.argv[1] + ".html", encoding="utf-8") as source:
        page.feed(source.read())
    expect(json.loads(page.data, object_hook=typed), wanted)
