"""What is said of each kind of erratum. Only a misprint is called wrong, or is corrected."""

from geomkit.text.phrase import Phrase

AS_PRINTED = Phrase("As printed")
AS_PRINTED_COLUMN = Phrase("as printed")
PRINTED_AT = Phrase("Printed ({place}):")
FAILS_AS_PRINTED = Phrase("As printed, it fails.")
SAME_RESULTS = Phrase("The results are the same.")

# A misprint
MISPRINT_FOLLOWED = Phrase("As printed, with the misprint “{erratum}” left in.")
MISPRINT_UNUSED = Phrase("The misprint “{erratum}” is not applied to this figure.")
MISPRINT_COMPARED = Phrase("{title}: as printed, and corrected.")
CORRECTED = Phrase("Corrected")
CORRECTED_COLUMN = Phrase("corrected")
CORRECT = Phrase("Correct:")

# An approximation that the paper's author chose
APPROXIMATION_FOLLOWED = Phrase("As printed, with the paper's approximation “{erratum}”.")
APPROXIMATION_UNUSED = Phrase("The paper's approximation “{erratum}” is not applied to this figure.")
APPROXIMATION_COMPARED = Phrase("{title}: with the paper's approximation, and without it.")
UNAPPROXIMATED = Phrase("Without the approximation")
UNAPPROXIMATED_COLUMN = Phrase("without the approximation")
WITHOUT_IT = Phrase("Without this approximation:")

# A passage that can be read in more than one way
READING_FOLLOWED = Phrase("As printed, in place of our reading “{erratum}”.")
READING_UNUSED = Phrase("Our reading “{erratum}” is not set aside in this figure.")
READING_COMPARED = Phrase("{title}: as printed, and as we read it.")
AS_WE_READ_IT = Phrase("As we read it")
AS_WE_READ_IT_COLUMN = Phrase("as we read it")
OUR_READING = Phrase("Our reading:")
