"""Makes resources/org/spanwise/map/places.bin from Natural Earth's ne_10m_populated_places_simple.dbf, version 2.0.

Usage: python3 .config/places.py ne_10m_populated_places_simple.dbf resources/org/spanwise/map/places.bin

Debian's libmagics++-data has the file. The result is gzipped UTF-8 with a line for each place, the most prominent
first: name, region, country, longitude and latitude, split by tabs.
"""
import gzip
import struct
import sys
import unicodedata

with open(sys.argv[1], "rb") as source:
    data = source.read()
count, start, size = struct.unpack("<IHH", data[4:12])
fields = [(data[at : at + 11].rstrip(b"\0").decode(), data[at + 16]) for at in range(32, start - 1, 32)]


def record(index):
    at, values = start + index * size + 1, {}
    for name, width in fields:
        values[name] = data[at : at + width].decode("cp1252", "replace").strip()
        at += width
    return values


def plain(text):
    return unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode()


def sound(text):
    return all(letter.isalnum() or letter in " -'.,()/" for letter in text)


def line(place):
    # Some accented names are garbled at the source, and then no longer match their ASCII spelling.
    matches = sound(place["name"]) and (plain(place["name"]) == place["nameascii"] or set(place["name"]) & set("øØæß"))
    name = (place["name"] if matches else place["nameascii"]).replace("Kiev", "Kyiv")
    region = place["adm1name"] if sound(place["adm1name"]) else ""
    position = [f"{float(place[axis]):.3f}" for axis in ("longitude", "latitude")]
    return "\t".join([name, region, place["adm0name"], *position]) + "\n"


places = [place for place in map(record, range(count)) if float(place["latitude"]) > -60]
places.sort(key=lambda place: (int(place["scalerank"]), -int(place["pop_max"])))
with open(sys.argv[2], "wb") as target:
    target.write(gzip.compress("".join(map(line, places)).encode(), mtime=0))
