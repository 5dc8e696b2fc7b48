"""What the drawing commands share: rendering in memory, then writing folders and their web pages."""
