"""From rough points and what must hold of them to a recorded construction.

`system` takes the statements, and `kinds` says what each means. `network` holds them as facts and as
equations. A `frame` places what the facts allow, by `loci` and `rulings`. Where it is stuck, `trials` builds
rigid parts aside, `freedom` settles what can move, and `simultaneous` solves the rest. `plan` records it.
"""
