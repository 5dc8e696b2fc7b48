"""The forecast of wear that the paper promises. The model is ours, and no field data has validated it."""
