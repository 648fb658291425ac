"""Makes resources/org/spanwise/map/land.bin from countries-50m.json of the npm package world-atlas 2.0.2.

Usage: python3 .config/land_outline.py countries-50m.json resources/org/spanwise/map/land.bin

The result is gzipped big-endian 16-bit numbers. For each line: its point count, 0 for a coast, 1 for a lake or 2 for
a border, and then each point's step from the last in hundredths of a degree, east and north.
"""
import collections
import gzip
import itertools
import json
import struct
import sys

with open(sys.argv[1]) as source:
    atlas = json.load(source)
(scale_x, scale_y), (west, south) = atlas["transform"]["scale"], atlas["transform"]["translate"]
arcs = [
    [(x * scale_x + west, y * scale_y + south) for x, y in itertools.accumulate(arc, lambda a, b: (a[0] + b[0], a[1] + b[1]))]
    for arc in atlas["arcs"]
]
numbers = []


def add(points, kind):
    steps, last_x, last_y = [], 0, 0
    for x, y in points:
        east, north = (round(x * 100) - last_x + 18000) % 36000 - 18000, round(y * 100) - last_y
        if east or north:
            steps += [east, north]
            last_x, last_y = last_x + east, last_y + north
    if len(steps) >= (4 if kind == 2 else 6):
        numbers.extend([len(steps) // 2, kind] + steps)


for polygon in atlas["objects"]["land"]["geometries"][0]["arcs"]:
    for index, ring in enumerate(polygon):
        points = [point for arc in ring for point in (arcs[arc] if arc >= 0 else arcs[~arc][::-1])]
        if max(y for _, y in points) < -60:
            continue  # Antarctica has no place on a Mercator map.
        # Starting nearest to Greenwich keeps a ring that crosses 180° in one piece, on its own side.
        start = min(range(len(points)), key=lambda i: abs(points[i][0]))
        add(points[start:] + points[:start], int(index > 0))

# A border is an arc that two countries share.
owners = collections.Counter()
for country in atlas["objects"]["countries"]["geometries"]:
    polygons = country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]
    owners.update({max(arc, ~arc) for polygon in polygons for ring in polygon for arc in ring})
for arc in sorted(arc for arc, count in owners.items() if count > 1):
    add(arcs[arc], 2)

with open(sys.argv[2], "wb") as target:
    target.write(gzip.compress(struct.pack(f">{len(numbers)}h", *numbers), mtime=0))
