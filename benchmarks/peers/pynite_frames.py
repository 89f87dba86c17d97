"""Solves the frames of PyniteTests with PyNite 3.0, and prints the figures that the test holds our results to.

    PEER_FRAMES=$PWD/frames.json scripts/test -class '*PyniteTests'
    micromamba create -p pynite-env -c conda-forge numpy scipy prettytable matplotlib-base
    PYTHONPATH=a-checkout-of-Pynite pynite-env/bin/python benchmarks/peers/pynite_frames.py frames.json \
        > tests/Swarmwright.Tests/Frames/pynite.json

PyNite's beams do not deform in shear. Each beam is cut into pieces, which its geometric stiffness needs. PyNite has no buckling
analysis, so SciPy finds the lowest factor from its two matrices. Everything is in m and N.
"""

import json
import sys

import numpy as np
from Pynite import FEModel3D
from scipy.sparse.linalg import eigsh

MOST_SAMPLES = 24
COMBO = "Combo 1"


def vector(value):
    return np.array([value["X"], value["Y"], value["Z"]])


def properties(section):
    """The area, the second moments about the width and about the depth, and the torsion constant."""
    b, d, t = section["Width"], section["Depth"], section["Wall"]
    inner_b, inner_d = (b - 2 * t, d - 2 * t) if t else (0, 0)
    if section["Shape"] == "Round":
        inertia = np.pi * (b**4 - inner_b**4) / 64
        return np.pi * (b**2 - inner_b**2) / 4, inertia, inertia, 2 * inertia
    long, short = max(b, d), min(b, d)
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    if t:
        perimeter = 2 * (b + d - 2 * t)
        torsion = 4 * ((b - t) * (d - t)) ** 2 * t / perimeter + perimeter * t**3 / 3
    return b * d - inner_b * inner_d, (b * d**3 - inner_b * inner_d**3) / 12, (d * b**3 - inner_d * inner_b**3) / 12, torsion


def add_beam(fe, model, index, count):
    beam = model["Beams"][index]
    section = beam["Section"]
    start, end = (vector(model["Joints"][beam[key]]) for key in ("From", "To"))
    area, *inertias = properties(section)
    fe.add_section(f"S{index}", area, *inertias)
    inner = [fe.add_node(f"N{index}.{k}", *(start + (end - start) * k / count)) for k in range(1, count)]
    nodes = [f"J{beam['From']}", *inner, f"J{beam['To']}"]
    pieces = []
    for k in range(count):
        piece = fe.members[fe.add_member(f"M{index}.{k}", nodes[k], nodes[k + 1], "material", f"S{index}")]
        _, y, z = piece.T()[:3, :3]
        piece.rotation = np.degrees(np.arctan2(vector(beam["Across"]) @ z, vector(beam["Across"]) @ y))
        _, y, z = piece.T()[:3, :3]
        load = np.array([0, -9.81 * model["Density"] * area * model["SelfWeight"], 0])
        for wind in map(vector, model["Winds"]):
            along_y, along_z = abs(wind @ y), abs(wind @ z)
            shown = section["Width"] * along_z + section["Depth"] * along_y
            if section["Shape"] == "Round":
                shown = section["Width"] * np.hypot(along_y, along_z)
            load += wind / np.linalg.norm(wind) * shown
        for axis, size in zip("XYZ", load):
            fe.add_member_dist_load(piece.name, "F" + axis, size, size)
        pieces.append(piece)
    return pieces


def add_point_load(fe, pieces, load):
    place = load["Share"] * len(pieces)
    piece = pieces[min(int(place), len(pieces) - 1)]
    for kind, key in ("F", "Force"), ("M", "Moment"):
        for axis, size in zip("XYZ", vector(load[key])):
            if place % 1 == 0:
                fe.add_node_load((piece.i_node if place < len(pieces) else piece.j_node).name, kind + axis, size)
            elif size:
                fe.add_member_pt_load(piece.name, kind + axis, size, place % 1 * piece.L())


def largest_forces(pieces):
    """The axial force with tension positive, and the sizes of shear, moment and torsion."""
    rows = []
    for piece in pieces:
        steps = [x + side * 1e-7 for _, _, x, *_ in piece.PtLoads for side in (-1, 1) if 1e-6 < x < piece.L() - 1e-6]
        for x in [*np.linspace(1e-7, piece.L() - 1e-7, 5), *set(steps)]:
            shear = np.hypot(piece.shear("Fy", x), piece.shear("Fz", x))
            rows.append([-piece.axial(x), shear, np.hypot(piece.moment("My", x), piece.moment("Mz", x)), abs(piece.torque(x))])
    return [max(column, key=abs) for column in zip(*rows)]


def buckling(fe):
    supports = [(n.support_DX, n.support_DY, n.support_DZ, n.support_RX, n.support_RY, n.support_RZ) for n in fe.nodes.values()]
    free = np.flatnonzero(~np.ravel(supports))
    elastic = fe.Ke(check_stability=False).tocsc()[free][:, free]
    geometric = fe.Kg(first_step=False).tocsc()[free][:, free]
    return 1 / eigsh(-geometric, k=3, M=elastic, which="LA", ncv=60, tol=1e-8)[0].max()


def solve(model):
    fe = FEModel3D()
    fe.add_material("material", model["Modulus"], model["ShearModulus"], 0.3, 0)
    joints = [fe.nodes[fe.add_node(f"J{index}", *vector(joint))] for index, joint in enumerate(model["Joints"])]
    for joint, restraint, force in zip(joints, model["Restraints"], model["JointForces"]):
        fe.def_support(joint.name, *[restraint != "None"] * 3, *[restraint == "Fixed"] * 3)
        for axis, size in zip("XYZ", vector(force)):
            fe.add_node_load(joint.name, "F" + axis, size)
    beams = [add_beam(fe, model, index, 8 if len(joints) < 50 else 4) for index in range(len(model["Beams"]))]
    for load in model["PointLoads"]:
        add_point_load(fe, beams[load["Beam"]], load)
    fe.analyze_linear(check_stability=False)

    def sampled(items):
        return items[:: -(-len(items) // MOST_SAMPLES)]

    def rounded(rows):
        return [[float(f"{value:.5g}") for value in row] for row in rows]

    return {
        "Buckling": float(f"{buckling(fe):.5g}"),
        "Movements": rounded([joint.DX[COMBO], joint.DY[COMBO], joint.DZ[COMBO]] for joint in sampled(joints)),
        "Forces": rounded(map(largest_forces, sampled(beams))),
    }


with open(sys.argv[1]) as file:
    lines = [f"{json.dumps(name)}: {json.dumps(solve(model), separators=(',', ':'))}" for name, model in json.load(file).items()]
print("{\n" + ",\n".join(lines) + "\n}")
