"""What `cardirect relations --percent` and the meet query print, by GEOS through Shapely 1.8 or 2.

Usage: geos.py nine|met|ordered|unordered MAP.geojson > ROWS.csv
"""
import csv
import json
import operator
import sys
import warnings

import shapely
from shapely.geometry import shape
from shapely.ops import clip_by_rect
from shapely.strtree import STRtree

TILES = ["NW", "N", "NE", "W", "B", "E", "SW", "S", "SE"]
SPELLING = [TILES.index(tile) for tile in "B S SW W NW N NE E SE".split()]


def bands(low, high, start, end):
    """The three bands before, within and after start..end: place, bounds, and whether low..high meets them."""
    return [
        (0, min(low, start) - 1, start, low < start),
        (1, start, end, high > start and low < end),
        (2, end, max(high, end) + 1, high > end),
    ]


def relations(names, regions, clips_all_nine):
    """With the box shortcut for a primary within one tile. Clipping by a rectangle is far quicker than intersection."""
    yield ["primary_id", "primary", "reference_id", "reference", "relation", *TILES]
    boxes = [region.bounds for region in regions]
    whole = [[TILES[tile], *(100 * (other == tile) for other in range(9))] for tile in range(9)]
    for i, (left, bottom, right, top) in enumerate(boxes):
        total = regions[i].area
        for j, (west, south, east, north) in enumerate(boxes):
            if i == j:
                continue
            grid = bands(left, right, west, east), bands(bottom, top, south, north)
            columns, rows = ([band for band in axis if band[3]] for axis in grid)
            if len(columns) == len(rows) == 1:
                yield names[i] + names[j] + whole[6 - 3 * rows[0][0] + columns[0][0]]
                continue
            if clips_all_nine:
                columns, rows = grid
            areas = [0] * 9
            for row, y0, y1, _ in rows:
                for column, x0, x1, _ in columns:
                    areas[6 - 3 * row + column] = clip_by_rect(regions[i], x0, y0, x1, y1).area
            relation = ":".join(TILES[tile] for tile in SPELLING if areas[tile] > 0)
            yield names[i] + names[j] + [relation] + [round(100 * area / total, 6) for area in areas]


def meeting(names, regions, is_tested):
    """With an STRtree. `is_tested` picks among the pairs whose boxes meet."""
    warnings.simplefilter("ignore")
    tree = STRtree(regions)
    if shapely.__version__.startswith("1."):
        candidates = ((i, j) for i, region in enumerate(regions) for j in tree.query_items(region))
        pairs = [(i, j) for i, j in candidates if is_tested(i, j) and regions[i].touches(regions[j])]
    else:
        candidates = tree.query(regions)
        candidates = candidates[:, is_tested(*candidates)]
        pairs = candidates[:, shapely.touches(*tree.geometries[candidates])].T.tolist()
    yield ["x_id", "x", "y_id", "y"]
    for i, j in pairs:
        yield names[i] + names[j]
        if not is_tested(j, i):
            yield names[j] + names[i]


JOBS = {
    "nine": lambda *map_: relations(*map_, True),
    "met": lambda *map_: relations(*map_, False),
    "ordered": lambda *map_: meeting(*map_, operator.ne),
    "unordered": lambda *map_: meeting(*map_, operator.lt),
}

with open(sys.argv[2], encoding="utf-8") as file:
    features = json.load(file)["features"]
names = [[feature["id"], feature["properties"]["name"]] for feature in features]
regions = [shape(feature["geometry"]) for feature in features]
sys.stdout.reconfigure(encoding="utf-8", write_through=False)
csv.writer(sys.stdout, lineterminator="\n").writerows(JOBS[sys.argv[1]](names, regions))
