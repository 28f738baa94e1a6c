"""Bars and concrete as compact lists of whole millimetres, for the page's 3D view. A repeated shape is given once."""

from typing import Any

import numpy as np

from auditor.geometry.meshes import Mesh
from auditor.geometry.vectors import dot
from auditor.report.drawing.scene import NO_BARS, Scene
from auditor.support.arrays import Ints, distinct, label, least_in_group, total

CREASE = np.cos(np.radians(20))
MOST_FACES = 3000
PRIMES = np.sqrt([2.0, 3.0, 5.0])


class Cages:
    def __init__(self, scene: Scene, members: list[int], offending: list[Ints]) -> None:
        self.scene = scene
        self.bars = distinct(np.concatenate([NO_BARS, *offending, *map(scene.cage, members)]))
        self._number = np.zeros(len(scene.bars), dtype=np.int64)
        self._number[self.bars] = np.arange(len(self.bars))
        self._solids: dict[bytes, tuple[int, dict[str, Any]]] = {}

    def runs(self, bars: Ints) -> list[int]:
        """Sorted bars, as the first and the count of each run of them in this page's numbering."""
        runs: list[int] = []
        for number in self._number[bars].tolist():
            if runs and runs[-2] + runs[-1] == number:
                runs[-1] += 1
            else:
                runs += number, 1
        return runs

    def member(self, member: int) -> dict[str, Any]:
        solid = self.scene.bodies[member].solid
        corner = solid.bounds[0].round()
        mesh = Mesh((solid.mesh.vertices - corner).round(), solid.mesh.faces)
        key = mesh.vertices.astype(np.int64).tobytes() + mesh.faces.tobytes()
        if key not in self._solids:
            self._solids[key] = len(self._solids), _solid(solid.mesh, mesh)
        own = self.runs(self.scene.cage(member))
        return {"solid": self._solids[key][0], "at": corner.astype(int).tolist(), "bars": own}

    def shared(self) -> dict[str, Any]:
        """A shape is a diameter and points from the bar's start. A bar is its shape and its start."""
        bars, axes = self.scene.bars, self.scene.bars.axes
        starts = axes.start[axes.is_first]
        # Bars whose ends and turns come to the same sum have one shape.
        along = (axes.end - starts[axes.owner]).round() @ PRIMES + (axes.inward @ PRIMES * axes.length).round()
        signature = total(axes.owner, along * np.sqrt(axes.chainage.round() + 7), len(bars))[self.bars]
        shape = label(signature.round(3), bars.diameter[self.bars], bars.length[self.bars].round())
        samples = self.bars[least_in_group(shape)]
        chords = self.scene.chords(samples, 30)
        ends = (chords.end - starts[chords.bar]).round().astype(int)
        parts = np.split(ends, np.flatnonzero(np.diff(chords.bar)) + 1)
        return {
            "shapes": [
                [size, 0, 0, 0, *part.ravel().tolist()] for size, part in zip(bars.diameter[samples].tolist(), parts)
            ],
            "bars": np.column_stack([shape, starts[self.bars].round()]).astype(int).ravel().tolist(),
            "solids": [solid for _, solid in self._solids.values()],
        }


def _solid(exact: Mesh, placed: Mesh) -> dict[str, Any]:
    one, other = exact.twins
    creases = exact.edges[one[dot(exact.normals[one // 3], exact.normals[other // 3]) < CREASE]]
    return {
        "points": placed.vertices.astype(int).ravel().tolist(),
        "edges": creases.ravel().tolist(),
        "faces": placed.faces.ravel().tolist() if len(placed.faces) <= MOST_FACES else [],
    }
