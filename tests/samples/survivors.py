"""The blind mutants that raise nothing, by why the steel that they take away was not needed."""

from fnmatch import fnmatch

REASONS = {
    "The beam has ample main steel without it, and only forces could show otherwise": [
        "deep beam second layer: *",
        "bent-up beam bundled: *",
        "bent-up beam bent: deleted",
    ],
    "The bar still has its lap or its anchorage": [
        "continuous beam lapped: end cut",
        "knee frame column ? outer: end cut",
        "balcony top: start cut",
        "balcony back top: end cut",
        "cantilever wall front vertical: start cut",
        "soffit step lower: end cut",
        "soffit step upper: start cut",
        "stair flight: end cut",
        "corbel tie: end cut",
    ],
    "It is the tip of a toe, a heel or a flange, which has next to no moment": [
        "L beam flange: * cut",
        "retaining wall heel: * cut",
        "cantilever wall base top: * cut",
        "wall corner base top ?: end cut",
    ],
    "The U bars of the next edge run beside it at the corner": ["flat slab * edge ?: * cut"],
    "A spiral is anchored by its own turns": ["pile ? spiral: * cut"],
    "The set only changes places with itself, or shifts within a footing or a joint": [
        "* ties: moved",
        "long column cross-ties: moved",
        "wide beam stirrups: moved",
        "deep beam side: moved",
    ],
    "The slab confines the joint on all sides": ["flat slab column ? joint tie: deleted"],
    "Two rings are left, and only the reaction could ask for a third": ["flat slab punching ring 3: deleted"],
    "Ribs share their load and need no links, and their own top bars run along the topping": [
        "ribbed slab rib ? links: deleted",
        "ribbed slab mesh along: deleted",
    ],
    "The tension bars cross at the kink, so nothing there needs holding in": ["cranked beam * kink link: *"],
    "The raft carries nothing that would make it hog": ["raft top x: *"],
    "The trimmers span over the door, and the wall above it stands on them": ["wall corner head U bars: deleted"],
    "The landing is short, and the flight's cross bars lie within a metre": ["stair * cross: moved"],
}


def why_it_survives(mutant):
    return next((why for why, patterns in REASONS.items() if any(fnmatch(str(mutant), one) for one in patterns)), None)
