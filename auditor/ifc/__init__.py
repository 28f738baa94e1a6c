"""The only code that knows IFC: bars, members, properties and exporters' quirks."""
