"""One bar, written in each of the ways that exporters write it."""

from itertools import pairwise

import ifcopenshell.geom
import numpy as np

from models.design import placement


def circle_of(arc):
    """Centre, radius, unit normal and angle of a three-point arc whose middle point is halfway."""
    chord, bulge = arc[2] - arc[0], arc[1] - (arc[0] + arc[2]) / 2
    rise = np.linalg.norm(bulge)
    radius = (chord @ chord / 4 + rise**2) / (2 * rise)
    normal = np.cross(bulge, chord)
    return (
        arc[1] - bulge / rise * radius,
        radius,
        normal / np.linalg.norm(normal),
        4 * np.arctan2(rise, np.linalg.norm(chord) / 2),
    )


def vertices(bar, step=10):
    points = [bar.corners[0]]
    for segment in bar.segments():
        if len(segment) == 3:
            centre, _, normal, angle = circle_of(segment)
            spoke = segment[0] - centre
            turns = np.linspace(0, angle, int(np.ceil(np.degrees(angle) / step - 1e-6)) + 1)[1:-1]
            points += [centre + np.cos(turn) * spoke + np.sin(turn) * np.cross(normal, spoke) for turn in turns]
        points.append(segment[-1])
    return np.array(points)


def indexed(writer, bar, *params):
    return [writer.swept(writer.indexed_curve(bar.segments()), bar.diameter, *params)]


def composite_curve(writer, bar, trimmed_lines=False, by_points=False, backwards=False):
    parts, unit = [], np.degrees if writer.degrees else float

    def trimmed(basis, first, last, sense=True):
        trims = [
            [writer.point(trim) if by_points else writer.new("IfcParameterValue", float(trim))]
            for trim in (first, last)
        ]
        return writer.new("IfcTrimmedCurve", basis, *trims, sense, "CARTESIAN" if by_points else "PARAMETER")

    for segment in bar.segments():
        ends = segment[[-1, 0] if backwards else [0, -1]]
        if len(segment) == 3:
            centre, radius, normal, angle = circle_of(segment)
            # The arc starts at 270° and wraps through zero, as Revit's do.
            position = writer.axes(placement(centre, np.cross(normal, segment[0] - centre), normal))
            trims = [unit(1.5 * np.pi), unit((1.5 * np.pi + angle) % (2 * np.pi))][:: -1 if backwards else 1]
            curve = trimmed(
                writer.new("IfcCircle", position, radius / writer.scale), *(ends if by_points else trims), not backwards
            )
        elif trimmed_lines:
            length = np.linalg.norm(ends[1] - ends[0])
            line = writer.new(
                "IfcLine",
                writer.point(ends[0]),
                writer.new("IfcVector", writer.direction((ends[1] - ends[0]) / length), 1.0),
            )
            curve = trimmed(line, *(ends if by_points else (0, length / writer.scale)))
        else:
            curve = writer.polyline(ends)
        parts.append(writer.new("IfcCompositeCurveSegment", "CONTINUOUS", not backwards, curve))
    return writer.new("IfcCompositeCurve", parts, False)


def composite(writer, bar, **options):
    return [writer.swept(composite_curve(writer, bar, **options), bar.diameter)]


def facets(writer, bar, step=10):
    return [writer.swept(writer.polyline(vertices(bar, step)), bar.diameter, 0.0, 1.0)]


def polygonal(writer, bar):
    fillet = (bar.mandrel + bar.diameter) / 2 / writer.scale
    return [
        writer.new(
            "IfcSweptDiskSolidPolygonal",
            writer.polyline(bar.corners),
            bar.diameter / 2 / writer.scale,
            FilletRadius=fillet,
        )
    ]


def in_pieces(writer, bar):
    return [writer.swept(writer.indexed_curve([segment]), bar.diameter) for segment in bar.segments()]


def tube(bar, sides=8):
    """Rings about a planar bar's axis: vertices, and faces as lists of their numbers."""
    points = vertices(bar, 15)
    legs = np.diff(points, axis=0) / np.linalg.norm(np.diff(points, axis=0), axis=1, keepdims=True)
    tangents = np.concatenate([legs[:1], legs[:-1] + legs[1:], legs[-1:]])
    tangents /= np.linalg.norm(tangents, axis=1, keepdims=True)
    normal = np.linalg.svd(points - points.mean(axis=0))[2][2]
    angles = np.arange(sides)[:, None] * 2 * np.pi / sides
    rings = [
        at + bar.diameter / 2 * (np.cos(angles) * normal + np.sin(angles) * np.cross(way, normal))
        for at, way in zip(points, tangents)
    ]
    numbers = np.arange(len(rings) * sides).reshape(-1, sides).tolist()
    faces = [[a[k - 1], a[k], b[k], b[k - 1]] for a, b in pairwise(numbers) for k in range(sides)]
    return np.concatenate(rings), [numbers[0][::-1], *faces, numbers[-1]]


def shell(writer, points, faces, kind="IfcClosedShell"):
    made = [writer.point(point) for point in points]
    loops = (writer.new("IfcPolyLoop", [made[number] for number in face]) for face in faces)
    return writer.new(kind, [writer.new("IfcFace", [writer.new("IfcFaceOuterBound", loop, True)]) for loop in loops])


def brep(writer, bar, sides=8):
    return [writer.new("IfcFacetedBrep", shell(writer, *tube(bar, sides)))]


def open_surface(writer, bar):
    points, faces = tube(bar)
    return [writer.new("IfcFaceBasedSurfaceModel", [shell(writer, points, faces[1:-1], "IfcConnectedFaceSet")])]


def face_set(writer, points, triangles):
    coordinates = writer.new("IfcCartesianPointList3D", writer.scaled(points))
    return [
        writer.new("IfcTriangulatedFaceSet", Coordinates=coordinates, CoordIndex=(np.array(triangles) + 1).tolist())
    ]


def triangle_soup(writer, bar):
    points, faces = tube(bar)
    corners = points[[[face[0], face[k], face[k + 1]] for face in faces for k in range(1, len(face) - 1)]].reshape(
        -1, 3
    )
    return face_set(writer, corners, np.arange(len(corners)).reshape(-1, 3))


def polygon_set(writer, bar):
    points, faces = tube(bar)
    loops = [writer.new("IfcIndexedPolygonalFace", [number + 1 for number in face]) for face in faces]
    return [
        writer.new(
            "IfcPolygonalFaceSet", Coordinates=writer.new("IfcCartesianPointList3D", writer.scaled(points)), Faces=loops
        )
    ]


def kernel_mesh(writer, bar):
    """As a CAD kernel tessellates it, with no regular rings."""
    mesh = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), indexed(writer, bar)[0])
    return face_set(writer, np.reshape(mesh.verts, (-1, 3)) * 1000, np.reshape(mesh.faces, (-1, 3)))
