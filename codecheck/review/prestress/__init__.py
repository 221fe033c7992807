"""What the audit knows of pretensioned members: their names, routes and slips."""
