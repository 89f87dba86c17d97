"""Validates an IFC with IfcOpenShell, and holds each member's solid to the tables of `swarm score`.

    swarm score SCENE -o frame.ifc --members members.csv --joints joints.csv
    python check_ifc.py frame.ifc members.csv joints.csv METERS_PER_UNIT

The scene must have `up: z`. IfcOpenShell is on conda-forge, and its rules need pytest.
"""
import csv
import sys

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.validate
import numpy as np

model = ifcopenshell.open(sys.argv[1])
members, joints = (list(csv.DictReader(open(path, encoding="utf-8"))) for path in sys.argv[2:4])
log = ifcopenshell.validate.json_logger()
ifcopenshell.validate.validate(model, log, express_rules=True)
assert not log.statements, log.statements[:3]

settings = ifcopenshell.geom.settings()
settings.set("use-world-coords", True)
worst = 0
assert len(model.by_type("IfcMember")) == len(members)
for member in model.by_type("IfcMember"):
    row = members[int(member.Tag)]
    start, end = (np.array([float(joints[int(row[key])][axis]) for axis in "xyz"]) * float(sys.argv[4]) for key in ("from", "to"))
    shape = ifcopenshell.geom.create_shape(settings, member)
    offsets = np.reshape(shape.geometry.verts, (-1, 3)) - start
    length = np.linalg.norm(end - start)
    along = offsets @ (end - start) / length
    across = np.linalg.norm(offsets - np.outer(along, (end - start) / length), axis=1)
    width, depth = float(row["width"]) / 1000, float(row["depth"]) / 1000
    reach = width / 2 if row["shape"] == "round" else np.hypot(width, depth) / 2
    worst = max(worst, abs(along.min()), abs(along.max() - length), abs(across.max() - reach))
    assert ifcopenshell.util.element.get_psets(member)["Swarmwright"]["mass"] == float(row["mass"])
assert worst < 1e-4, worst
print(f"IfcOpenShell {ifcopenshell.version}: valid, {len(members)} members, the farthest is {worst:.1e} m off")
