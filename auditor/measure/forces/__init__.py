"""Design forces set on the members: the sections that they act on, as fact tables. Knows no code's numbers."""
