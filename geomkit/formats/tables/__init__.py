"""Tables as people save them: CSV in its many dialects, and .xlsx."""
