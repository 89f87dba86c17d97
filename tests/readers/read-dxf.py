"""Audits DXF files with ezdxf, and prints their units, their texts and the bounds of the lines on each layer as JSON."""
import json
import sys

import ezdxf


def read(path):
    document = ezdxf.readfile(path)
    audit = document.audit()
    points = {}
    for line in document.modelspace().query("LWPOLYLINE"):
        points.setdefault(line.dxf.layer, []).extend(line.vertices())
    return {
        "faults": len(audit.errors) + len(audit.fixes),
        "units": document.units,
        "texts": [ezdxf.decode_dxf_unicode(text.plain_text()) for text in document.modelspace().query("TEXT")],
        "bounds": {layer: [pick(axis) for pick in (min, max) for axis in zip(*found)] for layer, found in points.items()},
    }


print(json.dumps([read(path) for path in sys.argv[1:]]))
