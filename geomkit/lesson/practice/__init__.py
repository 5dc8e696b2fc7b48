"""The practice, read from the record. See web/tasks.d.ts."""

from geomkit.lesson.practice.data import PracticeData

__all__ = ["PracticeData"]
