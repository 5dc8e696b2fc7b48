"""Every sentence that the engine writes on a drawing or a page: one module to a subject."""
