def add_properties(writer, element, group, **values):
    """A value is text, or a pair of an IFC measure and a number."""
    properties = [
        writer.new(
            "IfcPropertySingleValue",
            name.replace("_", " "),
            None,
            writer.new(*(value if isinstance(value, tuple) else ("IfcLabel", value))),
        )
        for name, value in values.items()
    ]
    definition = writer.rooted("IfcPropertySet", Name=group, HasProperties=properties)
    writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=definition)


def add_type(writer, element, name, **attributes):
    kind = writer.rooted(f"{element.is_a()}Type", Name=name, **attributes)
    writer.rooted("IfcRelDefinesByType", RelatedObjects=[element], RelatingType=kind)
    return kind
