"""Rules as data: their schema, their graph and their evaluation. Knows no IFC and no code."""
