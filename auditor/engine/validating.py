"""Check an entry against its schema, and say what is wrong with it in the user's language."""

import re
from typing import Any, TypeVar

from pydantic import ValidationError

from auditor.engine import schema
from auditor.engine.schema import Entry
from auditor.support.documents import Document, Place
from auditor.support.errors import suggestion
from auditor.support.text import Phrase

NOT_A_NAME = Phrase("Use letters and digits, joined by '-' in an id (lower case only) and by '_' in a name.")
EXPECTED = {
    "float": Phrase("A number is expected."),
    "bool": Phrase("true or false is expected."),
    "string": Phrase("Text is expected."),
    **dict.fromkeys(("list", "tuple"), Phrase("A list is expected, such as [1, 2].")),
    **dict.fromkeys(("dict", "model"), Phrase("Keys with values are expected, such as {{en: Cover}}.")),
}

E = TypeVar("E", bound=Entry)


def validated(model: type[E], document: Document, place: Place, data: Any) -> E:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        # A misspelt key also shows as a missing one; the misspelling is the cause.
        problem = min(error.errors(), key=lambda problem: problem["type"] != "extra_forbidden")
        raise document.error((*place, *problem["loc"]), _explained(model, problem)) from None


def _explained(model: type[Entry], problem: Any) -> Phrase:
    key = next((part for part in reversed(problem["loc"]) if isinstance(part, str)), "")
    if problem["type"] == "extra_forbidden":
        inner = (schema.Check, schema.Example, schema.Review, schema.Axis, schema.Case, schema.Choice, schema.Unchecked)
        known = [name for holder in ((model,) if len(problem["loc"]) == 1 else inner) for name in holder.model_fields]
        return Phrase("'{key}' is not a known key. {hint}", key=key, hint=suggestion(key, known))
    if problem["type"] == "missing":
        return Phrase("'{key}' is missing.", key=key)
    if problem["type"] == "string_type" and isinstance(problem["input"], float):
        return Phrase("Put the value of '{key}' in quotes.", key=key)
    context = problem.get("ctx", {})
    if isinstance(mistake := context.get("error"), schema.Mistake):
        cause = mistake.cause
    elif problem["type"] == "literal_error":
        cause = Phrase("Use one of: {names}.", names=re.findall(r"[\w-]+", context["expected"].replace(" or ", " ")))
    else:
        cause = EXPECTED.get(problem["type"].split("_")[0], Phrase("This value is not valid here."))
        cause = NOT_A_NAME if problem["type"] == "string_pattern_mismatch" else cause
        cause = Phrase("It is too long, or too short.") if "too_" in problem["type"] else cause
    return Phrase("{key}: {cause}", key=key, cause=cause) if key else cause
