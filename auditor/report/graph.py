"""A rule's dependencies, drawn from left to right: what is measured or given, what is computed from it, the rule."""

from textwrap import shorten
from typing import Any

import networkx as nx
import numpy as np

from auditor.engine.pack import Pack
from auditor.engine.schema import Rule
from auditor.engine.syntax import names_in
from auditor.report.drawing.canvas import INK, LIMIT, QUIET, WHITE, Area, Box, Figure, Lines, Mark, Pen, Text, polyline
from auditor.report.drawing.svg import svg_of
from auditor.support.text import Phrase

WIDTH, HEIGHT, ACROSS, DOWN, MARGIN = 52.0, 12.0, 72.0, 15.0, 5.0
EDGE = Pen("#77828f", 0.25)
ROLES = {
    "fact": (Phrase("measured"), "#e3e6ea"),
    "input": (Phrase("input"), "#fdf6e3"),
    "table": (Phrase("table"), "#edf7ef"),
    "quantity": (Phrase("computed"), WHITE),
    "rule": (Phrase("rule"), "#dbe6f4"),
}


def graph_svg(pack: Pack, rule: Rule, lang: str) -> str:
    checks, top = pack.checks[rule.rule], f"rule {rule.rule}"
    graph = nx.DiGraph(pack.graph.subgraph(name for compiled in checks for name in compiled.names))
    graph.add_node(top)
    trees = (tree for one in checks for tree in (one.when, one.require, one.unless, *one.reviews))
    graph.add_edges_from((name, top) for tree in trees for name in names_in(tree))
    graph, columns = _in_columns(graph)
    tallest = max(sum(map(_room, column)) for column in columns)
    boxes: dict[Any, Box] = {}
    for number, column in enumerate(columns):
        y = MARGIN + (tallest - sum(map(_room, column))) / 2
        for node in column:
            boxes[node] = Box(MARGIN + number * ACROSS, y, WIDTH, HEIGHT if isinstance(node, str) else 0)
            y += _room(node)
    width, height = len(columns) * ACROSS - (ACROSS - WIDTH) + 2 * MARGIN, tallest + 2 * MARGIN
    marks: list[Mark] = [Area([Box(0, 0, width, height).ring], WHITE)]
    for start, end in sorted(graph.edges, key=str):
        marks += _edge(boxes[start], boxes[end])
    facts = {name: fact for compiled in checks[::-1] for name, fact in pack.described_facts(compiled).items()}
    for node, box in boxes.items():
        if node == top:
            marks += _node(box, "rule", rule.rule, rule.title.render(lang), rule.clause, lang)
        elif isinstance(node, str):
            holders: dict[str, Any] = {"input": pack.inputs, "table": pack.tables, "quantity": pack.quantities}
            role, entry = next(((role, held[node]) for role, held in holders.items() if node in held), ("fact", None))
            title = (entry.title if entry else facts[node]).render(lang)
            marks += _node(box, role, node, title, entry.clause if entry else "", lang)
    return svg_of(Figure(width, height, rule.title.render(lang), marks))


def _room(node: object) -> float:
    return DOWN if isinstance(node, str) else 2.5


def _in_columns(graph: Any) -> tuple[Any, list[list[Any]]]:
    """Each node as far right as it can be. A long edge gets a waypoint in each column, so that it passes no box."""
    columns = [sorted(names) for names in nx.topological_generations(graph.reverse())][::-1]
    place = {name: number for number, column in enumerate(columns) for name in column}
    routed = nx.DiGraph()
    routed.add_nodes_from(graph)
    for start, end in sorted(graph.edges):
        waypoints = [(start, number) for number in range(place[start] + 1, place[end])]
        for waypoint in (waypoint for waypoint in waypoints if waypoint not in routed):
            columns[waypoint[1]].append(waypoint)
        nx.add_path(routed, [start, *waypoints, end])
    # Each node moves towards its neighbours, which undoes most crossings.
    for sweep in range(5):
        neighbours, order = (routed.predecessors, columns) if sweep % 2 else (routed.successors, columns[::-1])
        level = {node: (row + 0.5) / len(column) for column in columns for row, node in enumerate(column)}
        for column in order:
            column.sort(key=lambda node: np.mean([level[other] for other in neighbours(node)] or [level[node]]))
            level |= {node: (row + 0.5) / len(column) for row, node in enumerate(column)}
    return routed, columns


def _edge(start: Box, end: Box) -> list[Mark]:
    share, (_, begin), (_, finish) = np.linspace(0, 1, 13), start.centre, end.centre
    x, y = start.right + share * (end.left - start.right), begin + (finish - begin) * share**2 * (3 - 2 * share)
    curve = polyline(np.column_stack([x, y]), EDGE)
    if not end.height:
        return [curve, polyline([(end.left, finish), (end.right, finish)], EDGE)]
    arrow = np.array([[(end.left - 1.5, finish + side), (end.left, finish)] for side in (-0.7, 0.7)])
    return [curve, Lines(arrow, EDGE._replace(colour=INK))]


def _node(box: Box, role: str, name: str, title: str, clause: str, lang: str) -> list[Mark]:
    word, fill = ROLES[role]
    x, about = box.left + 1.5, " · ".join(filter(None, (word.render(lang), clause)))
    return [
        Area([box.ring], fill),
        polyline(box.ring, Pen(LIMIT, 0.6 if role == "rule" else 0.2)),
        Text((x, box.top + 3), shorten(about, 44, placeholder="…"), 2.1, QUIET),
        Text((x, box.top + 6.9), name, min(3.0, 80 / len(name)), is_bold=True),
        Text((x, box.top + 10.4), shorten(title, 44, placeholder="…"), 2.2),
    ]
