"""What a record says: of its objects, its failures and its warnings, and the steps of a force polygon.

One that begins with a small letter is a clause, which follows "Step 3: " within a step.
"""

from geomkit.text.phrase import Phrase

SOURCE = Phrase("{file}, line {line}")

# Failures
A_VALUE = Phrase("a value")
CLAIMS_SUBJECT = Phrase("the claim's subject")
UNDEFINED_BECAUSE = Phrase("{name} is undefined: {cause}")
CLAIM_UNDEFINED = Phrase("the claim “{claim}” is undefined: {cause}")
CLAIM_LEFT_OUT = Phrase("{reason}. The claim “{claim}” is left out.")

# Numbers that won't follow the inputs
FLOAT_IN_STEP = Phrase(
    "a number was turned into a float ({source}), so it won't follow when an input changes."
)
FLOAT_OUTSIDE_STEPS = Phrase(
    "A number was turned into a float ({source}), so whatever was made from that won't follow the inputs."
)
HASHED = Phrase(
    "a number was hashed for a set or a dict ({source}), so what was found there won't follow the inputs."
)
QUOTES_NUMBER = Phrase("“{words}” seems to quote a number, which won't follow the inputs.")
