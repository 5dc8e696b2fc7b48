"""From rough points and what must hold of them to a recorded construction.

`system` takes the statements, and `kinds` says what each means. `network` holds them as facts and as
equations. An `attempt` fills a `frame` with what the facts allow, by `find_points` and `find_lines`. Where it
is stuck, `trials` builds rigid parts aside, `freedom` settles what can move, and `simultaneous` solves the
rest. `retrying` looks on other branches if the attempt fails, and `steps` records its `plan`.
"""
